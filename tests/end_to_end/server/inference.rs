//! Types, modes and bindings, in hovers and inlay hints.

use serde_json::{Value, json};

use crate::support::{Editor, assert_contains, range};

fn inlay_hints(editor: &mut Editor, name: &str, range: Value) -> Vec<Value> {
    let params = json!({ "textDocument": editor.document(name), "range": range });
    editor.request("textDocument/inlayHint", params).as_array().unwrap().clone()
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
    for (name, text) in [("empty.flr", ""), ("broken.flr", "p(?X) :- q('😀', ?X"), ("notes.txt", "p(?X) :- q(?X).")] {
        editor.open(name, text);
        for asked in [range((0, 0), (900, 0)), range((0, 9), (0, 2)), range((0, 13), (0, 13)), range((7, 0), (8, 0))] {
            assert_eq!(inlay_hints(&mut editor, name, asked), [""; 0], "{name}");
        }
    }
}
