use super::{expect_marks, message};

#[test]
fn too_many_values() {
    let programs = [
        "o[m -> 1]. o[m -> 1]. p[m -> 2].",
        "o[m -> 1]. o[«m -> 2»]. o[m -> 3].",
        "x[m -> {1, 2}].",
        "d[|«m -> {1, 2}»|].",
        "d[|m -> 1|]. o[m -> 2].",
        r"c[|at(\integer){0..1} => \symbol|]. o[at(1) -> a, at(2) -> b, «at(1) -> c»].",
        r"d[|m{0..0} => \integer|]. o[«m -> 1»].",
        ":- use_argumentation_theory. o[m -> {1, 2}].",
        ":- setsemantics{equality=basic}. o[m -> {a, b}].",
    ];
    expect_marks("cardinality", r"c[|m{0..1} => \object|]. d::c. o:d. p:c.", &programs);
}

#[test]
fn too_few_values() {
    let programs = [
        "o:d[m -> {1, 2}].",
        "«o:d»[m -> 1]. o:c.",
        "«o:d». o[m -> {}].",
        "o:d. o[m -> ?X] :- q(?X).",
        "o:d. %set :- insert{o[m -> 1]}.",
        "o:d. ?O[?M -> ?V] :- row(?O, ?M, ?V).",
        "o:d. c[|m -> {1, 2}|].",
        "«o:c». d[|m -> {1, 2}|].",
        r"x[«n{1..1} => \integer»].",
    ];
    expect_marks("cardinality", r"c[|m{2..*} => \integer|]. d::c.", &programs);
}

#[test]
fn the_message_names_the_object_the_method_and_the_signature() {
    let found = message("cardinality", r"c[|m{2..3} => \integer|]. o:c[m -> 1].");
    assert_eq!(found, r"`o` has 1 value for `m`, but `m{2..3} => \integer` asks for at least 2");
}
