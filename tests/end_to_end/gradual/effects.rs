use super::{expect_marks, message};

#[test]
fn tabled_rules_that_depend_on_an_effect() {
    let programs = [
        "«p» :- insert{a}. %q :- insert{a}.",
        r"«p» :- writeln(a)@\io.",
        r"«p» :- n(?X), \naf (?X > 1, %q).",
        "«p» :- delete{a}. «q» :- p. «r» :- q ; r. %s :- r.",
        "o[«m -> 1»] :- %q. o[«n -> ?X»] :- o[m -> ?X]. x[m -> 2]. x[k -> ?X] :- x[m -> ?X].",
        "o[%m] :- insert{a}.",
        "p(?G) :- ?G = ${insert{a}}.",
        ":- ignore_depchk{%q(?)}. p :- %q(1). r :- p.",
        r":- ignore_depchk{writeln(?)@\prolog}. p :- writeln(a)@\prolog.",
        ":- ignore_depchk{p}. p :- insert{a}. q :- p.",
    ];
    expect_marks("tabled-side-effect", "n(1).", &programs);
}

#[test]
fn the_message_names_the_effect_at_the_end_of_the_chain() {
    let found = message("tabled-side-effect", "a :- b. b :- c. c :- insert{d}.");
    assert_eq!(found, "`a` is tabled, so a repeated call does not run `insert{d}` again");
}
