//! Programs that load others.

use serde_json::json;

use crate::support::{Editor, Project, assert_contains};

#[test]
fn an_error_in_a_loaded_file_is_placed_there() {
    let project =
        Project::new(&[("kb.flr", "?- ['lib/part'>>m].\n?- p(a)@m.\n"), ("lib/part.flr", "\np(?X) :- ?X > 1.\n")]);
    let finished = project.florist(&["run", "kb.flr"]);
    assert_contains(&(finished.output + &finished.errors), "part.flr:2:10");
}

#[test]
fn a_file_that_is_broken_or_loads_itself_is_an_error() {
    let files =
        [("kb.flr", "p.\n?- [bad].\n?- p.\n?- [again>>m].\n"), ("bad.flr", "q(."), ("again.flr", "?- [again>>m].")];
    let events = Project::new(&files).florist(&["run", "--format", "json", "kb.flr"]).json_lines();
    assert_contains(events[0]["message"].as_str().unwrap(), "`bad` has an error at bad.flr:1:3");
    assert_eq!(events[1]["answers"].as_array().unwrap().len(), 1);
    assert_contains(events[2]["message"].as_str().unwrap(), "does it load itself?");
}

#[test]
fn a_lens_runs_after_the_loads_and_updates_above_it_with_unsaved_text() {
    let mut editor = Editor::start(&[("part.flr", "p(saved).")]);
    editor.open("part.flr", "p(unsaved).");
    editor.open("kb.flr", "?- [part>>m].\n?- insert{p(above)@m}.\n?- p(?X)@m.\n?- insert{p(below)@m}.\n");
    let argument = json!({ "uri": editor.uri("kb.flr"), "position": { "line": 2, "character": 0 } });
    let result =
        editor.request("workspace/executeCommand", json!({ "command": "florist.runQuery", "arguments": [argument] }));
    let found: Vec<_> = result["answers"].as_array().unwrap().iter().map(|answer| &answer["bindings"]["?X"]).collect();
    assert_eq!(found, ["above", "unsaved"], "{result}");
}
