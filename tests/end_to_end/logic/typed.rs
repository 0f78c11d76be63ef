//! Typed variables and lists.

use super::answers;

#[test]
fn a_typed_variable_is_tested_once_it_is_bound() {
    answers(
        r"{a, b}:c. c::d. any(?^^d). %kind(?^^\integer, number) :- !. %kind(?, other) :- \true.",
        &[
            (r"any(?X), ?X \in [a, z]", "a"),
            ("any(?)", "yes"),
            ("%kind(1, ?K)", "number"),
            ("%kind(a, ?K)", "other"),
            (r"?_X^^\list = [?]", "yes"),
            (r"?_X^^\list = f(?)", "no"),
        ],
    );
}

#[test]
fn a_typed_quantifier_ranges_over_the_class() {
    answers(
        "{a, b}:c. p({a, b, z}). q({a, z}). r({a, b}).",
        &[
            ("forall(?X^^c)^p(?X)", "yes"),
            ("forall(?X^^c)^q(?X)", "no"),
            ("forall(?X^^c)^(p(?X) ~~> r(?X))", "yes"),
            ("forall(?X)^(p(?X) ~~> r(?X))", "no"),
            (r"exists(?X^^c)^(\naf q(?X))", "yes"),
            (r"exists(?X^^c)^(p(?X), \naf r(?X))", "no"),
        ],
    );
}

#[test]
fn a_typed_list_is_a_value_of_its_class() {
    answers(
        "p([a, 1]^^pair).",
        &[("p(?X), ?X:pair", "[a, 1]^^pair"), ("p([?X, ?]^^?C)", "a,pair"), ("p([a, 1])", "no")],
    );
}
