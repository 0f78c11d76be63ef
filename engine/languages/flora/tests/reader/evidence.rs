use florist_rules::Language;

use crate::{CLASSIC, TODAY, check};

#[test]
fn tokens_show_the_dialect() {
    let counts = |text: &str| format!("{} today, {} classic", TODAY.evidence(text), CLASSIC.evidence(text));
    check(
        &[
            (r"p(?X) :- \naf q(?X), c[|m{0..1} => t|].", "3 today, 0 classic"),
            (":- export{p}. ?- forall(?X)^p(?X), ?L = setof{?Y | p(?Y)}.", "3 today, 0 classic"),
            ("c[*f, m{0:1} *=> t]. p :- not q, ?X is 1, nl@_prolog.", "0 today, 6 classic"),
            (":- export p. :- setsemantics{equality(basic)}. _#[f].", "0 today, 3 classic"),
            (r"p(?X) :- not(q), \+ %r, a!b = ${c}, index(is). q :- index(1).", "0 today, 0 classic"),
            ("// \\naf\np('a *-> b', \"\\is\").\n% this is prose\n", "0 today, 0 classic"),
        ],
        counts,
    );
}
