//! The names that have several arities or roles on purpose.

use florist_rules::Overload;

use crate::ast::{Formula, FormulaKind, Term, TermKind};
use crate::dialect::Dialect;
use crate::mentions::name_of;

/// A program that calls a variable can make a goal of any term.
pub(crate) const ANY_TERM_FOR_GOAL: Overload = Overload { name: None, arity: None, is_term_for_goal: true };

/// What an item of `symbol_context{...}` names. Its module, its `%` and a word such as `udf` before it are passed over.
pub(crate) fn declared(pattern: &Formula) -> Option<Overload> {
    match &pattern.kind {
        FormulaKind::InModule(inner, _) => declared(inner),
        FormulaKind::Call(term) | FormulaKind::Procedure(term) => declared_term(term),
        _ => None,
    }
}

fn declared_term(term: &Term) -> Option<Overload> {
    let is = |term: &Term, names: &[&str]| name_of(term).is_some_and(|name| names.contains(&name.as_str()));
    let named = |term, arity| Some(Overload { name: Some(name_of(term)?.clone()), arity, is_term_for_goal: false });
    match &term.kind {
        TermKind::Reified(formula) => declared(formula),
        TermKind::Apply(parts) => match parts.as_slice() {
            [role, inner] if is(role, &["udf", "sensor"]) && inner.functor().is_some() => declared_term(inner),
            [slash, name, arity] if is(slash, &["/"]) => {
                let arity = match arity.kind {
                    TermKind::Constant(florist_rules::Term::Integer(arity)) => u32::try_from(arity).ok(),
                    _ => None,
                };
                Some(Overload { arity, ..declared_term(name)? })
            }
            [name, any] if is(any, &["*"]) => named(name, None),
            [name, arguments @ ..] => named(name, u32::try_from(arguments.len()).ok()),
            [] => None,
        },
        _ if is(term, &["warnoff"]) => Some(Overload { name: None, arity: None, is_term_for_goal: false }),
        _ if is(term, &["constoff"]) => Some(Overload { name: None, arity: Some(0), is_term_for_goal: false }),
        _ => named(term, Some(0)),
    }
}

/// The system's own predicates and methods, such as `\opposes`, take goals in the form of terms.
pub(crate) fn passed_as_goals<'a>(
    call: &'a Term,
    values: &'a [Term],
    dialect: Dialect,
) -> impl Iterator<Item = Overload> + use<'a> {
    let is_reserved = call.functor().is_some_and(|(name, _)| name.starts_with(dialect.sigil()));
    let arguments = match &call.kind {
        TermKind::Apply(parts) => parts.as_slice(),
        _ => &[],
    };
    arguments.iter().skip(1).chain(values).take_while(move |_| is_reserved).filter_map(term_for_goal)
}

/// The `closure(edge)` of `closure(edge)(a, b)` is one too.
pub(crate) fn term_for_goal(term: &Term) -> Option<Overload> {
    let (name, arity) = match &term.kind {
        TermKind::Apply(parts) => (name_of(parts.first()?)?, parts.len() - 1),
        _ => return None,
    };
    Some(Overload { name: Some(name.clone()), arity: u32::try_from(arity).ok(), is_term_for_goal: true })
}
