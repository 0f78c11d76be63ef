fn main() -> std::process::ExitCode {
    florist::main()
}
