use florist_flora::Flora;

use crate::{CLASSIC, TODAY, check, read, render};

#[track_caller]
fn says(language: &Flora, cases: &[(&str, &str)]) {
    check(cases, |text| {
        render::join(&read(language, text).diagnostics, " / ", |error| {
            format!("{}: {}", &text[error.span], error.message)
        })
    });
}

/// The text after the fix of its one diagnostic, which must leave nothing to report.
#[track_caller]
fn fixes(language: &Flora, cases: &[(&str, &str)]) {
    check(cases, |text| {
        let diagnostics = read(language, text).diagnostics;
        let [only] = diagnostics.as_slice() else { return format!("{diagnostics:?}") };
        let mut edits = only.fixes.first().map(|fix| fix.edits.clone()).unwrap_or_default();
        edits.sort_by_key(|edit| edit.span.start());
        let mut fixed = text.to_owned();
        for edit in edits.iter().rev() {
            fixed.replace_range(std::ops::Range::<usize>::from(edit.span), &edit.replacement);
        }
        if read(language, &fixed).diagnostics.is_empty() { fixed } else { format!("{fixed} still has {only:?}") }
    });
}

#[test]
fn a_message_says_what_was_expected() {
    says(
        TODAY,
        &[
            ("p(a b).", "b: expected `,` or `)`, found `b`"),
            ("p(a, , b).", ",: expected a term after `,`, found `,`"),
            ("p([a, b).", "): expected `]` to close the `[`, found `)`"),
            ("p :- .", ".: expected a term after `:-`, found the full stop"),
            ("p(a) q.", "q: expected `,` or a full stop, found `q`"),
            ("?- a = b = c.", "=: expected parentheses to show what `=` applies to"),
            (
                r"p :- \if a, b \then c.",
                r"\if: expected `\then` after the goal of this `\if`; several goals need parentheses",
            ),
            ("p(o'clock).", "': a symbol with an apostrophe needs quotes, and the apostrophe twice: `'o''clock'`"),
            (
                r"p('\x41').",
                r"'\x41': expected `|` after the character's code, as in `\x41|` (hex) or `\u65|` (decimal)",
            ),
            (r#"p("May"^^\date)."#, r#""May"^^\date: this is not a `\date`; expected text such as "2021-03-14""#),
            ("p(2'12).", "2'12: `2'12` is not a number"),
            ("p(\u{a0}a).", "\u{a0}: the character `\\u{a0}` (U+00A0) can stand only in quotes"),
            ("c[m *=> t].", "*=>: `*=>` is classic Flora-2; today's dialect writes `class[|method => ...|]`"),
            (":- export p.", "export: today's dialect puts the arguments in braces: `export{...}`"),
        ],
    );
    says(
        CLASSIC,
        &[
            ("c[|m => t|].", "[|: classic Flora-2 has no `[| |]`; write `*->` or `*=>` between plain brackets"),
            ("p :- a else b.", "else: this `else` has no `if`; several goals before it need parentheses"),
        ],
    );
}

#[test]
fn the_usual_slips_have_fixes() {
    fixes(
        TODAY,
        &[
            ("p(a)\nq(b).", "p(a).\nq(b)."),
            ("p(a)", "p(a)."),
            ("p :- a,\nq :- b.", "p :- a.\nq :- b."),
            ("p(a).q(b).", "p(a). q(b)."),
            ("p(a).// note", "p(a). // note"),
            ("p(a)).", "p(a)."),
            ("p('Ann's book').", "p('Ann''s book')."),
            ("p(‘a b’).", "p('a b')."),
            ("p(Zürich).", "p('Zürich')."),
            ("% It's a note. Two, even.\np.", "// It's a note. Two, even.\np."),
            ("p :- a, % why not\n  b.", "p :- a, // why not\n  b."),
            ("p(X, Y) :- q(X), r(Y).", "p(?X, ?Y) :- q(?X), r(?Y)."),
            ("?- ?X <= 1.", "?- ?X =< 1."),
            ("?- ?X=-1.", "?- ?X= -1."),
        ],
    );
}

#[test]
fn each_dialect_knows_the_others_spellings() {
    fixes(
        TODAY,
        &[
            ("p :- not q.", r"p :- \naf q."),
            ("?- ?X is 1.", r"?- ?X \is 1."),
            ("?- p or q.", r"?- p \or q."),
            ("?- nl@_prolog.", r"?- nl@\prolog."),
            ("_#[f].", r"\#[f]."),
            ("c[m{0:1} => t].", "c[m{0..1} => t]."),
            ("?- unknown{p}.", "?- undefined{p}."),
        ],
    );
    fixes(
        CLASSIC,
        &[
            (r"p :- \naf q.", "p :- not q."),
            (r"?- ?X \is 1.", "?- ?X is 1."),
            (r"?- nl@\prolog.", "?- nl@_prolog."),
            ("c[m{0..1} => t].", "c[m{0:1} => t]."),
            ("?- [] = setof{?X | p(?X)}.", "?- [] = collectset{?X | p(?X)}."),
        ],
    );
}
