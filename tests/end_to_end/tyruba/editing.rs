//! The server.

use serde_json::{Value, json};

use crate::support::{Editor, assert_contains, column, range};

const PROGRAM: &str = "TYPE Pet = Cat | Dog
TYPE Cat AS String
// Who keeps whom.
keeps :: =String, Pet
MODES (F,F) IS NONDET END
letters :: Pet, =Integer MODES (B,F) IS NONDET (F,F) IS NONDET END
letters(?pet, ?n) :- string_length(?who, ?n), keeps(?who, ?pet).
:- letters(?pet, ?n).
keeps(ann, tom::Cat).
:- letters(?pet, ?n).
";

fn editor() -> Editor {
    let mut editor = Editor::start(&[]);
    assert_eq!(editor.open("kb.rub", PROGRAM), [""; 0]);
    editor
}

fn ask(editor: &mut Editor, query: &str) -> Value {
    let argument = json!({ "uri": editor.uri("kb.rub"), "query": query });
    editor.request("workspace/executeCommand", json!({ "command": "florist.runQuery", "arguments": [argument] }))
}

#[test]
fn a_hover_shows_what_is_declared() {
    let mut editor = editor();
    let predicate = editor.hover("kb.rub", (6, 47));
    for part in ["keeps/2", "1 clause", "(=String, Pet)", "(F,F) IS NONDET", "Who keeps whom"] {
        assert_contains(&predicate, part);
    }
    let builtin = editor.hover("kb.rub", (6, 22));
    for part in ["Built-in", "(=String, =Integer)", "(B,F) IS DET", "UTF-16"] {
        assert_contains(&builtin, part);
    }
    let named = editor.hover("kb.rub", (8, 17));
    for part in ["Type", "Subtype of `Pet`", "TYPE Cat AS String"] {
        assert_contains(&named, part);
    }
}

#[test]
fn a_hover_shows_a_variable_as_the_planned_order_leaves_it() {
    let mut editor = editor();
    for (column, inferred, state) in [
        (9, "`Pet`", "only if the caller"),
        (36, "`=String`", "Bound: it has a value"),
        (42, "`=Integer`", "Bound here"),
        (53, "`=String`", "Bound here"),
        (59, "`Pet`", "only if the caller"),
    ] {
        let hover = editor.hover("kb.rub", (6, column));
        assert_contains(&hover, inferred);
        assert_contains(&hover, state);
    }
    let found = editor.replace("kb.rub", range((6, 52), (6, 56)), "?whom");
    assert_eq!(column(&found, "code"), ["mode"]);
    assert_contains(&editor.hover("kb.rub", (6, 36)), "Unbound");
    assert_contains(&editor.hover("kb.rub", (6, 53)), "Bound here");
}

#[test]
fn a_lens_runs_its_query_on_the_clauses_before_it() {
    let mut editor = editor();
    let lenses = editor.request("textDocument/codeLens", json!({ "textDocument": editor.document("kb.rub") }));
    let mut run = |index: usize| editor.request("workspace/executeCommand", lenses[index]["command"].clone());
    assert_eq!(run(1)["answers"][0]["bindings"], json!({ "?pet": "\"tom\"::Cat", "?n": "3" }));
    assert_eq!(run(0)["answers"], json!([]));
}

#[test]
fn a_sent_query_is_checked_and_sees_the_whole_file() {
    let mut editor = editor();
    assert_eq!(ask(&mut editor, "keeps(?who, ?)")["answers"][0]["bindings"], json!({ "?who": "\"ann\"" }));
    assert_eq!(ask(&mut editor, "keeps(?who, tom)")["code"], "type");
    assert_eq!(ask(&mut editor, "greater(?n, 1)")["code"], "mode");
    assert_eq!(ask(&mut editor, "debug_print(1)")["output"], "1\n");
}

#[test]
fn a_query_from_the_editor_writes_no_file() {
    let mut editor = editor();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("made/out.txt").display().to_string().replace('\\', "/");
    let result = ask(&mut editor, &format!("write_file(\"{path}\", text)"));
    assert_contains(result["message"].as_str().unwrap(), "may not write files");
    assert!(!folder.path().join("made").exists());
}
