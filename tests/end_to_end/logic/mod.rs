//! Flora-2's logic beyond plain rules, run for its answers.

mod delays;
mod denial;
mod functions;
mod typed;

use serde_json::Value;

use crate::support::Project;

/// Checks each query against its answers: the values of one are joined by `,`, and the answers by a space.
#[track_caller]
fn answers(program: &str, cases: &[(&str, &str)]) {
    let queries: String = cases.iter().map(|(query, _)| format!("?- {query}.\n")).collect();
    let project = Project::new(&[("kb.flr", &format!("{program}\n{queries}"))]);
    let results = project.florist(&["run", "kb.flr", "--language", "flora", "--format", "json"]).json_lines();
    let found: Vec<_> = cases.iter().zip(&results).map(|((query, _), result)| (*query, summary(result))).collect();
    let expected: Vec<_> = cases.iter().map(|(query, answers)| (*query, (*answers).to_owned())).collect();
    assert_eq!(found, expected);
}

fn summary(result: &Value) -> String {
    if let Some(message) = result["message"].as_str() {
        return message.to_owned();
    }
    let row = |answer: &Value| {
        let values: Vec<_> =
            answer["bindings"].as_object().unwrap().values().map(|value| value.as_str().unwrap()).collect();
        let values = if values.is_empty() { "yes".to_owned() } else { values.join(",") };
        if answer["truth"] == "true" { values } else { format!("{values}(undefined)") }
    };
    let mut rows: Vec<_> = result["answers"].as_array().unwrap().iter().map(row).collect();
    rows.sort();
    if rows.is_empty() { "no".to_owned() } else { rows.join(" ") }
}
