use crate::support::{Editor, assert_contains, column, range};

const PROGRAM: &str = r"person[|age => \integer|]. clerk::person. ann:clerk[age -> 30]. tag(a, 1). tag(b, 2).
old(?P, ?Years) :- ?A > ?Years, ?P:clerk[age -> ?A], ?P:person.
sq(?X, ?Y) :- ?Y \is ?X * ?X.
some(?W) :- (tag(?W, ?N) ; ?W = c), writeln(?N)@\prolog, ?Z > 1.
// @type next(\integer, \integer)
// @mode next(B, F) is det
next(?I, ?J) :- ?J \is ?I + 1, atom_length(a, ?_)@\prolog.
";

#[test]
fn hover_on_a_variable_gives_its_type_and_whether_it_is_bound() {
    let mut editor = Editor::editing(PROGRAM);
    for (place, class, state) in [
        ((1, 5), "of type `clerk`", "Bound only if the caller"),
        ((1, 20), r"of type `\integer`", "Bound later"),
        ((1, 25), r"of type `\number`", "Bound only if the caller"),
        ((1, 33), "of type `clerk`", "Bound here"),
        ((1, 54), "of type `clerk`", "Bound: "),
        ((3, 6), r"of type `\symbol`", "Bound only if the caller"),
        ((3, 45), "Variable\n", "Bound in only some of the branches"),
        ((3, 58), r"of type `\number`", "Unbound"),
        ((6, 6), r"of type `\integer`", "Bound: "),
    ] {
        let hover = editor.hover("kb.flr", place);
        assert!(hover.contains(class) && hover.contains(state), "{place:?}: {hover}");
    }
}

#[test]
fn hover_on_a_predicate_gives_its_types_modes_and_determinism() {
    let mut editor = Editor::editing(PROGRAM);
    for (place, origin, types, mode) in [
        ((0, 65), "Inferred", r"(\symbol, \integer)", "(F,F) IS NONDET"),
        ((1, 0), "Inferred", r"(clerk, \number)", "(F,B) IS NONDET"),
        ((2, 0), "Inferred", r"(\number, \number)", "(B,F) IS DET"),
        ((6, 0), "Declared", r"(\integer, \integer)", "(B,F) IS DET"),
        ((6, 33), "Declared", r"(\object, \integer)", "(B,F) IS DET"),
    ] {
        assert_contains(
            &editor.hover("kb.flr", place),
            &format!("{origin} types: `{types}`\n\n{origin} mode: `{mode}`"),
        );
    }
    assert!(!editor.hover("kb.flr", (6, 0)).contains("@mode"));
}

#[test]
fn warnings_follow_edits_of_what_they_rest_on() {
    let filler: String = (0..3000).map(|number| format!("n({number}).\n")).collect();
    let calls = "ann[boss -> eve].\n?- sq(?A, ?B).\n";
    let text = format!("p[|boss => p|]. ann:p.\nsq(?X, ?Y) :- ?Y \\is ?X * ?X.\n{filler}{calls}");
    let mut editor = Editor::start(&[]);
    assert_eq!(column(&editor.open("kb.flr", &text), "code"), ["type", "mode"]);
    let found = editor.replace("kb.flr", range((0, 0), (0, 0)), "eve:p.\n");
    assert_eq!(column(&found, "code"), ["mode"]);
    assert_eq!(found[0]["relatedInformation"][0]["location"]["range"], range((2, 14), (2, 28)));
    assert_eq!(editor.replace("kb.flr", range((2, 14), (2, 14)), "n(?X), "), [""; 0]);
}
