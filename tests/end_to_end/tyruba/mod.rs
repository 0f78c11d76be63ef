//! TyRuBa, beyond what its cases cover.

mod checking;
mod editing;
mod running;

use crate::support::Project;

/// A line for each query: its answers with `|` between them, or its error.
fn answers(program: &str) -> Vec<String> {
    let events = Project::new(&[("kb.rub", program)]).florist(&["run", "--format", "json", "kb.rub"]).json_lines();
    let line = |event: &serde_json::Value| {
        let answer = |answer: &serde_json::Value| {
            let values = answer["bindings"].as_object().unwrap().iter();
            let mut values: Vec<_> =
                values.map(|(name, value)| format!("{name}={}", value.as_str().unwrap())).collect();
            values.sort();
            if values.is_empty() { "yes".to_owned() } else { values.join(" ") }
        };
        let answers = || event["answers"].as_array().unwrap().iter().map(answer).collect::<Vec<_>>().join(" | ");
        event["message"].as_str().or(event["text"].as_str()).map_or_else(answers, str::to_owned)
    };
    events.iter().map(line).collect()
}
