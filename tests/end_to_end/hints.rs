//! Hints for what is valid, but may not mean what it seems to.

use serde_json::Value;

use crate::support::{Editor, Project, assert_contains, column};

fn hints(code: &str, text: &str) -> Vec<Value> {
    let text = &format!(":- compiler_options{{expert=on}}. {text}");
    let found = Project::new(&[("kb.flr", text)]).florist(&["--check", "--format", "json"]).json_lines();
    assert!(found.iter().all(|found| found["severity"] != "error"), "{text}: {found:?}");
    found.into_iter().filter(|found| found["code"] == code).collect()
}

#[track_caller]
fn tell_apart(code: &str, hinted: &[&str], clean: &[&str]) {
    hinted.iter().for_each(|text| assert_eq!(column(&hints(code, text), "severity"), ["hint"], "{text}"));
    clean.iter().for_each(|text| assert_eq!(column(&hints(code, text), "message"), [""; 0], "{text}"));
}

#[test]
fn a_hint_is_shown_by_a_check_and_fails_nothing() {
    let project = Project::new(&[("kb.flr", "a::b.\nb::a.\n")]);
    let checked = project.florist(&["--check", "--deny-warnings"]);
    assert_contains(&checked.output, "hint[subclass-cycle]: `b` is its own subclass: `b :: a :: b`");
    assert_contains(&checked.output, "Checked 1 file: no problems, 1 hint.");
    assert_eq!(checked.status, Some(0));
    assert_contains(&project.florist(&["--check", "--format", "sarif"]).output, "\"level\": \"note\"");
    assert_eq!(project.florist(&["run", "kb.flr", "-e", "a::b"]).errors, "");
    assert_eq!(Editor::start(&[]).open("kb.flr", "a::a.\n")[0]["severity"], 4);
}

#[test]
fn a_catch_all_fact() {
    let hinted = [
        "p(f(?X)) :- q(?X). p(?_).",
        "%size(?N, big) :- ?N > 9, !. %size(?_, small).",
        r"%show :- p(?X), writeln(?X)@\io, \false. %show.",
        "?O[%go(?X)] :- q(?O, ?X), !. ?_[%go(?_)].",
    ];
    let clean = [
        "p(?_). p(f(?X)) :- q(?X).",
        r"p(f(?X)) :- q(?X). p(?_) :- \true.",
        "p(f(?X)) :- q(?X). p(a).",
        "p(f(?X)) :- q(?X). r(?_).",
        "p :- q. p.",
        r"\neg p(f(?X)) :- q(?X). \neg p(?_).",
        "size(?N, big) :- ?N > 9. size(?_, any).",
        "%same(?X, ?Y) :- q(?X, ?Y), !. %same(?_X, ?_X).",
        "%walk(?F, [?H|?T]) :- !, ?F(?H), %walk(?F, ?T). %walk(?_, []).",
        r"%down(?F, ?N) :- ?N > 0, !, ?M \is ?N - 1, %down(?F, ?M). %down(?_, 0).",
        "?X:a :- ?X:b. ?_:?_.",
    ];
    tell_apart("catch-all-fact", &hinted, &clean);
    let (fixed, left) = Editor::after_fix("%p(1) :- !, not true.\n%p(?_).\n", (1, 1), "Add `:- true`");
    assert_eq!((fixed.as_str(), left.len()), ("%p(1) :- !, not true.\n%p(?_) :- true.\n", 0));
}

#[test]
fn a_catch_all_is_found_wherever_a_large_file_is_cut() {
    let text: String = (0..1500).map(|number| format!("%p{number}(1) :- !.\n%p{number}(?_).\n")).collect();
    let found = hints("catch-all-fact", &text);
    assert_eq!(column(&found, "line"), (1..=1500).map(|pair| 2 * pair).collect::<Vec<_>>());
    assert!(found.iter().all(|hint| hint["related"][0]["line"] == hint["line"].as_u64().unwrap() - 1));
}

#[test]
fn membership_in_a_head() {
    let hinted = [
        "?X:clerk[floor -> ?F] :- ?X[team -> ?[floor -> ?F]].",
        r"@!{r} ?X:clerk[bonus -> ?B] :- ?X[pay -> ?P], ?B \is ?P / 10.",
    ];
    let clean = [
        "?X:clerk :- ?X[floor -> ?].",
        "?X:clerk[floor -> ?F] :- ?X:person[desk -> ?F].",
        "?X:clerk[floor -> ?F] :- ?X[desk -> ?F], ?X:person.",
        "?X:clerk[floor -> ?F] :- ?X[desk -> ?F, job -> filing].",
        "?X:rich[wealth -> ?P] :- ?X[pay -> ?P], ?P > 100.",
        "?X:clerk[floor -> ?F] :- row(?X, ?F).",
        "desk(?X):place[floor -> ?F] :- ?X[floor -> ?F].",
    ];
    tell_apart("membership-in-head", &hinted, &clean);
    let text = "a[n *-> 1].\n?X:c[m -> ?V] :- (?X[n -> ?V]).\n";
    let (fixed, left) = Editor::after_fix(text, (1, 3), "Move `?X:c` to the body");
    assert_eq!(
        (fixed.replace(['(', ')'], "").as_str(), left.len()),
        ("a[n *-> 1].\n?X[m -> ?V] :- ?X:c, ?X[n -> ?V].\n", 0)
    );
}

