//! Saying why a statement does not meet a mode.

use florist_rules::{Atom, Binding, Mode, Reduction, Variable};
use florist_syntax::{Code, Span};

use super::formula::Kind;
use super::planner::{Blocked, Plan};
use crate::mandatory::clause::Clause;
use crate::mandatory::finding::Finding;
use crate::mandatory::schema::Predicate;

pub(super) fn when_called(predicate: &Predicate, bindings: &[Binding]) -> String {
    format!(" when `{}` is called as {}", predicate.symbol().name, pattern(bindings))
}

fn pattern(bindings: &[Binding]) -> String {
    let letters: Vec<_> = bindings.iter().map(|&binding| if binding == Binding::Bound { "B" } else { "F" }).collect();
    format!("({})", letters.join(","))
}

/// `context` goes on from "nothing binds it first".
pub(super) fn blocked(clause: Clause<'_>, Blocked { formula, missing }: &Blocked<'_>, context: &str) -> Finding {
    let occurrence = clause.occurrence(formula.span, missing[0]);
    let (subject, advice) = match &formula.kind {
        Kind::Call(_, predicate) => {
            let modes: Vec<_> = predicate.declaration.modes.iter().map(|mode| pattern(&mode.bindings)).collect();
            let name = &predicate.symbol().name;
            (format!("`{name}`"), format!("; `{name}` takes {}", modes.join(" or ")))
        }
        Kind::Not(_) => ("the negation".to_owned(), "; quantify it if any value will do".to_owned()),
        Kind::Test(_) => ("the test".to_owned(), "; quantify it if any value will do".to_owned()),
        Kind::Collect(aggregate, _) => {
            let subject = if aggregate.reduction == Reduction::Count { "the count" } else { "the collection" };
            (subject.to_owned(), "; put it in the template or quantify it if any value will do".to_owned())
        }
        _ => ("the quantifier".to_owned(), String::new()),
    };
    let advice = if context.contains(';') { "" } else { &advice };
    let message = match occurrence {
        Some(variable) => {
            format!("{subject} needs `{}` bound, but nothing binds it first{context}{advice}", variable.name)
        }
        None => format!("{subject} needs a value in place of `?`{advice}"),
    };
    let finding = Finding::error(Code::Mode, occurrence.map_or(formula.span, |it| it.span), message);
    if let Kind::Call(_, predicate) = &formula.kind { finding.resting_on(predicate.symbol()) } else { finding }
}

pub(super) fn no_case(switch: Span, when: &str) -> Finding {
    Finding::error(Code::Mode, switch, format!("no case of this switch fits{when}"))
}

pub(super) fn unbound_output(
    clause: Clause<'_>,
    head: &Atom,
    output: Variable,
    body: Option<&Plan<'_>>,
    predicate: &Predicate,
    mode: &Mode,
) -> Finding {
    let (name, when) = (clause.name_of(output), when_called(predicate, &mode.bindings));
    let branches = body.filter(|body| matches!(body.formula.kind, Kind::Any(_))).map_or(&[][..], |body| &body.parts);
    let message = if branches.iter().any(|branch| branch.binds.contains(&output)) {
        format!("only some of the branches bind `{name}`{when}")
    } else {
        format!("nothing binds `{name}`{when}")
    };
    Finding::error(Code::Mode, clause.occurrence(head.span, output).map_or(head.span, |it| it.span), message)
}

pub(super) fn too_many_answers(body: &Plan<'_>, predicate: &Predicate, mode: &Mode) -> Finding {
    let mut cause = body;
    while let (Kind::All(_) | Kind::Exists(_), Some(part)) =
        (&cause.formula.kind, cause.parts.iter().find(|part| part.determinism.can_repeat))
    {
        cause = part;
    }
    let promise = format!("`{}` is declared `{mode}`", predicate.symbol().name);
    match &cause.formula.kind {
        Kind::Call(_, callee) => {
            let (name, called) = (&callee.symbol().name, pattern(&cause.bindings));
            let message = format!("{promise}, but `{name}` can have many answers when it is called as {called}");
            Finding::error(Code::Mode, cause.formula.span, message).resting_on(callee.symbol())
        }
        _ => Finding::error(
            Code::Mode,
            cause.formula.span,
            format!("{promise}, but each alternative here can give an answer"),
        ),
    }
}
