use florist_rules::StatementKind;

use crate::{TODAY, check, read, render};

#[test]
fn a_broken_statement_has_one_error_and_hides_nothing() {
    let statements = |text: &str| {
        let chunk = read(TODAY, text);
        let broken = chunk
            .statements
            .iter()
            .filter(|statement| matches!(statement.kind, StatementKind::Broken | StatementKind::BrokenQuery));
        assert_eq!(broken.count(), chunk.diagnostics.len(), "{text}");
        render::chunk(&chunk)
    };
    check(
        &[
            ("p(a\nq.", "Broken / q"),
            ("p(a,\nq(b).", "Broken / q(b)"),
            ("p(a,\nq(b) :- r.", "Broken / q(b) :- r"),
            ("p(a)\nq(b)\nr.", "Broken / Broken / r"),
            ("p(a b)\nq.", "Broken / q"),
            ("p :-\n  a,\n  b\n%q :- c.", "Broken / procedure<q> :- c"),
            ("p :-\n  a\n  b,\n  c.\nq.", "Broken / q"),
            ("o[\nm -> 1\nn -> 2\n].\nq.", "Broken / q"),
            ("p(a)\n{b, c}:d.", "Broken / stated_member(b,d), stated_member(c,d)"),
            ("p(a)\n@!{t} q.", "Broken / q"),
            ("p(a)\n?- q.", "Broken / ?- q"),
            ("?- p(.\n?- q.", "BrokenQuery / ?- q"),
            ("p('a).\nq('b').", "Broken / q(b)"),
            ("p(\"a).\nq('b').", "Broken / q(b)"),
            ("p('it's').\nq('b').", "Broken / q(b)"),
            ("p('two.\nlines').", "p(two.\nlines)"),
            ("% don't\np('a').", "Broken / p(a)"),
            ("  #define A b\np(A).", "Broken / p(A)"),
            ("p.\n/* q.", "p / Broken"),
        ],
        statements,
    );
}
