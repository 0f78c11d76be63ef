//! What holds of the reader on any text, and how it goes on after a fault.

use florist_rules::{Chunk, Language, NoFiles, StatementKind};
use florist_tyruba::TYRUBA;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const PIECES: &str = "p|(|)|?x|?|,|;|.|:-|::|:|<|>|[|]|=|{|}|/|/*|*/|//|\"|'|\\|\\u0041|é|😀|1|-|2.|0x|#a|!|NOT|EXISTS|\
                      FINDALL|BOUND|TYPE|AS|MODES|IS|DET|END|#include|\n|\r\n|\r| |p(a).\n|p :: A MODES (F) IS DET END\n";

fn read(text: &str) -> Chunk {
    TYRUBA.read(text, &TYRUBA.initial_state(), &NoFiles)
}

fn any_text() -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = PIECES.split('|').chain(["|", ".\n", " "]).collect();
    prop::collection::vec(prop::sample::select(pieces), 0..40).prop_map(|pieces| pieces.concat())
}

/// Each statement's text, and each message with the text that it marks.
fn reading(text: &str) -> (Vec<&str>, Vec<(&str, String)>) {
    let chunk = read(text);
    let statements = chunk.statements.iter().map(|statement| &text[statement.span]).collect();
    (statements, chunk.diagnostics.into_iter().map(|found| (&text[found.span], found.message)).collect())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4000,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(4),
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_tree_is_lossless(text in any_text()) {
        prop_assert_eq!(TYRUBA.syntax_tree(&text, &TYRUBA.initial_state(), &NoFiles).to_string(), text);
    }

    #[test]
    fn text_reads_the_same_when_it_is_cut_at_a_boundary(text in any_text()) {
        let (front, back) = text.split_at(TYRUBA.boundary(&text).unwrap_or(0));
        let ((mut statements, mut messages), (later_statements, later_messages)) = (reading(front), reading(back));
        statements.extend(later_statements);
        messages.extend(later_messages);
        prop_assert_eq!((statements, messages), reading(&text));
    }

    #[test]
    fn a_typed_query_is_one_statement_with_at_most_one_error(text in any_text()) {
        let chunk = TYRUBA.read_query(&text, &TYRUBA.initial_state());
        prop_assert_eq!(chunk.statements.len(), 1);
        let is_broken = chunk.statements[0].kind == StatementKind::BrokenQuery;
        prop_assert_eq!(chunk.diagnostics.len(), usize::from(is_broken));
    }
}

#[test]
fn a_broken_statement_has_one_error_and_hides_no_other() {
    for (broken, marked, advice) in [
        ("p(a)", ")", "expected a full stop"),
        ("p(a", "q", "expected `,` or `)`"),
        ("p(\"a).", "\"", "no closing quote"),
        ("p({a).", "{", "no closing `}`"),
        ("p(/a).", "/", "no closing `/`"),
        ("p(f(x)).", "f", "`f<...>`"),
        ("p(?x) :- true.", "true.", "`true()`"),
        ("p(?x) :- ?x = a,\nr(?x).", "?x", "no operators"),
        ("p(?x) :- r(?x), EXISTS ?y : r(?y).", "EXISTS", "need parentheses"),
        ("p(?x) :- BOUND ?x, ?y : r(?x).", ",", "no commas"),
        ("p(a,\u{a0}b).", "\u{a0}", "U+00A0 is not a plain space"),
        ("p(“a”).", "“", "curly quote"),
        ("p(cafe\u{301}\u{200b}).", "\u{200b}", "invisible"),
        ("p(08).", "08", "leading zero"),
        ("p(10L).", "10L", "no long integers"),
        ("p(2147483648).", "2147483648", "32 bits"),
        (r#"p("\q")."#, r#""\q""#, "not an escape"),
        ("p([?x|-1]).", "|-", "no operators"),
        ("?- p(a).", "?", "starts with `:-`"),
        ("% p", "%", "starts with `//`"),
        ("p :: (A)", "(", "no parentheses"),
        ("p :: A.", "A.", "no full stop"),
        ("p :: A MODES (X) IS DET END", "X", "`BOUND`"),
        ("p :: A MODES (F) IS DET", "DET", "expected `END`"),
        ("TYPE A", "q", "`AS` or `=`"),
    ] {
        let text = format!("{broken}\nq(b).\n");
        let (statements, messages) = reading(&text);
        assert_eq!(statements, [broken, "q(b)."]);
        assert!(matches!(&messages[..], [(at, message)] if *at == marked && message.contains(advice)), "{messages:?}");
    }
}

#[test]
fn a_statement_has_the_comments_directly_above_it() {
    let text = "// apart\n\n// one\n/* two */\np :: A // trailing\np(a).\n";
    let comments: Vec<_> = read(text).statements.iter().map(|it| it.comment.map(|span| &text[span])).collect();
    assert_eq!(comments, [Some("// one\n/* two */"), None]);
}
