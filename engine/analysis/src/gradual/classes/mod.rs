//! Classes: their hierarchy, their signatures and their members.

mod members;
mod signatures;
mod taxonomy;

use florist_rules::{Atom, Caveat, GoalKind, Kinds, Name, Sense, Term, Type};
pub(super) use members::{Classes, Extents, Population, extents, population, population_of_chunk};
pub(super) use signatures::{Claim, Schema, SchemaPart, Signature, schema};

use super::digest::Openings;
use super::source::{Id, Source, functor_name};

/// Each object with its kinds and a class that it is stated to be in.
pub(super) type Members = Vec<(Id, Kinds, Name)>;

pub(super) fn add_statement(source: &Source<'_>, schema: &mut SchemaPart, members: &mut Members, open: &mut Openings) {
    for head in source.heads() {
        match (source.sense(head), head.arguments.as_slice()) {
            (sense @ (Sense::Membership | Sense::Subclass), [lower, class]) => {
                let stated = match source.class(class) {
                    Type::Named(name, _) if source.body().is_none() => Some(name),
                    _ => None,
                };
                match (sense, stated) {
                    (Sense::Membership, Some(class)) if let Some(object) = source.id(lower) => {
                        members.push((object, source.gradual.kinds_of(lower), class));
                    }
                    (Sense::Subclass, Some(class)) if let Type::Named(lower, _) = source.class(lower) => {
                        schema.edges.push((lower, class));
                    }
                    (Sense::Membership, _)
                        if let (Term::Symbol(class), Some(old)) = (class, premised_class(source, lower)) =>
                    {
                        open.reclassified.push((class.clone(), old));
                    }
                    _ => open_classes(source, class, open),
                }
            }
            (Sense::Value, _) => add_value(source, head, schema, open),
            (Sense::Signature | Sense::Bounds | Sense::FlagSignature | Sense::ActionSignature, _) => {
                schema.signatures.extend(Signature::stated(source, head));
            }
            _ => {}
        }
    }
}

/// A class that the body asks the object to be in.
fn premised_class(source: &Source<'_>, object: &Term) -> Option<Name> {
    let body = source.body()?;
    let conjuncts = if let GoalKind::All(goals) = &body.kind { goals } else { std::slice::from_ref(body) };
    conjuncts.iter().find_map(|goal| match &goal.kind {
        GoalKind::Call(atom) if let [member, Term::Symbol(class)] = atom.arguments.as_slice() => {
            (source.sense(atom) == Sense::Membership && member == object).then(|| class.clone())
        }
        _ => None,
    })
}

fn open_classes(source: &Source<'_>, class: &Term, open: &mut Openings) {
    match (class, source.class(class)) {
        (Term::Compound(_, parts), Type::Union(_) | Type::Intersection(_) | Type::Difference(_)) => {
            parts[1..].iter().for_each(|side| open_classes(source, side, open));
        }
        // No other statement can name it.
        (Term::Anonymous(_), _) => {}
        _ => open.caveats.push(Caveat::Members(functor_name(class).cloned().or_else(|| source.class_name(class)))),
    }
}

fn add_value(source: &Source<'_>, head: &Atom, schema: &mut SchemaPart, open: &mut Openings) {
    if source.is_plain_fact() && !source.gradual.is_inheritable(head.family) {
        return;
    }
    let Some(view) = source.view(head) else { return };
    match view.rest.first().and_then(|class| source.class_name(class)) {
        Some(class) if source.is_plain_fact() => schema.defaults.push((view.relation, class)),
        _ => open.derived.push(view.relation),
    }
}