#[test]
fn a_complex_head() {
    let hinted = ["trip[from -> ?A, to -> ?B] :- leg(?A, ?B).", r"\#[from -> ?A, to -> ?B] :- ok, leg(?B, 1, ?A)."];
    let clean = [
        "trip(?A, ?B)[from -> ?A, to -> ?B] :- leg(?A, ?B).",
        "?T[from -> ?A, to -> ?B] :- leg(?T, ?A, ?B).",
        "atlas[city -> ?A, river -> ?B] :- city(?A), river(?B).",
        "atlas[city -> ?A, city -> ?B] :- leg(?A, ?B).",
        "atlas[city -> ?A, next(?A) -> ?B] :- leg(?A, ?B).",
    ];
    tell_apart("complex-head", &hinted, &clean);
}

#[test]
fn two_arities_or_roles() {
    for (text, message) in [
        ("p(a). p(a, b). p(c, d).", "`p` has 2 arguments here, and 1 elsewhere"),
        ("q(f(a, b)). q(f(a)).", "`f` has 1 argument here, and 2 elsewhere"),
        ("o[m(1) -> a, m(1, 2) -> b].", "`m` has 2 arguments here, and 1 elsewhere"),
        (r"\overrides(r(1, 2), s). \cancel(r(1)).", "`r` has 1 argument here, and 2 elsewhere"),
        ("?- ?G = p, ?G. p(a). %p(b).", "this is the predicate `%p/1`, but the program also has the predicate `p/1`"),
        ("p(a). %p(b).", "this is the predicate `%p/1`, but the program also has the predicate `p/1`"),
        ("p(a). q(p(a)).", "this is the function symbol `p/1`, but the program also has the predicate `p/1`"),
    ] {
        assert_eq!(column(&hints("symbol-context", text), "message"), [message]);
    }
    let clean = [
        "p(a). q(p). o[p -> 1, p(2) -> 3].",
        "p(a). q(${p(a)}).",
        "p(a). ?- p(a, b).",
        "p(a). ?- p(a, b)@other.",
        r"?- ?X \is 1 - 2, ?Y \is -(?X).",
        r"?- fmt_write('%S', args(1))@\io, fmt_write('%S%S', args(1, 2))@\io.",
        "p(a). ?- insert{p(a, b)@other}, ?_ = ${%p(a)@other}.",
        r"p(a). q(a). \opposes(p(?_X), q(?_X)).",
        r"p(a). q(a). o[\opposers -> {p(a), q(a)}].",
        "p(a). %try(?Goal) :- ?Goal. ?- %try(p(a)).",
        ":- symbol_context{constoff}. p. %p. p(a).",
        "?- ?A =.. [hilog(p), a], ?B =.. [hilog(p, main), a].",
        "star(?R)(?X, ?Y) :- ?R(?X, ?Y). relation(star(edge)).",
    ];
    tell_apart("symbol-context", &[], &clean);
}

#[test]
fn symbol_context_says_that_it_is_meant() {
    let program = |items| format!("p(a). %p(a, b). p(a, b, c).\n:- symbol_context{{{items}}}.");
    for items in ["p/1", "p/3", "q/1, p/?", "p(?)", "p(*)", "p(?, ?, ?)@?", "%p/1", "%p(?)@main", "udf p(?)", "warnoff"]
    {
        tell_apart("symbol-context", &[], &[&program(items)]);
    }
    for items in ["p/2", "p", "q/?", "p(?, ?)@?"] {
        tell_apart("symbol-context", &[&program(items)], &[]);
    }
    let prefixed = ":- iriprefix{e = 'http://example.org/'}. e#p(a). e#p(a, b).";
    tell_apart("symbol-context", &[prefixed], &[&format!("{prefixed} :- symbol_context{{e#p/2}}.")]);
}

#[test]
fn a_cycle_of_subclasses() {
    let hinted = ["a::a.", "a::b. b::c. c::a. b::a.", "{a, b}::c. c::b[|m -> 1|]."];
    let clean = [
        "a::b. a::c. b::d. c::d.",
        "list(a)::list(b).",
        "a::b. b::a :- merged.",
        "a::b. ?- b::a.",
        r"a::b. \neg b::a.",
    ];
    tell_apart("subclass-cycle", &hinted, &clean);

    let project = Project::new(&[("kb.flr", "#include \"part.flh\"\nx::y.\n"), ("part.flh", "y::z.\n\nz::x.\n")]);
    let found = project.florist(&["--check", "--format", "json"]).json_lines();
    assert_eq!(column(&found, "message"), ["`z` is its own subclass: `z :: x :: y :: z`"]);
    assert_eq!(column(found[0]["related"].as_array().unwrap(), "file"), ["kb.flr", "part.flh"]);

    let ring: String = (0..5000).map(|number| format!("c{number}::c{}.\n", (number + 1) % 5000)).collect();
    assert_contains(hints("subclass-cycle", &ring)[0]["message"].as_str().unwrap(), ":: c6 :: ... :: c4999`");
}
