//! `florist --check`.

use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::{Finished, Project, assert_contains, column};

const CLEAN: &str = "parent(ann, bob).\n";
const SINGLETON: &str = "parent('Zoë', bob).\nhas_child(?P) :- parent(?P, ?Child).\n";
const BROKEN: &str = "parent(ann, , bob).\n";

fn check_json(project: &Project, arguments: &[&str]) -> Vec<Value> {
    project.florist(&[&["--check", "--format", "json"], arguments].concat()).json_lines()
}

#[test]
fn text_shows_the_source_the_fix_and_a_summary() {
    let finished = Project::new(&[("kb.flr", SINGLETON)]).florist(&["--check"]);
    let expected = "\
warning[singleton-variable]: `?Child` occurs only once
 --> kb.flr:2:29
  |
2 | has_child(?P) :- parent(?P, ?Child).
  |                             ^^^^^^
  |
  = help: Write `?_Child` if its value does not matter

Checked 1 file: 1 warning.
";
    assert_eq!((finished.status, finished.output.as_str()), (Some(0), expected));
}

#[test]
fn json_counts_columns_in_characters_whatever_the_encoding() {
    let text = "q(a).\r\np('é€') :- q(?X).\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let project = Project::new(&[]);
    for bytes in [text.as_bytes(), &utf16, b"q(a).\rp('\xe9\x80') :- q(?X)."] {
        project.write("KB.FLR", bytes);
        let expected = json!({
            "file": "KB.FLR", "line": 2, "column": 14, "end_line": 2, "end_column": 16,
            "severity": "warning", "code": "singleton-variable", "message": "`?X` occurs only once",
        });
        assert_eq!(check_json(&project, &[]), [expected]);
    }
}

#[test]
fn the_status_tells_errors_from_warnings_and_notes() {
    let project = Project::new(&[("warns.flr", SINGLETON), ("fails.flr", BROKEN), ("notes.flr", "?- insert{p(a)}.\n")]);
    let status = |arguments: &[&str]| project.florist(arguments).status;
    assert_eq!(status(&["check", "warns.flr"]), Some(0));
    assert_eq!(status(&["--deny-warnings", "--check", "warns.flr"]), Some(1));
    assert_eq!(status(&["--check", "fails.flr"]), Some(1));
    assert_eq!(status(&["--check", "--deny-warnings", "notes.flr"]), Some(0));
}

#[test]
fn notes_are_shown_on_request_and_in_json() {
    let project = Project::new(&[("notes.flr", "?- why{p(a)}.\n")]);
    assert!(!project.florist(&["--check"]).output.contains("unsupported"));
    assert_contains(&project.florist(&["--check", "--notes"]).output, "note[unsupported]");
    assert_eq!(column(&check_json(&project, &[]), "severity"), ["note"]);
}

#[test]
fn folders_are_searched_in_order_without_what_is_ignored() {
    let names = ["z.flr", "a/b.ergo", "m.flh", "build/x.flr", "notes.txt"];
    let project = Project::new(&names.map(|name| (name, BROKEN)));
    project.write(".gitignore", "build/\n");
    assert_eq!(column(&check_json(&project, &[".", "z.flr"]), "file"), ["a/b.ergo", "m.flh", "z.flr"]);
    assert_eq!(column(&check_json(&project, &["build/x.flr"]), "file"), ["build/x.flr"]);
}

#[test]
fn an_included_file_is_checked_once_as_part_of_its_program() {
    let program = "#define READY\n#include \"lib/part.flh\"\n";
    let part = format!("#ifndef READY\n{BROKEN}#endif\n{SINGLETON}");
    let project = Project::new(&[("a.flr", program), ("b.flr", program), ("lib/part.flh", &part)]);
    let found = check_json(&project, &[]);
    assert_eq!((column(&found, "file"), column(&found, "line")), (vec![json!("lib/part.flh")], vec![json!(5)]));
}

#[test]
fn guards_end_a_cycle_of_includes_and_without_them_it_is_an_error() {
    let guarded = "#ifndef SEEN\n#define SEEN\n#include \"guarded.flr\"\n#endif\n";
    let project = Project::new(&[("guarded.flr", guarded), ("endless.flr", &"#include \"endless.flr\"\n".repeat(2))]);
    assert_eq!(column(&check_json(&project, &[]), "file"), ["endless.flr", "endless.flr"]);
}

#[cfg(unix)]
#[test]
fn a_pipe_is_refused_rather_than_waited_for() {
    let project = Project::new(&[("kb.flr", "#include \"pipe.flh\"\n")]);
    assert!(Command::new("mkfifo").arg(project.path("pipe.flh")).status().unwrap().success());
    let finished = project.florist(&["--check"]);
    assert_contains(&finished.errors, "cannot read pipe.flh: it is a device or a pipe");
    assert_contains(&finished.output, "kb.flr:1:");
}

