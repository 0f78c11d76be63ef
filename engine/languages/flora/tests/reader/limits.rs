use florist_rules::Language;

use crate::{TODAY, no_files, read};

/// Runs on a stack of half the size that a program's main thread has.
fn messages(text: String) -> Vec<String> {
    let reading = move || {
        assert_eq!(TODAY.syntax_tree(&text, &TODAY.initial_state(), &no_files(TODAY)).to_string(), text);
        read(TODAY, &text).diagnostics.into_iter().map(|error| error.message).collect()
    };
    std::thread::Builder::new().stack_size(4 << 20).spawn(reading).unwrap().join().unwrap()
}

fn nested(open: &str, close: &str, depth: usize) -> String {
    format!("?- p, {}a{}[].", open.repeat(depth), close.repeat(depth))
}

const NESTINGS: &[(&str, &str)] = &[
    ("f(", ")"),
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    ("${", "}"),
    ("", ".m"),
    ("", "(1)"),
    ("", ":c"),
    (r"\naf ", ""),
    (r"\if a \then ", ""),
    ("?X^^", ""),
    ("@{t} ", ""),
    ("a -->> b ; ", ""),
];

#[test]
fn deep_nesting_is_an_error() {
    for (open, close) in NESTINGS {
        let found = messages(nested(open, close, 5000));
        assert!(
            matches!(found.as_slice(), [only] if only.starts_with("terms nest more than")),
            "{open}{close}: {found:?}"
        );
    }
    assert_eq!(messages(format!("p((a{})).", ", a".repeat(5000))).len(), 1);
    assert_eq!(messages(format!("#if {}1\n#endif", "(".repeat(5000))).len(), 1);
}

#[test]
fn nesting_up_to_the_limit_fits_the_stack() {
    for (open, close) in NESTINGS {
        let depth = if open.starts_with(r"\if") { 195 } else { 390 };
        assert_eq!(messages(nested(open, close, depth)), [""; 0], "{open}{close}");
    }
}

#[test]
fn long_lists_and_conjunctions_are_flat() {
    let many = ", a".repeat(20_000);
    assert_eq!(messages(format!("p([a{many}]), o[m -> {{a{many}}}] :- a{many} ; b.")), [""; 0]);
}

#[test]
fn growth_without_end_is_an_error() {
    let doubling: String = (1..60).map(|level| format!("#define M{level} M{0} M{0}\n", level - 1)).collect();
    assert!(messages(doubling + "p(M59).")[0].contains("too much text"));
    assert!(messages("#define A f(A)\np(A).".to_owned())[0].contains("without end"));
    assert!(messages(format!("p({{a, b}}{}).", ", {a, b}".repeat(60)))[0].contains("multiply out"));
    assert!(
        messages(format!("?- q(?X), {}p(?X){}.", r"\naf (q(?X), ".repeat(60), ")".repeat(60)))[0]
            .contains("multiply out")
    );
    assert!(messages(format!("?- {}p{}.", "false{".repeat(60), "}".repeat(60)))[0].contains("multiply out"));
}
