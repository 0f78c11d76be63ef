//! Folding and selection ranges.

use serde_json::{Value, json};

use crate::support::{Editor, assert_contains, position, range};

const PROGRAM: &str = r"// Who may drive,
// and what.

/* Not part of the
   block above. */
licensed(?P) :-
    ?P[
        age -> ?A, // in years
        // as of today
        passed -> [theory, road]
    ],
    ?A >= 18.
#ifdef TEST
licensed(stig).
#else
licensed(ann).
licensed(bob).
#endif
";

fn editor_with(capabilities: Value, text: &str) -> Editor {
    let mut editor =
        Editor::start_with(&[], json!({ "capabilities": { "textDocument": { "foldingRange": capabilities } } }));
    editor.open("kb.flr", text);
    editor
}

fn folding_lines(text: &str) -> Editor {
    editor_with(json!({ "lineFoldingOnly": true }), text)
}

/// Each as `FIRST-LAST KIND`, with `:COLUMN` after a line if it has one.
fn folds(editor: &mut Editor) -> Vec<String> {
    let found = editor.request("textDocument/foldingRange", json!({ "textDocument": editor.document("kb.flr") }));
    let show = |fold: &Value| {
        let place = |line, column| fold.get(column).map_or(fold[line].to_string(), |it| format!("{}:{it}", fold[line]));
        let kind = fold["kind"].as_str().map(|kind| format!(" {kind}")).unwrap_or_default();
        format!("{}-{}{kind}", place("startLine", "startCharacter"), place("endLine", "endCharacter"))
    };
    found.as_array().unwrap().iter().map(show).collect()
}

fn selection_params(editor: &Editor, places: &[(u32, u32)]) -> Value {
    let positions: Vec<_> = places.iter().copied().map(position).collect();
    json!({ "textDocument": editor.document("kb.flr"), "positions": positions })
}

/// For each place, the texts that a selection grows through.
fn selections(text: &str, places: &[(u32, u32)]) -> Vec<Vec<String>> {
    let mut editor = Editor::editing(text);
    let found = editor.request("textDocument/selectionRange", selection_params(&editor, places));
    let units: Vec<u16> = text.encode_utf16().collect();
    let index = |place: &Value| {
        let before = text.split_inclusive('\n').take(place["line"].as_u64().unwrap() as usize);
        before.flat_map(str::encode_utf16).count() + place["character"].as_u64().unwrap() as usize
    };
    let selected = |it: &Value| String::from_utf16(&units[index(&it["range"]["start"])..index(&it["range"]["end"])]);
    let chain = |first| std::iter::successors(Some(first), |it: &&Value| it.get("parent"));
    found.as_array().unwrap().iter().map(|first| chain(first).map(|it| selected(it).unwrap()).collect()).collect()
}

#[test]
fn comments_clauses_brackets_and_conditionals_fold() {
    let expected = ["0-1 comment", "3-4 comment", "5-11", "6-9", "12-13 region", "14-16 region"];
    for line_break in ["\n", "\r\n", "\r"] {
        let mut editor = folding_lines(&PROGRAM.replace('\n', line_break));
        assert_eq!(editor.capabilities["foldingRangeProvider"], true);
        assert_eq!(folds(&mut editor), expected, "{line_break:?}");
    }
}

#[test]
fn a_client_that_folds_within_lines_gets_columns() {
    let mut editor = editor_with(json!({}), "p :- // é😀\n  q('😀', [\n    a\n  ]).\n");
    assert_eq!(folds(&mut editor), ["0:11-3:5", "1:4-3:3"]);
}

#[test]
fn a_limit_keeps_the_outer_folds() {
    let text = "p :-\n  q(a,\n    b).\nr :-\n  s(a,\n    b).\n";
    let limited = |most| folds(&mut editor_with(json!({ "lineFoldingOnly": true, "rangeLimit": most }), text));
    assert_eq!(limited(2), ["0-2", "3-5"]);
    assert_eq!(limited(3), ["0-2", "1-2", "3-5"]);
}

#[test]
fn folds_never_cross() {
    assert_eq!(folds(&mut folding_lines("p :-\n q(a,\n b,\n c), r(d,\n e).\n")), ["0-4", "1-2", "3-4"]);
    assert_eq!(folds(&mut folding_lines("p :-\n#if A\n q.\nr.\n#endif\n")), ["0-2"]);
    let nested = "#endif\n#if A\n#if B\np.\n#endif\n#elif C\nq.\n#endif\n#if D\nr.\n";
    assert_eq!(folds(&mut folding_lines(nested)), ["1-4 region", "2-3 region", "5-6 region"]);
}

