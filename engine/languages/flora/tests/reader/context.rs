use florist_flora::Flora;
use florist_syntax::Code;

use crate::{CLASSIC, TODAY, check, read, read_beside, render};

/// Each case gives the text that the errors mark.
#[track_caller]
fn marks(language: &Flora, cases: &[(&str, &str)]) {
    check(cases, |text| render::join(&read(language, text).diagnostics, " / ", |error| text[error.span].to_owned()));
}

#[test]
fn heads_hold_only_what_can_be_stated() {
    marks(
        TODAY,
        &[
            (r"\naf p :- q.", r"\naf"),
            ("p@m.", "@m"),
            ("a = b.", "="),
            ("a - 1.", "a - 1"),
            ("?X :- p(?X).", "?X"),
            ("12.", "12"),
            (r"\true.", r"\true"),
            ("insert{p} :- q.", "insert"),
            ("o[m ->-> l].", "->->"),
            ("exists(?X)^p(?X).", "exists(?X)"),
            (":- compiler_options{omni=on}. exists(?X)^p(?X).", ""),
            ("a ; b :- c. a <== b. a.b[f].", ""),
        ],
    );
    marks(
        CLASSIC,
        &[
            ("a ; b :- c.", ";"),
            ("a.b[f].", "a.b"),
            ("p(count{?X | q(?X)}).", "count{?X | q(?X)}"),
            ("?- insert{a ; b}.", ";"),
            ("p :- _#[f].", "_#"),
            ("?- insert{_#[f]}, p(a[f]).", ""),
        ],
    );
}

#[test]
fn terms_and_formulas_keep_their_places() {
    marks(
        TODAY,
        &[
            ("?- p(a[f]).", "a[f]"),
            ("?- ?X = a[f].", "a[f]"),
            (r"?- p(${a[f]}), ?X ~ a[f], \opposes(a[f], \neg b).", ""),
            ("?- p(%q).", "%q"),
            ("?- a.b.", "a.b"),
            ("?- o[%m -> 1].", "%m"),
            ("?- (a, b).", "(a, b)"),
            ("?- (a, b), c. ?- ((a, b)).", ""),
            ("?- count{?X | p(?X)}.", "count{?X | p(?X)}"),
            ("?- 1 = median{?X | p(?X)}.", "median"),
            (r"?- \neg (p, a = b).", "a = b"),
            (r"?- \isground(a).", r"\isground(a)"),
        ],
    );
}

#[test]
fn declared_variables_must_occur() {
    marks(
        TODAY,
        &[
            ("?- 1 = sum{?N | p}.", "?N"),
            ("?- 1 = sum{?N[?G] | p(?N)}.", "?G"),
            ("?- 1 = sum{f(?N, 1) | p(?N)}.", "f(?N, 1)"),
            ("?- forall(?X)^p.", "?X"),
            ("?- must(ground(?X))^p.", "?X"),
            ("?- maybe(?X)^p(?X).", "maybe(?X)"),
        ],
    );
}

#[test]
fn expert_mode_opens_four_things() {
    let text = r#"p("a"). p(?X:c) :- q(?X). p(a -> b). ?- a <~~> b."#;
    marks(TODAY, &[(text, r#""a" / : / -> / <~~>"#), (&format!(":- compiler_options{{expert=on}}. {text}"), "")]);
}

#[test]
fn directives() {
    marks(
        TODAY,
        &[
            (":- dynamic{p/1}.", "dynamic{p/1}"),
            (":- op{700, xyz, is_a}.", "xyz"),
            (":- setsemantics{equality=strong}.", "strong"),
            (":- setsemantics{subclassing=strict}. ?- setsemantics{subclassing=strict}.", "subclassing=strict"),
            (":- export{?[size(big) -> ?]}.", "big"),
            (":- export{updatable p(?) >> (m, n), ?[%go]}. :- symbol_context{p/?, q(*), udf f(?)}.", ""),
            (r"\udf \isatom(?X) := ?X.", r"\isatom"),
            (r"\udf f(?X) = ?X.", "f(?X) = ?X"),
        ],
    );
    marks(
        CLASSIC,
        &[
            (":- index %2-1. :- _op(700, xfx, is_a). :- export p(?) >> m.", ""),
            (":- op(700, xfx, is_a).", "op(700, xfx, is_a)"),
        ],
    );
}

#[test]
fn an_undeclared_prefix_is_undefined() {
    assert_eq!(read(TODAY, "p(shop#lamp).").diagnostics[0].code, Code::Undefined);
}

#[test]
fn phrases_must_match_a_template() {
    let files = [
        ("pets.ergotxt", r"template(head, \(?X feeds the ?Y\), ?X[feeds -> ?Y])."),
        ("torn.ergotxt", "template(head, "),
    ];
    check(
        &[
            (r":- ergotext{pets}. \(ann.son feeds the cat(1)\).", ""),
            (r":- ergotext{pets}. \(ann feeds the big cat\).", "this phrase matches no template"),
            (r"\(ann feeds the cat\).", "a phrase needs templates; name their file with `:- ergotext{file}.`"),
            (r":- ergotext{torn}. \(anything\).", "a template in `torn.ergotxt` does not parse"),
        ],
        |text| render::join(&read_beside(TODAY, text, &files).diagnostics, " / ", |error| error.message.clone()),
    );
}