#[test]
fn an_unreadable_file_does_not_stop_the_others() {
    let finished =
        Project::new(&[("kb.flr", BROKEN), ("a.txt", "")]).florist(&["--check", "gone.flr", "a.txt", "kb.flr"]);
    assert_eq!(finished.status, Some(2));
    assert_contains(&finished.errors, "error: cannot read gone.flr: there is no such file");
    assert_contains(&finished.errors, "error: cannot tell the language of a.txt");
    assert_contains(&finished.output, "Checked 1 file: 1 error.");
}

#[test]
fn the_flag_beats_the_settings_and_the_settings_beat_the_tokens() {
    let project = Project::new(&[("kb.flr", "car[wheels *=> number].\n")]);
    assert_eq!(project.florist(&["--check"]).status, Some(0));
    project.write("florist.toml", "language = \"flora\"\n");
    assert_eq!(project.florist(&["--check"]).status, Some(1));
    assert_eq!(project.florist(&["--check", "--language", "flora-classic"]).status, Some(0));
}

#[test]
fn bad_settings_are_shown_in_place() {
    let finished = Project::new(&[("kb.flr", CLEAN), ("florist.toml", "language = \"fauna\"\n")]).florist(&["--check"]);
    assert_eq!(finished.status, Some(1));
    assert_contains(&finished.output, "there is no language `fauna`");
    assert_contains(&finished.output, "florist.toml:1:12");
}

#[cfg(unix)]
#[test]
fn github_annotations_are_escaped() {
    let finished = Project::new(&[("a,b:100%\n.flr", SINGLETON)]).florist(&["--check", "--format", "github"]);
    let place = "file=a%2Cb%3A100%25%0A.flr,line=2,endLine=2,col=29,endColumn=35";
    assert_eq!(finished.output, format!("::warning {place},title=singleton-variable::`?Child` occurs only once\n"));
}

#[test]
fn sarif_has_rules_regions_and_fixes() {
    let finished = Project::new(&[("my kb/é.flr", SINGLETON)]).florist(&["--check", "--format", "sarif"]);
    let log: Value = serde_json::from_str(&finished.output).unwrap();
    assert_eq!(log["version"], "2.1.0");
    assert_eq!(column(log["runs"][0]["tool"]["driver"]["rules"].as_array().unwrap(), "id"), ["singleton-variable"]);
    let result = &log["runs"][0]["results"][0];
    let region = json!({ "startLine": 2, "startColumn": 29, "endLine": 2, "endColumn": 35 });
    let location = json!({ "artifactLocation": { "uri": "my%20kb/%C3%A9.flr" }, "region": region });
    assert_eq!(result["locations"], json!([{ "physicalLocation": location }]));
    assert_eq!(result["fixes"][0]["artifactChanges"][0]["replacements"][0]["insertedContent"]["text"], "?_Child");
}

#[test]
fn control_characters_are_shown_and_long_lines_are_cut() {
    let filler = "q(a), ".repeat(500);
    let text = format!("p :- {filler}q('\u{1b}[2J\u{9b}', ?X), {filler}r.\n");
    let output = Project::new(&[("kb.flr", &text)]).florist(&["--check"]).output;
    assert_contains(&output, "kb.flr:1:3017");
    assert_contains(&output, "q('␛[2J\u{fffd}', ?X)");
    assert!(output.lines().all(|line| line.chars().count() < 140), "{output}");
}

#[test]
fn colour_can_be_forced_and_forbidden() {
    let project = Project::new(&[("kb.flr", BROKEN)]);
    let mut command = project.command(&["--check"]);
    assert!(Finished::of(command.env("CLICOLOR_FORCE", "1")).output.contains('\u{1b}'));
    assert!(!Finished::of(command.env("NO_COLOR", "1")).output.contains('\u{1b}'));
}

#[test]
fn a_closed_pipe_ends_the_output_quietly() {
    let project = Project::new(&[("kb.flr", &SINGLETON.repeat(2000))]);
    let mut child = project.command(&["--check"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let finished = child.wait_with_output().unwrap();
    assert_eq!((finished.status.code(), finished.stderr), (Some(0), Vec::new()));
}

#[test]
fn checking_runs_nothing() {
    let finished = Project::new(&[("kb.flr", "?- writeln(ran)@\\prolog.\n")]).florist(&["--check"]);
    assert_eq!(finished.output, "Checked 1 file: no problems.\n");
}

#[test]
fn both_programs_explain_themselves() {
    let project = Project::new(&[]);
    let version = Finished::of(Command::new(env!("CARGO_BIN_EXE_lsp")).arg("--version"));
    assert_eq!(version.output, format!("florist {}\n", env!("CARGO_PKG_VERSION")));
    assert_contains(&project.florist(&["--help"]).output, "--check");
    let wrong = project.florist(&["--check", "--language", "cobol"]);
    assert_eq!(wrong.status, Some(2));
    assert_contains(&wrong.errors, "flora-classic");
}
