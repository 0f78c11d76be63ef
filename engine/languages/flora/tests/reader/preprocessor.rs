use florist_rules::Language;

use crate::{TODAY, check, no_files, read, read_beside, render};

const FILES: &[(&str, &str)] =
    &[("units.flh", "#define KILO 1000\n:- op{200, xf, km}.\n"), ("loop.flh", "#include \"loop.flh\"\n")];

#[track_caller]
fn expands(cases: &[(&str, &str)]) {
    check(cases, |text| {
        let chunk = read_beside(TODAY, text, FILES);
        let errors = chunk.diagnostics.iter().map(|error| format!(" [{}: {}]", error.code.name(), error.message));
        render::chunk(&chunk) + &errors.collect::<String>()
    });
}

#[test]
fn macros_replace_whole_words() {
    expands(&[
        ("#define N 5 // five\np(N, N1, 'N').", "p(5,N1,N)"),
        (
            "#define SWAP(a, b) f(b, a)\n#define TWICE(a) SWAP(a, a)\np(TWICE(g(1, 2)), SWAP).",
            "p(f(g(1,2),g(1,2)),SWAP)",
        ),
        ("#define SAME(v) p(?v, ?X)\nSAME(X).", "p(A,A)"),
        ("#define BOTH p. \\\n  q\nBOTH.", "p / q"),
        ("#define N 1\n#defeval M N\n#define N 2\np(M, N).\n#undef N\np(N).", "p(1,2) / p(N)"),
        ("#define N 1\n#mode save\n#mode nostring \"'\"\np('a/N').\n#mode restore\np('a/N').", "p(a/1) / p(a/N)"),
        ("#define F(a) a\np(F(1.\nq.", "Broken / q [syntax: expected `)` to close the arguments of the macro `F`]"),
    ]);
}

#[test]
fn conditionals() {
    expands(&[
        ("#ifdef A\na.\n#ifndef B\nb.\n#else\nc.\n#endif\n#else\nd.\n#endif", "d"),
        ("#define N 3\n#if N * 2 < 6\na.\n#elif !defined(M) && (N == 3 || 0)\nb.\n#else\nc.\n#endif", "b"),
        ("#if exists(\"units.flh\") && !exists(\"none.flh\")\na.\n#endif", "a"),
        ("#define MODE fast\np :-\n#ifeq MODE fast\n  a,\n#endif\n  b.", "p :- all(a, b)"),
        ("#ifdef A\nnot ( valid\n#endif\np.", "p"),
        ("#endif\np.", "Broken / p [syntax: this `#endif` has no `#if`]"),
        ("#exec ls\n", "Broken [syntax: `#exec` would run a command, and reading a program never does]"),
    ]);
    let unfinished = |text| TODAY.unfinished(&TODAY.initial_state(), &read(TODAY, text).state);
    assert_eq!(unfinished("#ifdef A\n").unwrap(), "expected `#endif` before the end of the file");
    assert_eq!(unfinished("#ifdef A\n#endif\n"), None);
}

#[test]
fn includes() {
    expands(&[
        ("#if 1\n#include \"units.flh\"\n#endif\np(KILO km).", "include units.flh / p(km(1000))"),
        ("#include \"standard.h\"\np(STDERR).", "p(2)"),
        ("#sinclude \"none.flh\"\np.", "p"),
        ("#include \"none.flh\"\np.", "Broken / p [missing-file: there is no file `none.flh` to include]"),
        ("#include \"loop.flh\"\np.", "include loop.flh / p"),
    ]);
}

#[test]
fn what_a_macro_makes_has_the_span_of_its_use() {
    let text = "#define AGED(p) p[age -> ?Years]\nold :- AGED(ann).";
    assert_eq!(&text[read(TODAY, text).statements[0].variables[0].span], "AGED(ann)");
}

#[test]
fn a_state_depends_on_declarations_and_not_on_their_places() {
    let declared = read(TODAY, "#define N 1\n:- op{700, xfx, likes}.").state;
    assert_eq!(declared, read(TODAY, "p.\n:- op{700, xfx, likes}.\n#define N 1\n").state);
    assert_ne!(declared, TODAY.initial_state());
    assert_eq!(TODAY.read("a likes N.", &declared, &no_files(TODAY)).state, declared);
}
