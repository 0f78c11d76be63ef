use florist_flora::Flora;
use florist_rules::{VariablePlace, VariableUse};

use crate::{CLASSIC, TODAY, check, read};

#[track_caller]
fn warns(language: &Flora, cases: &[(&str, &str)]) {
    check(cases, |text| {
        let statement = read(language, text).statements.pop().unwrap();
        let mut warnings = Vec::new();
        for used in &statement.variables {
            let same: Vec<&VariableUse> = statement.variables.iter().filter(|other| other.name == used.name).collect();
            if statement.checks.singletons && same.len() == 1 {
                warnings.push(format!("single {}", used.name));
            }
            if statement.checks.unbound_in_head && same.iter().all(|other| other.place == VariablePlace::Head) {
                warnings.push(format!("unbound {}", used.name));
            }
        }
        warnings.join(", ")
    });
}

#[test]
fn the_count_is_textual() {
    warns(
        TODAY,
        &[
            ("p(?X, ?_Y, ?) :- q(?X) ; r(?Z).", "single ?Z"),
            ("p :- ?O[a -> 1, b -> 2].", "single ?O"),
            ("p :- {q, r}(?X).", ""),
            ("p(?X, ?X).", "unbound ?X, unbound ?X"),
            ("p(?N, ?T) :- ?T = sum{?N | q(?N)}.", "single ?N, unbound ?N"),
            ("p :- exists(?X)^q(?X), r(?X).", "single ?X"),
            (r"\udf f(?X) := ?Y \if g(?X).", "single ?Y, unbound ?Y"),
            (r"\udf f(?X) := ?X.", ""),
            ("@{t(?X, ?Y)} p :- q(?X).", ""),
            ("?- p(?X).", ""),
            ("@!{l} !- p(?X).", ""),
        ],
    );
    warns(CLASSIC, &[("p(?X, ?X, ?Y).", "single ?Y"), ("p(?X, ?X) :- q.", "unbound ?X, unbound ?X")]);
}
