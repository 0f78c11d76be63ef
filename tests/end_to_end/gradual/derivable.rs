//! What the checker calls a wrong type, the engine can derive.

use std::cell::Cell;
use std::fmt::Write;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::support::{Project, column};

const CLASSES: &[&str] = &["a", "b", "c"];
const OBJECTS: &[&str] = &["o1", "o2", "o3"];
const METHODS: &[&str] = &["m", "n"];
const TYPES: &[&str] =
    &["a", "b", "c", r"\integer", r"\number", r"\symbol", r"\string", r"(a ; \integer)", "(a, b)", "(a - b)"];
const VALUES: &[&str] = &["o1", "o2", "o3", "7", "2.5", r#""text"^^\string"#, "f(1)"];

const FITS: &str = r"
fits(?V, ?T) :- isatom{?T}, ?V:?T.
fits(?V, (?A ; ?B)) :- ?V:?A ; ?V:?B.
fits(?V, (?A, ?B)) :- ?V:?A, ?V:?B.
fits(?V, (?A - ?B)) :- ?V:?A, \naf ?V:?B.
";

#[derive(Clone, Debug)]
enum Line {
    Other(String),
    /// It gives `?O` the value `?V` for each answer of the body.
    Value {
        written: String,
        method: &'static str,
        body: String,
        is_default: bool,
        is_fact: bool,
    },
}

fn other() -> impl Strategy<Value = String> {
    let (class, object) = (|| select(CLASSES), || select(OBJECTS));
    prop_oneof![
        2 => (class(), class()).prop_map(|(lower, upper)| format!("{lower}::{upper}.")),
        8 => (object(), class()).prop_map(|(object, class)| format!("{object}:{class}.")),
        1 => (select(VALUES), class()).prop_map(|(value, class)| format!("{value}:{class}.")),
        6 => (class(), select(METHODS), select(TYPES)).prop_map(|(class, method, of)| format!("{class}[|{method} => {of}|].")),
        1 => (object(), select(METHODS), select(TYPES)).prop_map(|(object, method, of)| format!("{object}[{method} => {of}].")),
        4 => select(VALUES).prop_map(|value| format!("p({value}).")),
        1 => class().prop_map(|class| format!("?X:{class} :- p(?X).")),
    ]
}

fn value() -> impl Strategy<Value = Line> {
    let fact = (select(OBJECTS), select(METHODS), select(VALUES)).prop_map(|(object, method, value)| Line::Value {
        written: format!("{object}[{method} -> {value}]."),
        method,
        body: format!("?O = {object}, ?V = {value}"),
        is_default: false,
        is_fact: true,
    });
    let default = (select(CLASSES), select(METHODS), select(VALUES)).prop_map(|(class, method, value)| Line::Value {
        written: format!("{class}[|{method} -> {value}|]."),
        method,
        body: format!("?O = {class}, ?V = {value}"),
        is_default: true,
        is_fact: true,
    });
    let source = prop_oneof![
        Just("p(?V)".to_owned()),
        Just(r"p(?N), isnumber{?N}, ?V \is ?N / 2".to_owned()),
        Just("?V = count{?X | p(?X)}".to_owned()),
        select(CLASSES).prop_map(|class| format!("?V:{class}")),
        select(METHODS).prop_map(|method| format!("?O[{method} -> ?V]")),
        select(VALUES).prop_map(|value| format!("?V = {value}")),
    ];
    let rule = (select(CLASSES), select(METHODS), source).prop_map(|(class, method, source)| {
        let body = format!("?O:{class}, {source}");
        Line::Value {
            written: format!("?O[{method} -> ?V] :- {body}."),
            method,
            body,
            is_default: false,
            is_fact: false,
        }
    });
    prop_oneof![4 => fact, 1 => default, 3 => rule]
}

/// How many of the line's conclusions break a signature, and how many break none.
fn conclusions(project: &Project, method: &str, body: &str, is_default: bool) -> (usize, usize) {
    let signature = if is_default { format!("?O[|{method} => ?T|]") } else { format!("?O[{method} => ?T]") };
    let mut oracle = format!("#include \"kb.flr\"{FITS}concluded(?O, ?V) :- {body}.\n");
    writeln!(oracle, r"broken(?O, ?V) :- concluded(?O, ?V), {signature}, \naf fits(?V, ?T).").unwrap();
    project.write("oracle.flr", oracle + "?- broken(?O, ?V).\n?- concluded(?O, ?V), \\naf broken(?O, ?V).\n");
    let events = project.florist(&["run", "--format", "json", "oracle.flr"]).json_lines();
    assert!(events.len() == 2 && events.iter().all(|event| event["status"] == "ok"), "{events:?}");
    let truths = |query: usize| column(events[query]["answers"].as_array().unwrap(), "truth");
    (truths(0).len(), truths(1).iter().filter(|truth| *truth == "true").count())
}

#[test]
fn a_reported_type_is_violated_by_every_conclusion_of_its_line() {
    let config = Config { cases: 60, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() };
    let lines = prop::collection::vec(prop_oneof![2 => other().prop_map(Line::Other), 1 => value()], 10..24);
    let (by_facts, by_rules) = (Cell::new(0), Cell::new(0));
    let outcome = TestRunner::new(config).run(&lines, |lines| {
        let text: Vec<_> =
            lines.iter().map(|(Line::Other(written) | Line::Value { written, .. })| written.as_str()).collect();
        let project = Project::new(&[("kb.flr", &(text.join("\n") + "\n"))]);
        let found = project.florist(&["--check", "--format", "json", "kb.flr"]).json_lines();
        for found in found.iter().filter(|found| found["code"] == "type") {
            let line = &lines[usize::try_from(found["line"].as_u64().unwrap()).unwrap() - 1];
            let Line::Value { method, body, is_default, is_fact, .. } = line else { panic!("{found}") };
            let (broken, sound) = conclusions(&project, method, body, *is_default);
            // A rule whose body has no answers concludes nothing, right or wrong.
            prop_assert!(sound == 0 && (broken > 0 || !is_fact), "{}\n{}", found, text.join("\n"));
            if *is_fact { &by_facts } else { &by_rules }.update(|count| count + usize::from(broken > 0));
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(
        by_facts.get() >= 20 && by_rules.get() >= 10,
        "{by_facts:?} and {by_rules:?} violations are too few to tell"
    );
}
