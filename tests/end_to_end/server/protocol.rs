//! The life of a session, and messages that break the rules.

use serde_json::{Value, json};

use crate::support::{Editor, assert_contains, range};

const PARSE_ERROR: i64 = -32700;
const INVALID_REQUEST: i64 = -32600;
const METHOD_NOT_FOUND: i64 = -32601;
const INVALID_PARAMS: i64 = -32602;
const NOT_INITIALIZED: i64 = -32002;

#[track_caller]
fn assert_still_serves(editor: &mut Editor) {
    assert_contains(&editor.hover("kb.flr", (0, 0)), "p/1");
}

#[test]
fn exit_after_shutdown_is_orderly() {
    let mut editor = Editor::editing("p(a).");
    assert_eq!(editor.request("shutdown", Value::Null), Value::Null);
    assert_eq!(editor.refusal("textDocument/hover", editor.at("kb.flr", (0, 0))).0, INVALID_REQUEST);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_status(), Some(0));
}

#[test]
fn leaving_without_shutdown_ends_the_server_with_status_1() {
    let mut editor = Editor::start(&[]);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_status(), Some(1));

    let mut editor = Editor::start(&[]);
    editor.close_input();
    assert_eq!(editor.exit_status(), Some(1));
}

#[test]
fn requests_wait_for_a_valid_initialize() {
    let mut editor = Editor::uninitialised(&[]);
    assert_eq!(editor.refusal("textDocument/hover", editor.at("kb.flr", (0, 0))).0, NOT_INITIALIZED);
    assert_eq!(editor.refusal("initialize", json!({})).0, INVALID_PARAMS);
    assert_eq!(editor.request("initialize", json!({ "capabilities": {} }))["serverInfo"]["name"], "florist");
}

#[test]
fn a_bad_header_costs_one_message() {
    let mut editor = Editor::editing("p(a).");
    for bad in ["Content-Length: many\r\n\r\n{}", "Length: 2\r\n\r\n{}", "Content-Length: 99999999999\r\n\r\n{\n\n}"] {
        editor.send_bytes(bad.as_bytes());
        assert_eq!(editor.reply_to(Value::Null)["error"]["code"], PARSE_ERROR);
        assert_still_serves(&mut editor);
    }
}

#[test]
fn a_bad_body_costs_one_message() {
    let mut editor = Editor::editing("p(a).");
    for (body, id, code) in [
        ("{\"id\": 1,", Value::Null, PARSE_ERROR),
        ("[]", Value::Null, INVALID_REQUEST),
        (r#"{"jsonrpc": "2.0", "id": "x"}"#, json!("x"), INVALID_REQUEST),
        (r#"{"jsonrpc": "2.0", "id": "y", "method": 7}"#, json!("y"), INVALID_REQUEST),
    ] {
        editor.send_body(body);
        assert_eq!(editor.reply_to(id)["error"]["code"], code);
        assert_still_serves(&mut editor);
    }
}

#[test]
fn a_bad_request_is_told_its_fault() {
    let mut editor = Editor::editing("p(a).");
    for (method, params, code, cause) in [
        ("florist/dance", json!({}), METHOD_NOT_FOUND, "florist/dance"),
        ("$/dance", json!({}), METHOD_NOT_FOUND, "$/dance"),
        ("textDocument/hover", json!({}), INVALID_PARAMS, "textDocument"),
        ("textDocument/hover", editor.at("kb.flr", (9, 0)), INVALID_PARAMS, "line 9, character 0 is outside"),
        ("textDocument/hover", editor.at("other.flr", (0, 0)), INVALID_PARAMS, "is not open"),
        ("workspace/executeCommand", json!({ "command": "dance" }), INVALID_PARAMS, "no command `dance`"),
    ] {
        let (found, message) = editor.refusal(method, params);
        assert_eq!(found, code, "{method}: {message}");
        assert_contains(&message, cause);
    }
    assert_still_serves(&mut editor);
}

#[test]
fn a_bad_notification_is_reported_and_changes_nothing() {
    let mut editor = Editor::editing("p(a).");
    editor.notify("textDocument/didChange", json!({ "textDocument": editor.document("kb.flr") }));
    assert_contains(editor.notification("window/logMessage")["message"].as_str().unwrap(), "version");
    editor.send_changes("kb.flr", json!([{ "text": "q." }, { "range": range((0, 0), (7, 0)), "text": "" }]));
    assert_contains(editor.notification("window/showMessage")["message"].as_str().unwrap(), "outside the document");
    assert_still_serves(&mut editor);
}
