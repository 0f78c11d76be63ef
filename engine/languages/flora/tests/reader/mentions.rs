use florist_flora::Flora;
use florist_rules::{Language, SymbolKind};

use crate::render::join;
use crate::{CLASSIC, TODAY, check, read};

#[track_caller]
fn mentions(language: &Flora, cases: &[(&str, &str)]) {
    check(cases, |text| {
        join(&read(language, text).mentions, ", ", |mention| match &mention.symbol {
            symbol if symbol.kind != SymbolKind::Builtin => {
                assert!(symbol.name.ends_with(&text[mention.span]));
                format!("{:?} {:?} {}/{}", mention.role, symbol.kind, symbol.name, symbol.arity)
            }
            symbol if language.describe_builtin(symbol).is_some() => symbol.name.to_string(),
            symbol => format!("undescribed {}", symbol.name),
        })
    });
}

#[test]
fn names_have_kinds_and_roles() {
    mentions(
        TODAY,
        &[
            ("big(?X) :- %size(?X, f(1)).", "Defines Predicate big/1, Calls Predicate %size/2, Uses Object f/1"),
            ("o[m(1) -> v].", "Defines Object o/0, Defines Method m/1, ->, Uses Object v/0"),
            (r"c[|max{0..1} => \int|].", r"Defines Object c/0, Declares Method max/0, .., =>, \int"),
            ("?- o.m:c.", "Uses Object o/0, ., Calls Method m/0, :, Uses Object c/0"),
            (r"?- \naf ?N \is 1 + count{?X | writeln(?X)@\plg}.", r"\naf, \is, +, count, writeln@\prolog, @, \plg"),
            (":- op{1, xf, a}.", "op"),
        ],
    );
    mentions(CLASSIC, &[("?- not var(1), fail, %nl@_io.", "not, var, fail, nl@_io, @, _io")]);
}

#[test]
fn signatures_and_subclasses() {
    let chunk = read(TODAY, "{a, b}::c[|m(t)\n  => u, => %go|]. ?- x::y[n => t].");
    let signatures = join(&chunk.signatures, "; ", |signature| format!("{} {}", signature.method.name, signature.text));
    assert_eq!(signatures, "m a[|m(t) => u|]; m b[|m(t) => u|]; %go a[|=> %go|]; %go b[|=> %go|]");
    assert_eq!(chunk.signatures[1].owner.as_deref(), Some("b"));
    assert_eq!(join(&chunk.subclasses, " ", |(class, above)| format!("{class}::{above}")), "a::c b::c");
}

#[test]
fn loads_with_a_constant_name() {
    let loads = |language, text| join(&read(language, text).loads, "; ", |load| load.candidates.join(" "));
    assert_eq!(loads(TODAY, "?- [+a >> m, 'b.flr', ?F, clpr]."), "a.ergo a.flr a.P a.pl a; b.flr");
    assert_eq!(loads(CLASSIC, "%start :- _load(a >> m)."), "a.flr a.P a.pl a");
}

#[test]
fn the_comment_directly_above() {
    let comment = |text: &str| {
        let statement = read(TODAY, text).statements.pop().unwrap();
        statement.comment.map(|span| TODAY.comment_text(&text[span])).unwrap_or_default()
    };
    check(
        &[
            ("// Far.\n\n// One.\n//   Two.\np.", "One.\n  Two."),
            ("/**\n * One.\n * Two.\n */\np.", "One.\nTwo."),
            ("// Far.\n\np.", ""),
            ("q. // About q.\np.", ""),
        ],
        comment,
    );
}