#[test]
fn folds_follow_edits_and_outlast_a_broken_clause() {
    let mut editor = folding_lines("p :-\n  q.\nr :-\n  s.\n");
    assert_eq!(folds(&mut editor), ["0-1", "2-3"]);
    editor.replace("kb.flr", range((1, 3), (1, 3)), ",\n  t");
    editor.replace("kb.flr", range((0, 0), (0, 0)), "a.\n");
    assert_eq!(folds(&mut editor), ["1-3", "4-5"]);
    editor.replace("kb.flr", range((0, 1), (0, 1)), "(b, ");
    assert_eq!(folds(&mut editor), ["1-3", "4-5"]);
    editor.send_changes("kb.flr", json!([{ "text": "c[m *-> v] :-\n  not q.\n" }]));
    assert_eq!(folds(&mut editor), ["0-1"]);
}

#[test]
fn a_selection_grows_from_the_name_to_the_file() {
    let text = "p('😀') :- q, ?X[ age -> f(old), b ].\nr.\n";
    let expected = [
        "old",
        "(old)",
        "f(old)",
        "age -> f(old)",
        "age -> f(old), b",
        "[ age -> f(old), b ]",
        "?X[ age -> f(old), b ]",
        "q, ?X[ age -> f(old), b ]",
        "p('😀') :- q, ?X[ age -> f(old), b ].",
        text,
    ];
    assert_eq!(selections(text, &[(0, 27), (0, 28), (0, 30)]), [expected; 3]);
    assert_eq!(selections(text, &[(1, 1), (2, 0)]), [vec!["r", "r.", text], vec![text]]);
    assert_eq!(selections("", &[(0, 0)]), [[""]]);
}

#[test]
fn a_selection_in_a_deep_term_skips_to_the_clause() {
    let clause = format!("p({}a{}).", "[".repeat(5000), "]".repeat(5000));
    let found = selections(&format!("{clause}\n"), &[(0, 5002)]).remove(0);
    assert_eq!((found.len(), &*found[1], &found[62]), (64, "[a]", &clause));
}

#[test]
fn structure_needs_an_open_document_a_language_and_a_place() {
    let mut editor = Editor::editing("p.\n");
    let outside = selection_params(&editor, &[(9, 0)]);
    assert_contains(&editor.refusal("textDocument/selectionRange", outside).1, "outside the document");

    let params = json!({ "textDocument": editor.document("notes.txt") });
    assert_contains(&editor.refusal("textDocument/foldingRange", params.clone()).1, "is not open");
    let notes = json!({ "uri": editor.uri("notes.txt"), "languageId": "text", "version": 1, "text": "p(\na).\n" });
    editor.notify("textDocument/didOpen", json!({ "textDocument": notes }));
    assert_eq!(editor.request("textDocument/foldingRange", params), Value::Null);
}

#[test]
fn a_very_long_document_is_not_parsed() {
    let mut editor = Editor::editing(&format!("p :-\n  q.\n{}", format!("// {:1020}\n", "").repeat(4096)));
    let params = json!({ "textDocument": editor.document("kb.flr") });
    assert_eq!(editor.request("textDocument/foldingRange", params), Value::Null);
}

#[test]
fn an_edit_during_a_parse_gives_no_stale_or_partial_folds() {
    const CLAUSES: usize = 5000;
    let mut editor = folding_lines(&"p :-\n  q.\n".repeat(CLAUSES));
    let id = editor.ask("textDocument/foldingRange", json!({ "textDocument": editor.document("kb.flr") }));
    editor.send_changes("kb.flr", json!([{ "range": range((0, 0), (2, 0)), "text": "" }]));
    let reply = editor.reply_to(id);
    match reply["result"].as_array() {
        Some(whole) => assert_eq!(whole.len(), CLAUSES),
        None => assert_eq!(reply["error"]["code"], -32801),
    }
    assert_eq!(folds(&mut editor).len(), CLAUSES - 1);
}

#[test]
fn tyruba_folds_and_selects_by_its_own_grammar() {
    let mut editor = folding_lines("");
    editor.open("kb.rub", "p :: String\nMODES\n  (F) IS NONDET\nEND\np(?x) :-\n  equals(?x, {\n    a).\n  }).\n");
    let document = editor.document("kb.rub");
    let found = editor.request("textDocument/foldingRange", json!({ "textDocument": document }));
    let lines: Vec<_> =
        found.as_array().unwrap().iter().map(|fold| format!("{}-{}", fold["startLine"], fold["endLine"])).collect();
    assert_eq!(lines, ["0-3", "1-2", "4-7", "5-7"]);

    let params = json!({ "textDocument": document, "positions": [position((2, 3))] });
    let selected = editor.request("textDocument/selectionRange", params);
    assert_eq!(selected[0]["range"], range((2, 3), (2, 4)));
    assert_eq!(selected[0]["parent"]["range"], range((2, 2), (2, 5)));
}
