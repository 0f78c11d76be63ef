//! Types, modes and bindings, in hovers and inlay hints.

use serde_json::{Value, json};

use crate::support::{Editor, assert_contains, column, position, range};

const AGES: &str = "\
// How old someone is.
age :: String, =Integer MODES (B,F) IS SEMIDET (F,F) IS NONDET END
next :: String, =Integer MODES (B,F) IS NONDET END
next(?who, ?then) :- sum(?now, 1, ?then), age(?who, ?now).
next(\"é\", ?then) :- age(?who, ?then).
";

/// The lines of `text` that have hints, each with its hints in «».
fn with_hints(name: &str, text: &str, settings: Value) -> Vec<String> {
    let params = json!({ "capabilities": {}, "initializationOptions": { "inlayHints": settings } });
    let mut editor = Editor::start_with(&[], params);
    editor.open(name, text);
    let mut lines: Vec<Vec<u16>> = text.lines().map(|line| line.encode_utf16().collect()).collect();
    for hint in inlay_hints(&mut editor, name, range((0, 0), (u32::MAX >> 1, 0))).iter().rev() {
        let [line, column] = ["line", "character"].map(|key| hint["position"][key].as_u64().unwrap() as usize);
        lines[line].splice(column..column, format!("«{}»", hint["label"].as_str().unwrap()).encode_utf16());
    }
    lines.iter().map(|line| String::from_utf16(line).unwrap()).filter(|line| line.contains('«')).collect()
}

fn inlay_hints(editor: &mut Editor, name: &str, range: Value) -> Vec<Value> {
    let params = json!({ "textDocument": editor.document(name), "range": range });
    editor.request("textDocument/inlayHint", params).as_array().unwrap().clone()
}

#[test]
fn hover_gives_declared_types_and_modes() {
    let mut editor = Editor::start(&[]);
    assert_eq!(editor.open("kb.rub", AGES), [""; 0]);
    let hover = editor.hover("kb.rub", (3, 43));
    assert_contains(&hover, "Declared types: `(String, =Integer)`");
    assert_contains(&hover, "Declared modes: `(B,F) IS SEMIDET`, `(F,F) IS NONDET`\n\nHow old someone is.");
}

#[test]
fn hover_on_a_variable_follows_the_order_in_which_goals_run() {
    let mut editor = Editor::start(&[]);
    editor.open("kb.rub", AGES);
    let heading = "```tyruba\n?now\n```\n\nVariable of type `=Integer`";
    assert_eq!(editor.hover("kb.rub", (3, 26)), format!("{heading}\n\nBound: it has a value by now."));
    assert_eq!(editor.hover("kb.rub", (3, 53)), format!("{heading}\n\nBound here: this gives it its value."));
}

#[test]
fn each_setting_shows_its_own_hints() {
    let types = [
        "next(?who«: String», ?then«: =Integer») :- sum(?now«: =Integer», 1, ?then), age(?who, ?now).",
        "next(\"é\", ?then«: =Integer») :- age(?who«: String», ?then).",
    ];
    assert_eq!(with_hints("kb.rub", AGES, json!({})), types);
    assert_eq!(with_hints("kb.rub", AGES, json!({ "variableTypes": false })), [""; 0]);
    assert_contains(&with_hints("kb.rub", AGES, json!({ "maxLength": 6 }))[0], "?who«: String», ?then«: =Inte…»");

    let bindings = with_hints("kb.rub", AGES, json!({ "variableTypes": false, "variableBindings": true }));
    assert_eq!(bindings[0], "next(?who, ?then) :- sum(?now, 1, «binds»?then), age(?who, «binds»?now).");

    let first_rule = "next(?who, ?then) :- sum(?now, 1, ?then), age(?who, ?now).";
    for text in [AGES, &AGES.replace('\n', "\r\n")] {
        let predicates = with_hints("kb.rub", text, json!({ "variableTypes": false, "predicates": true }));
        assert_eq!(predicates, [format!("{first_rule}«next: (String, =Integer), (B,F) IS NONDET»")]);
    }
}

#[test]
fn inferred_types_are_inlaid_unless_they_are_written_there() {
    let text = "person[|age => \\integer|]. ann:person[age -> 3].\n?- ?N \\is ?A + 1, ?P:person[age -> ?A].\n";
    let types = r"?- ?N«: \number» \is ?A«: \integer» + 1, ?P:person[age -> ?A].";
    assert_eq!(with_hints("kb.flr", text, json!({})), [types]);
    let bindings = r"?- «binds»?N \is «awaits»?A + 1, «binds»?P:person[age -> «binds»?A].";
    assert_eq!(with_hints("kb.flr", text, json!({ "variableTypes": false, "variableBindings": true })), [bindings]);
}

#[test]
fn the_object_of_a_frame_is_bound_by_its_first_method() {
    let text = "a[m -> 1, n -> a].\n?X[k -> ?V] :- ?X[n -> ?Y[m -> ?V], m -> 1], ?Y[n -> ?X].\n";
    let found = with_hints("kb.flr", text, json!({ "variableTypes": false, "variableBindings": true }));
    assert_eq!(found, ["?X[k -> ?V] :- «binds»?X[n -> «binds»?Y[m -> «binds»?V], m -> 1], ?Y[n -> ?X]."]);
}

#[test]
fn hints_keep_to_the_range_anywhere_in_a_large_file() {
    let rules: String = (0..1000).map(|number| format!("next(?who, {number}) :- age(?who, {number}).\n")).collect();
    let mut editor = Editor::start(&[]);
    editor.open("kb.rub", &format!("{AGES}{rules}"));
    let found = inlay_hints(&mut editor, "kb.rub", range((300, 0), (700, 0)));
    assert_eq!(column(&found, "position"), (300..700).map(|line| position((line, 9))).collect::<Vec<_>>());
}

#[test]
fn a_change_of_settings_asks_for_a_refresh_and_a_wrong_one_is_named() {
    let capabilities = json!({ "workspace": { "inlayHint": { "refreshSupport": true } } });
    let mut editor = Editor::start_with(&[], json!({ "capabilities": capabilities }));
    assert_eq!(editor.capabilities["inlayHintProvider"], true);
    let settings = |value: Value| json!({ "settings": { "florist": { "inlayHints": { "predicates": value } } } });
    editor.notify("workspace/didChangeConfiguration", settings(json!(true)));
    editor.grant("workspace/inlayHint/refresh", Value::Null);

    editor.notify("workspace/didChangeConfiguration", settings(json!("yes")));
    let shown = editor.notification("window/showMessage");
    assert_contains(shown["message"].as_str().unwrap(), "`florist.inlayHints.predicates` must be true or false");
}

#[test]
fn any_range_of_any_text_is_answered() {
    let options = json!({ "inlayHints": { "variableBindings": true, "predicates": true } });
    let mut editor = Editor::start_with(&[], json!({ "capabilities": {}, "initializationOptions": options }));
    for (name, text) in [("empty.flr", ""), ("broken.flr", "p(?X) :- q('😀', ?X"), ("notes.flr", "// p(?X) :- q(?X).")]
    {
        editor.open(name, text);
        for asked in [range((0, 0), (900, 0)), range((0, 9), (0, 2)), range((0, 13), (0, 13)), range((7, 0), (8, 0))] {
            assert_eq!(inlay_hints(&mut editor, name, asked), [""; 0], "{name}");
        }
    }
}
