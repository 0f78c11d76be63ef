//! Warns of variables that occur once, and of head variables that the body never mentions.

use florist_rules::{Language, Rule, Statement, StatementKind, VariablePlace, VariableUse};
use florist_syntax::{Code, Diagnostic, Severity};
use rustc_hash::FxHashMap;

use super::suggestions::slips_between;
use crate::text::ChunkText;

/// Looking for a typo compares every pair of variables, which a generated clause would make slow.
const MOST_USES_SEARCHED: usize = 200;

#[derive(Default)]
struct Tally {
    uses: usize,
    in_body: bool,
}

pub(super) fn check(language: &dyn Language, text: &ChunkText, statement: &Statement, found: &mut Vec<Diagnostic>) {
    let mut tallies: FxHashMap<&str, Tally> = FxHashMap::default();
    for variable in &statement.variables {
        let tally = tallies.entry(&variable.name).or_default();
        tally.uses += 1;
        tally.in_body |= variable.place == VariablePlace::Body;
    }
    for variable in &statement.variables {
        let tally = &tallies[variable.name.as_str()];
        if statement.checks.singletons && tally.uses == 1 {
            found.push(singleton(language, text, statement, variable));
        }
        if statement.checks.unbound_in_head && !tally.in_body {
            let message = match &statement.kind {
                StatementKind::Rule(Rule { body: None, .. }) => {
                    format!("`{}` is in a fact, which then holds for every value of it", variable.name)
                }
                _ => format!("`{}` is in the head, but nothing in the body gives it a value", variable.name),
            };
            found.push(Diagnostic::new(Severity::Warning, Code::UnboundHeadVariable, variable.span, message));
        }
    }
}

fn singleton(language: &dyn Language, text: &ChunkText, statement: &Statement, variable: &VariableUse) -> Diagnostic {
    let VariableUse { name, span, .. } = variable;
    let meant = probably_meant(name, &statement.variables);
    let message = match meant {
        Some(meant) => format!("`{name}` occurs only once; did you mean `{meant}`?"),
        None => format!("`{name}` occurs only once"),
    };
    let mut warning = Diagnostic::new(Severity::Warning, Code::SingletonVariable, *span, message);
    // A variable that a macro made has the span of the macro's use, which a fix must not overwrite.
    if text.slice(*span) != name {
        return warning;
    }
    if let Some(meant) = meant {
        warning = warning.with_fix(format!("Change to `{meant}`"), *span, meant);
    }
    let silenced = language.silenced_variable(name);
    warning.with_fix(format!("Write `{silenced}` if its value does not matter"), *span, silenced)
}

fn probably_meant<'a>(name: &str, variables: &'a [VariableUse]) -> Option<&'a str> {
    if variables.len() > MOST_USES_SEARCHED {
        return None;
    }
    let others = variables.iter().map(|other| other.name.as_str()).filter(|&other| other != name);
    others.filter_map(|other| Some((slips_between(name, other)?, other))).min().map(|(_, other)| other)
}
