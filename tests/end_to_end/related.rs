//! The other places that a diagnostic rests on, in each format.

use serde_json::{Value, json};

use crate::support::{Editor, Project, assert_contains, range};

const FILES: &[(&str, &str)] =
    &[("kb.flr", "#include \"part.flh\"\n?- parnet(?, ?).\n"), ("part.flh", "\nq('😀'). parent(a, b).\n")];
const MESSAGE: &str = "`parent/2` is defined here";

fn check(format: &str) -> String {
    Project::new(FILES).florist(&["--check", "--format", format]).output
}

#[test]
fn text_shows_the_line() {
    assert_contains(&check("text"), &format!("note: {MESSAGE}\n --> part.flh:2:9\n  |\n2 | q('😀'). parent(a, b).\n"));
}

#[test]
fn json_has_a_list() {
    let place =
        json!({ "file": "part.flh", "line": 2, "column": 9, "end_line": 2, "end_column": 15, "message": MESSAGE });
    assert_eq!(serde_json::from_str::<Value>(&check("json")).unwrap()["related"], json!([place]));
}

#[test]
fn an_annotation_has_a_further_line() {
    assert!(check("github").ends_with(&format!("did you mean `parent`?%0Apart.flh:2:9: {MESSAGE}\n")));
}

#[test]
fn sarif_has_related_locations() {
    let log: Value = serde_json::from_str(&check("sarif")).unwrap();
    let region = json!({ "startLine": 2, "startColumn": 9, "endLine": 2, "endColumn": 15 });
    let location = json!({ "artifactLocation": { "uri": "part.flh" }, "region": region });
    let expected = json!([{ "id": 1, "physicalLocation": location, "message": { "text": MESSAGE } }]);
    assert_eq!(log["runs"][0]["results"][0]["relatedLocations"], expected);
}

#[test]
fn the_server_points_into_other_files_and_follows_edits() {
    let mut editor = Editor::start(FILES);
    let found = editor.open("kb.flr", FILES[0].1);
    let location = json!({ "uri": editor.uri("part.flh"), "range": range((1, 9), (1, 15)) });
    assert_eq!(found[0]["relatedInformation"], json!([{ "location": location, "message": MESSAGE }]));

    editor.open("untitled:one", "?- p(?, ?).\np(a).\n");
    let found = editor.replace("untitled:one", range((1, 0), (1, 0)), "\n");
    let location = json!({ "uri": "untitled:one", "range": range((2, 0), (2, 1)) });
    assert_eq!(found[0]["relatedInformation"][0]["location"], location);
}
