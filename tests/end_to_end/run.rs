//! `florist run`.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use regex::Regex;
use serde_json::{Value, json};

use crate::support::{ENDLESS, Finished, Project, assert_contains, column};

fn run(program: &str, arguments: &[&str]) -> Finished {
    Project::new(&[("kb.flr", program)]).florist(&[&["run", "kb.flr"], arguments].concat())
}

fn run_json(program: &str, arguments: &[&str]) -> (Option<i32>, Vec<Value>) {
    let finished = run(program, &[&["--format", "json"], arguments].concat());
    (finished.status, finished.json_lines())
}

#[test]
fn text_shows_each_query_its_output_and_its_answers() {
    let program = "p(b, 2). p(a, 1).\nodd(c) :- \\naf odd(c).\n?- p(?X, ?Y).\n?- write(hello)@\\prolog.\n?- p(c, ?).\n";
    let finished = run(program, &["-e", "odd(?Z)"]);
    let expected = "\
?- p(?X, ?Y).

?X = a
?Y = 1

?X = b
?Y = 2

2 solution(s) in T seconds

Yes

?- write(hello)@\\prolog.
hello

Yes

?- p(c, ?).

No

odd(?Z)

?Z = c  - undefined

1 solution(s) in T seconds

Yes
";
    assert_eq!(Regex::new(r"\d+\.\d{3}").unwrap().replace_all(&finished.output, "T"), expected);
    assert_eq!((finished.status, finished.errors.as_str()), (Some(0), ""));
}

#[test]
fn json_events_come_in_order_and_rules_may_follow_queries() {
    let (status, events) = run_json("\n?- write(hi)@\\prolog, p(?X).\np(a).\n", &["-e", "?- p(b)."]);
    let answers = json!([{ "bindings": { "?X": "a" }, "truth": "true" }]);
    let expected = [
        json!({ "event": "output", "text": "hi" }),
        json!({ "event": "query", "line": 2, "query": "write(hi)@\\prolog, p(?X)", "status": "ok", "answers": answers }),
        json!({ "event": "query", "line": null, "query": "p(b)", "status": "ok", "answers": [] }),
    ];
    assert_eq!((status, events), (Some(0), expected.to_vec()));
}

#[test]
fn queries_of_included_files_run_without_an_event() {
    let project = Project::new(&[("kb.flr", "#include \"a.flh\"\n?- p.\n"), ("a.flh", "p.\n?- write(in)@\\prolog.\n")]);
    let events = project.florist(&["run", "--format", "json", "kb.flr"]).json_lines();
    assert_eq!(column(&events, "event"), ["output", "query"]);
}

#[test]
fn the_next_query_runs_after_one_that_is_broken_or_throws() {
    let (status, events) = run_json("p(a).\n?- p(, a).\n?- ?X \\is a + 1.\n?- p(a).\n", &["-e", "p(a", "-e", "p(a)"]);
    assert_eq!(column(&events, "status"), ["error", "error", "ok", "error", "ok"]);
    assert_contains(events[0]["message"].as_str().unwrap(), "the query has an error at kb.flr:2:6");
    assert_eq!((&events[1]["location"]["file"], &events[1]["location"]["line"]), (&json!("kb.flr"), &json!(3)));
    assert_contains(events[3]["message"].as_str().unwrap(), "the query has an error at column");
    assert_eq!(status, Some(1));
}

#[test]
fn no_query_runs_in_a_program_with_a_broken_rule() {
    let finished = run("?- write(ran)@\\prolog.\np(a, , b).\n", &["--format", "json", "-e", "q"]);
    let events = finished.json_lines();
    assert_eq!(column(&events, "status"), ["error", "error"]);
    assert_contains(events[1]["message"].as_str().unwrap(), "the program has an error at kb.flr:2:6");
    assert_contains(&finished.errors, "error[syntax]");
    assert_eq!(finished.status, Some(1));
}

#[test]
fn a_run_time_error_shows_its_place() {
    let finished = run("%next(?X, ?Y) :-\n    ?Y \\is ?X + 1.\n?- %next(a, ?Y).\n", &[]);
    assert_contains(&finished.errors, "--> kb.flr:2:5");
    assert_contains(&finished.errors, "2 |     ?Y \\is ?X + 1.");
}

#[test]
fn warnings_go_to_standard_error_and_fail_nothing() {
    let finished = run("p :- q(?X).\nq(a).\n", &["--format", "json", "-e", "p"]);
    assert_contains(&finished.errors, "singleton-variable");
    assert_eq!((finished.status, column(&finished.json_lines(), "status")), (Some(0), vec![json!("ok")]));
}

#[test]
fn limits_stop_one_query_each() {
    let (status, events) = run_json(ENDLESS, &["--timeout", "0.2", "-e", "1 = 1"]);
    assert_eq!((status, column(&events, "status")), (Some(1), vec![json!("limit"), json!("ok")]));
    let (_, events) = run_json("n(0).\nn(?M) :- n(?N), ?M \\is ?N + 1.\n?- n(?N), ?N < 0.\n", &["--memory", "8"]);
    assert_eq!(events[0]["status"], "limit");
    assert_contains(events[0]["message"].as_str().unwrap(), "memory");
}

#[test]
fn output_comes_as_it_happens_and_a_closed_pipe_ends_the_query() {
    let project = Project::new(&[("kb.flr", "%chat :- writeln(hello)@\\prolog, %chat.\n?- %chat.\n")]);
    let mut child = project.command(&["run", "kb.flr"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    assert_eq!(BufReader::new(child.stdout.take().unwrap()).lines().nth(1).unwrap().unwrap(), "hello");
    let finished = child.wait_with_output().unwrap();
    assert_eq!((finished.status.code(), finished.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_wrong_call_or_an_unreadable_file_has_status_2() {
    let missing = Project::new(&[]).florist(&["run", "gone.flr"]);
    assert_eq!(
        (missing.status, missing.errors.as_str()),
        (Some(2), "error: cannot read gone.flr: there is no such file\n")
    );
    let wrong = run("", &["--timeout", "-1"]);
    assert_eq!(wrong.status, Some(2));
    assert_contains(&wrong.errors, "a number of seconds above 0");
}

#[test]
fn line_ends_make_no_difference() {
    let program = "// Limits.\n#define LIMIT \\\n  3\nbelow(?N) :- ?N < LIMIT. // Strictly.\n\n?- ?N = 2, below(?N).\n";
    for line_end in ["\n", "\r\n", "\r"] {
        let project = Project::new(&[("kb.flr", &program.replace('\n', line_end))]);
        let events = project.florist(&["run", "--format", "json", "kb.flr"]).json_lines();
        assert_eq!(column(&events, "line"), [6], "{line_end:?}");
        assert_eq!(events[0]["answers"][0]["bindings"]["?N"], "2", "{line_end:?}");
    }
}
