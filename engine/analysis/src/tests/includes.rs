use super::Project;

#[test]
fn an_error_in_an_included_file_is_reported_there_once() {
    let project = Project::new(&[
        ("a.toy", "include lib/c.toy\nset x\ninclude lib/c.toy\n"),
        ("b.toy", "include lib/../lib/c.toy\n"),
        ("lib/c.toy", "p\nbad\n"),
    ]);
    assert_eq!(project.check(&["a.toy", "b.toy", "lib/c.toy"]), ["c.toy:2 syntax: bad"]);
}

#[test]
fn an_included_file_is_checked_in_its_program_and_not_alone() {
    let project = Project::new(&[("part.toy", "unless ready bad\n"), ("whole.toy", "set ready\ninclude part.toy\n")]);
    assert_eq!(project.check(&["part.toy"]), ["part.toy:1 syntax: bad"]);
    assert_eq!(project.check(&["part.toy", "whole.toy"]), [""; 0]);
}

#[test]
fn missing_and_unreadable_files_are_told_apart() {
    let project = Project::new(&[("a.toy", "include gone.toy\ninclude locked.toy\n")]);
    assert_eq!(
        project.check(&["a.toy"]),
        ["a.toy:1 syntax: Missing", "a.toy:2 syntax: Unreadable(\"permission denied\")"]
    );
}

#[test]
fn a_cycle_is_an_error_at_each_include_that_enters_it() {
    let project = Project::new(&[("a.toy", "include b.toy\ninclude a.toy\nbad\n"), ("b.toy", "include a.toy\n")]);
    assert_eq!(
        project.check(&["a.toy"]),
        ["a.toy:1 syntax: TooDeep", "a.toy:2 syntax: TooDeep", "a.toy:3 syntax: bad"]
    );
}

#[test]
fn guards_let_files_include_each_other() {
    let project = Project::new(&[
        ("a.toy", "set a\nunless b include b.toy\n"),
        ("b.toy", "set b\nunless a include a.toy\nbad\n"),
    ]);
    assert_eq!(project.check(&["a.toy", "b.toy"]), ["b.toy:3 syntax: bad"]);
}

#[test]
fn the_program_has_included_statements_in_place() {
    let padding = "\n".repeat(40_000);
    let project = Project::new(&[("a.toy", &format!("p\ninclude b.toy\n{padding}ask r\n")), ("b.toy", "\r\nask q\n")]);
    let program = project.workspace.snapshot().program(project.root("a.toy"));
    let found: Vec<_> =
        program.statements().map(|it| (program.text_of(it), it.file_name, it.line, it.is_included)).collect();
    assert_eq!(found, [("p", "a.toy", 1, false), ("ask q", "b.toy", 2, true), ("ask r", "a.toy", 40_003, false)]);
}

#[test]
fn includes_that_multiply_are_refused() {
    let project = Project::new(&[("40.toy", "p\n")]);
    for level in 0..40 {
        project.write(&format!("{level}.toy"), &format!("include {}.toy\n", level + 1).repeat(2));
    }
    let program = project.workspace.snapshot().program(project.root("0.toy"));
    assert!(program.fault().unwrap().message.contains("more than 100000 times"));
}

#[test]
fn changes_on_disk_are_seen_after_a_refresh() {
    let mut project = Project::new(&[("a.toy", "include b.toy\n")]);
    assert_eq!(project.check(&["a.toy"]), ["a.toy:1 syntax: Missing"]);
    project.write("b.toy", "bad\n");
    assert!(project.workspace.refresh());
    assert_eq!(project.check(&["a.toy"]), ["b.toy:1 syntax: bad"]);
    assert!(!project.workspace.refresh());
}
