//! Compiles the parser in each grammar's folder.

use std::{fs, io};

fn main() -> io::Result<()> {
    // A new grammar comes with a line there.
    println!("cargo::rerun-if-changed=src/lib.rs");
    for entry in fs::read_dir(".")? {
        let entry = entry?;
        let sources = entry.path().join("src");
        if !sources.join("parser.c").exists() {
            continue;
        }
        println!("cargo::rerun-if-changed={}", sources.display());
        let files = ["parser.c", "scanner.c"].map(|name| sources.join(name)).into_iter().filter(|file| file.exists());
        let library = format!("tree-sitter-{}", entry.file_name().display());
        cc::Build::new().std("c11").warnings(false).include(&sources).files(files).compile(&library);
    }
    Ok(())
}
