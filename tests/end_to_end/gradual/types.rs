use super::{diagnostics, expect_marks, message};

const PEOPLE: &str = r"person[|age => \integer, name => \string, boss => person, pay(\integer) => \number|].
clerk::person. ann:clerk. bob:person. rex:dog.";

#[test]
fn values_and_arguments_of_facts() {
    let programs = [
        r#"ann[age -> 3, name -> "A"^^\string, boss -> bob, pay(2020) -> 1.5]."#,
        "ann[age -> {1, «2.5», «old»}].",
        "ann[boss -> «rex»]. bob[boss -> «nobody»].",
        "ann[pay(«last») -> 3]. bob[pay(1) -> «much»].",
        "clerk[|age -> «young»|].",
        "rex[age -> old]. person[age -> old]. dog[|age -> old|].",
        r"rex[legs => \integer]. rex[legs -> «four»].",
        r"clerk[|boss => clerk|]. ann[boss -> «bob»]. bob[boss -> ann].",
        r"\object[|id => \integer|]. rex[id -> «a»].",
        r"ann[age -> \#]. ann[boss -> \#].",
        r"person[|height => \double|]. ann[height -> «2»].",
        r"person[|ok => \boolean, pets => \list|]. ann[ok -> \true, pets -> [rex]]. bob[ok -> «yes», pets -> «rex»].",
        r"person[|=> likes(dog)|]. ann[likes(rex), likes(«bob»)].",
        r"person[|size => «\interger»|].",
        r"person[|size => xsd#integer|]. ann[size -> 3].",
    ];
    expect_marks("type", PEOPLE, &programs);
}

#[test]
fn class_expressions_and_overloads() {
    let programs = [
        "person[|pal => (dog ; clerk)|]. ann[pal -> {rex, ann, «bob»}].",
        "person[|aide => (person - clerk)|]. ann[aide -> {bob, «ann»}].",
        "ann:rich. rex:rich. person[|heir => (person, rich)|]. bob[heir -> {ann, «rex»}].",
        r"person[|pay(dog) => \symbol|]. ann[pay(rex) -> bone, pay(1) -> 2]. bob[pay(rex) -> «2»].",
        r"person[|rent(period) => \integer|]. ann[rent(period) -> 1].",
        r"\integer::amount. person[|debt => amount|]. ann[debt -> {1, «1.5»}].",
    ];
    expect_marks("type", PEOPLE, &programs);
}

#[test]
fn what_could_be_supplied_is_not_missed() {
    let programs = [
        "ann[boss -> eve]. ?X:clerk :- hired(?X).",
        "ann[boss -> eve]. %hire :- insert{eve:person}.",
        "ann[boss -> rex]. ?C::person :- tame(?C).",
        "ann[boss -> eve]. ?X:?C :- is_a(?X, ?C).",
        "ann[boss -> eve]. eve :=: bob.",
        "person[|car => vehicle|]. ann[car -> beetle].",
        r"\udf twice(?X) := ?Y \if ?Y \is 2 * ?X. ann[age -> twice(2)].",
        "ann[boss -> «eve»]. ?X:clerk :- ?X:person[age -> 30].",
        "person[|aide => clerk|]. ann[aide -> bob]. ?X:clerk :- ?X:person[age -> 30].",
        "ann[boss -> rex]. ?X:clerk :- ?X:dog.",
        "ann[age -> «old»]. ?X:clerk :- hired(?X).",
    ];
    expect_marks("type", PEOPLE, &programs);
}

#[test]
fn heads_through_the_types_of_variables() {
    let programs = [
        "?P[age -> «?N»] :- ?P:person[name -> ?N].",
        "?P[age -> ?N] :- ?P:dog[name -> ?N].",
        r"?P[age -> «?H»] :- ?P:clerk[pay(1) -> ?S], ?H \is ?S / 2.",
        r"?P[age -> ?H] :- ?P:clerk[pay(1) -> ?S], ?H \is ?S * 2.",
        "?P[boss -> «?D»] :- ?P:person, ?D:dog.",
        "rex:clerk. ?P[boss -> ?D] :- ?P:person, ?D:dog.",
        "?P[name -> «?N»] :- ?P:person, ?N = count{?D | ?D:dog}.",
        "word(a). word(b). copy(?W) :- word(?W). ann[age -> «?W»] :- copy(?W).",
        "word(a). word(1). ann[age -> ?W] :- word(?W).",
        "word(a). %add :- insert{word(1)}. ann[age -> ?W] :- word(?W).",
        r"?P[age -> «?A»] :- ?P:person, \if ?P:clerk \then ?A = 30 \else ?A = unknown.",
        r"val(a). val(1). ann[age -> ?A] :- val(?V), \if isinteger{?V} \then ?A = ?V \else ?A = 0.",
        "?B[age -> «old»] :- ?P:person[boss -> ?B].",
        "?P:person, ?P[age -> «old»] :- hired(?P).",
    ];
    expect_marks("type", PEOPLE, &programs);
}

