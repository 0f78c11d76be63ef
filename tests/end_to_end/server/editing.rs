//! Diagnostics follow the text.

use serde_json::json;

use crate::support::{Editor, column, range};

const NONE: [&str; 0] = [];

#[test]
fn a_warning_comes_and_goes_with_edits() {
    let mut editor = Editor::start(&[("kb.flr", "saved, , text")]);
    assert_eq!(editor.open("kb.flr", "q(a).\n"), NONE);
    let entry = format!(".cache/{}/diagnostics/singleton-variable.md", env!("CARGO_PKG_VERSION"));
    let expected = json!({
        "range": range((1, 7), (1, 9)), "severity": 2, "code": "singleton-variable", "source": "florist",
        "message": "`?X` occurs only once",
        "codeDescription": { "href": editor.uri(&entry) },
    });
    assert_eq!(editor.replace("kb.flr", range((1, 0), (1, 0)), "p :- q(?X).\n"), [expected]);
    assert_eq!(editor.replace("kb.flr", range((1, 7), (1, 9)), "a"), NONE);
}

#[test]
fn a_burst_of_edits_applies_in_order() {
    let mut editor = Editor::editing("");
    for (index, character) in (0..).zip("p(a, b, c) :- p(d, e, ?Last).".chars()) {
        editor.send_changes("kb.flr", json!([{ "range": range((0, index), (0, index)), "text": character }]));
    }
    assert_eq!(column(&editor.diagnostics("kb.flr"), "range"), [range((0, 22), (0, 27))]);

    editor.send_changes(
        "kb.flr",
        json!([{ "text": "p :- q(?X). q(a)." }, { "range": range((0, 0), (0, 0)), "text": "\r\n" }]),
    );
    assert_eq!(column(&editor.diagnostics("kb.flr"), "range"), [range((1, 7), (1, 9))]);
}

#[test]
fn positions_are_in_the_encoding_that_was_agreed() {
    for (offered, agreed, start) in [("utf-8", "utf-8", 17), ("utf-32", "utf-32", 13), ("morse", "utf-16", 14)] {
        let params = json!({ "capabilities": { "general": { "positionEncodings": [offered] } } });
        let mut editor = Editor::start_with(&[], params);
        assert_eq!(editor.capabilities["positionEncoding"], agreed);
        let variable = range((0, start), (0, start + 2));
        assert_eq!(editor.open("kb.flr", "p :- q('é😀', ?X). q(a, b).")[0]["range"], variable);
        assert_eq!(editor.replace("kb.flr", variable, "a"), NONE);
    }
}

#[test]
fn closing_clears_diagnostics() {
    let mut editor = Editor::start(&[]);
    assert_eq!(column(&editor.open("kb.flr", "p(, a)."), "code"), ["syntax"]);
    editor.close("kb.flr");
    assert_eq!(editor.diagnostics("kb.flr"), NONE);
}

#[test]
fn editing_an_included_file_refreshes_the_file_that_includes_it() {
    let mut editor = Editor::start(&[("part.flh", "#define VALUE ?X\n")]);
    assert_eq!(
        column(&editor.open("kb.flr", "#include \"part.flh\"\np :- q(VALUE). q(a).\n"), "code"),
        ["singleton-variable"]
    );
    editor.open("part.flh", "#define VALUE ?X\n");
    editor.replace("part.flh", range((0, 14), (0, 16)), "a");
    assert_eq!(editor.diagnostics("kb.flr"), NONE);
}

#[test]
fn an_included_file_that_is_not_open_has_its_own_errors_until_it_is_mended() {
    let mut editor = Editor::start(&[("part.flh", "p(, a).\n")]);
    assert_eq!(editor.open("kb.flr", "#include \"part.flh\"\n"), NONE);
    assert_eq!(column(&editor.diagnostics("part.flh"), "code"), ["syntax"]);
    editor.project.write("part.flh", "p(a).\n");
    editor.notify(
        "workspace/didChangeWatchedFiles",
        json!({ "changes": [{ "uri": editor.uri("part.flh"), "type": 2 }] }),
    );
    assert_eq!(editor.diagnostics("part.flh"), NONE);
}

#[test]
fn an_untitled_document_is_read_by_its_language_id_in_either_dialect() {
    let mut editor = Editor::start(&[("part.flh", "q(a).\n")]);
    let text = "#include \"part.flh\"\ncar[wheels *=> number].\np :- q(?X).\n";
    assert_eq!(column(&editor.open("untitled:Untitled-1", text), "code"), ["singleton-variable"]);
}

#[test]
fn two_spellings_of_a_uri_are_one_document() {
    let mut editor = Editor::editing("p(a).");
    let respelled = editor.uri("kb.flr").replace("%C3%A9", "%c3%a9").replace("kb", "%6Bb");
    assert!(editor.hover(&respelled, (0, 0)).contains("p/1"));
}
