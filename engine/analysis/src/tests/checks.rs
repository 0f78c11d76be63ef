use super::Project;

fn check(text: &str) -> Vec<String> {
    Project::new(&[("a.toy", text), ("there.toy", "")]).check(&["a.toy"])
}

/// The replacements that each diagnostic offers.
fn fixes(text: &str) -> Vec<Vec<String>> {
    let project = Project::new(&[("a.toy", text)]);
    let (_, found) = project.workspace.snapshot().diagnostics(&[project.root("a.toy")]).remove(0);
    found.iter().map(|found| found.fixes.iter().map(|fix| fix.edits[0].replacement.clone()).collect()).collect()
}

#[test]
fn a_variable_that_occurs_once_warns() {
    assert_eq!(check("p X if q X\np X if q X Y\n"), ["a.toy:2 singleton-variable: `Y` occurs only once"]);
}

#[test]
fn each_head_occurrence_of_an_unbound_variable_warns() {
    let warning = "a.toy:1 unbound-head-variable: `X` is in the head, but nothing in the body gives it a value";
    assert_eq!(check("p X X if q\np X X\n"), [warning, warning]);
}

#[test]
fn a_typo_is_offered_the_name_that_was_meant() {
    assert_eq!(fixes("p Name if q Name Nmae"), [["Name", "_Nmae"]]);
    assert_eq!(fixes("p Name if q Name NAME"), [["Name", "_NAME"]]);
}

#[test]
fn short_and_numbered_names_are_not_typos() {
    assert_eq!(fixes("p X Item1 if q X Y Item1 Item2"), [["_Y"], ["_Item2"]]);
}

#[test]
fn a_variable_from_a_macro_has_no_fix() {
    assert_eq!(fixes("p if q X@"), [[""; 0]]);
}

#[test]
fn a_load_of_no_file_warns() {
    let warning = "a.toy:2 missing-file: there is no file `gone` to load (looked for `gone.toy`)";
    assert_eq!(check("load there\nload gone\n"), [warning]);
}

#[test]
fn what_is_left_open_is_reported_on_the_last_line() {
    assert_eq!(check("set open\np\n\n"), ["a.toy:2 syntax: left open"]);
}

#[test]
fn what_cannot_run_is_noted_once_in_a_file() {
    let found = check(&format!("ask !jump\n{}p if !hop\n", "p if !jump\n".repeat(5000)));
    let notes =
        ["a.toy:1 unsupported: Florist cannot run jump yet", "a.toy:5002 unsupported: Florist cannot run hop yet"];
    assert_eq!(found, notes);
}

#[test]
fn a_panic_in_the_reader_costs_one_chunk() {
    let found = check(&format!("crash\n{}bad\n", "p if q\n".repeat(5000)));
    assert!(
        matches!(&found[..], [crash, bad] if crash.contains("a bug") && bad == "a.toy:5002 syntax: bad"),
        "{found:?}"
    );
}

#[test]
fn only_an_error_outside_queries_faults_the_program() {
    let fault = |text| {
        let project = Project::new(&[("a.toy", text)]);
        project.workspace.snapshot().program(project.root("a.toy")).fault().map(|fault| fault.message.clone())
    };
    assert_eq!(fault("ask\np X\nask\n"), None);
    assert_eq!(fault("ask\nbad\n").as_deref(), Some("bad"));
    assert_eq!(fault("set open\n").as_deref(), Some("left open"));
}