#[test]
fn goals_that_cannot_hold() {
    let programs = [
        "p(?P) :- ?P:person[age -> «old»].",
        r"p(?P) :- ?P:person, \naf ?P[age -> old].",
        "?- ann[boss -> rex].",
        "p(?S) :- ann[pay(«last») -> ?S].",
        "p(?X) :- ann[age -> ?X], bob[name -> «?X»].",
        "p(?X) :- ann[age -> ?X], «?X»:person.",
        r"p(?X) :- ?X:\string, «?X» \is 1 + 2.",
        r#"ann[age -> 1, name -> "A"^^\string]. p(?P, ?Q) :- ?P[age -> ?X], ?Q[name -> «?X»]."#,
        "p(?X) :- ann[age -> ?X] ; bob[name -> ?X].",
        "p(?X) :- ?X:person, ?X:dog.",
        "p :- ann[name -> ?N], «?N» == a.",
        "a(1). b(x). p(?X) :- a(?X), b(?X).",
        "p(?X) :- ann[name -> ?X], isnumber{?X}.",
    ];
    expect_marks("type", PEOPLE, &programs);
}

#[test]
fn operands_that_cannot_be_numbers() {
    let programs = [
        r"?- ?X \is «a» + 1.",
        r"?- ?X \is 2 * \pi, ?Y \is a || b, ?Z \is [a] ++ [b].",
        "p :- ann[name -> ?N], «?N» > 3.",
        "p :- «ann.name» > 3.",
        r"p(?Y) :- ?X:person, ?Y \is «?X» * 2.",
        r"word(a). p(?Y) :- word(?X), \if isnumber{?X} \then ?Y \is ?X \else ?Y = 0.",
        r"word(a). p(?Y) :- word(?X), \if issymbol{?X} \then ?Y = 0 \else ?Y \is ?X.",
        "p(?S) :- ?S = sum{?N | ann[name -> «?N»]}.",
        "ann[age -> «old»]. p(?X) :- ?X:person[age -> ?A], ?A > 17.",
        r"?- ?X \is «sqr»(4) + sqrt(4).",
        r"e(1 + 2). p(?Y) :- e(?X), ?Y \is ?X.",
        r"sq(?X, ?Y) :- ?Y \is ?X * ?X. area(?S, ?A) :- sq(?S, ?A). ?- area(«big», ?A), area(2, ?B).",
        r"sq(?X, ?Y) :- isnumber{?X}, ?Y \is ?X * ?X. ?- sq(big, ?A).",
        r"f(none, 0) :- !. f(?X, ?Y) :- ?Y \is ?X + 1. ?- f(none, ?A).",
    ];
    expect_marks("type", PEOPLE, &programs);
}

#[test]
fn declared_types_of_predicates() {
    let programs = [
        "owns(ann, rex). owns(«rex», rex).",
        "owns(?P, «?Q») :- ?P:person, ?Q:clerk.",
        "?- owns(ann, «3»).",
        "p(?D) :- bob[age -> ?A], owns(«?A», ?D).",
        "// @type loud(\\string)\nloud(?S) :- «?S» > 1.",
        "// @type «loud(1 2)»\nloud(a).",
    ];
    expect_marks("type", &format!("{PEOPLE}\n// @type owns(person, dog)"), &programs);
}

#[test]
fn a_loader_can_add_members() {
    let (schema, data) = ("car[|owner => person|]. ann:person. c:car[owner -> eve].", "eve:person.");
    assert_eq!(diagnostics("type", &[("cars.flr", schema), ("people.flr", data)]).len(), 1);
    let loader = ("main.flr", "?- [cars>>m], [+people>>m].");
    assert_eq!(diagnostics("type", &[("cars.flr", schema), ("people.flr", data), loader]).len(), 0);
}

#[test]
fn a_warning_points_at_the_signature_in_another_file() {
    let files = [("kb.flr", "#include \"schema.flh\"\nann[age -> old]."), ("schema.flh", PEOPLE)];
    let found = diagnostics("type", &files);
    assert_eq!(found[0]["message"], r"`old` is of class `\symbol`, but `age => \integer` asks for `\integer`");
    assert_eq!((&found[0]["related"][0]["file"], &found[0]["related"][0]["column"]), (&"schema.flh".into(), &9.into()));
}

#[test]
fn a_built_in_class_without_its_sigil_is_named() {
    assert!(message("type", "c[|n => integer|]. o:c[n -> 1].").ends_with(r"; the built-in class is `\integer`"));
}
