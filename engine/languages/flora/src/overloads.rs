//! The names that have several arities or roles on purpose.

use florist_rules::Overload;

use crate::ast::{Formula, FormulaKind, Term, TermKind};
use crate::mentions::name_of;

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
    let named = |term, arity| Some(Overload { name: Some(name_of(term)?.clone()), arity });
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
        _ if is(term, &["warnoff"]) => Some(Overload { name: None, arity: None }),
        _ => named(term, Some(0)),
    }
}

/// The `closure(edge)` of `closure(edge)(a, b)` is a term that names a predicate, so it is at home in both roles.
pub(crate) fn curried(functor: &Term) -> Option<Overload> {
    let (name, arity) = functor.functor()?;
    Some(Overload { name: Some(name.clone()), arity: u32::try_from(arity).ok() })
}
