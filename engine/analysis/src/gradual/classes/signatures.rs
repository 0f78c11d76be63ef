//! A program's stated signatures, defaults and subclasses.

use std::sync::Arc;

use florist_rules::{Atom, Name, Sense, Term, Type};
use rustc_hash::{FxHashMap, FxHashSet};

use super::taxonomy::Taxonomy;
use crate::database::Db;
use crate::gradual::digest::joined;
use crate::gradual::finding::Place;
use crate::gradual::source::{Id, Label, Source, id_of};
use crate::reading::Inclusion;

#[derive(Debug, Default, PartialEq, Eq)]
pub(in crate::gradual) struct SchemaPart {
    /// Each class with a direct superclass.
    pub(super) edges: Vec<(Name, Name)>,
    pub(super) signatures: Vec<Signature>,
    /// Each method with a class that gives its members a value.
    pub(super) defaults: Vec<(Id, Name)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::gradual) struct Signature {
    pub(in crate::gradual) relation: Id,
    pub(in crate::gradual) method: Name,
    pub(in crate::gradual) label: Label,
    /// The object that it is about, or the name of the class.
    pub(in crate::gradual) owner: Id,
    /// The class, if it is about the members of one.
    pub(in crate::gradual) class: Option<Name>,
    pub(in crate::gradual) parameters: Vec<Type>,
    pub(in crate::gradual) claim: Claim,
    pub(in crate::gradual) place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::gradual) enum Claim {
    Result(Type),
    Bounds {
        low: usize,
        high: Option<usize>,
    },
    /// The method has no value.
    OnlyParameters,
}

impl Signature {
    /// How many values it asks for.
    pub(in crate::gradual) fn least(&self) -> usize {
        if let Claim::Bounds { low, .. } = self.claim { low } else { 0 }
    }

    pub(in crate::gradual) fn result(&self) -> Option<(&Type, Place)> {
        if let Claim::Result(class) = &self.claim { Some((class, self.place)) } else { None }
    }

    pub(in crate::gradual) fn stated(source: &Source<'_>, head: &Atom) -> Option<Signature> {
        let view = source.view(head).filter(|_| source.body().is_none())?;
        let count = |bound: &Term| if let Term::Integer(count) = bound { usize::try_from(*count).ok() } else { None };
        let claim = match (view.sense, view.rest) {
            (Sense::Signature, [_, class]) => Claim::Result(source.class(class)),
            (Sense::Bounds, [_, low, high]) => Claim::Bounds { low: count(low).unwrap_or(0), high: count(high) },
            _ => Claim::OnlyParameters,
        };
        let owner = view.rest.first()?;
        let class = if view.is_inheritable { Some(source.class_name(owner)?) } else { None };
        Some(Signature {
            relation: view.relation,
            method: view.name.clone(),
            label: view.label(),
            owner: class.as_ref().map(id_of).or_else(|| source.id(owner))?,
            class,
            parameters: view.parameters.iter().map(|class| source.class(class)).collect(),
            claim,
            place: source.place(head.span),
        })
    }
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(in crate::gradual) struct Schema {
    pub(in crate::gradual) taxonomy: Taxonomy,
    /// By method. Each list is in the order of its owners.
    signatures: FxHashMap<Id, Vec<Signature>>,
    /// The signatures that ask for at least one value, in the order of their owners.
    pub(in crate::gradual) required: Vec<Signature>,
    /// The methods whose values are counted.
    pub(in crate::gradual) bounded: FxHashSet<Id>,
    defaults: FxHashMap<Id, Vec<Name>>,
}

impl Schema {
    pub(in crate::gradual) fn signatures(&self, method: Id) -> &[Signature] {
        self.signatures.get(&method).map_or(&[], Vec::as_slice)
    }

    /// The classes that give their members a value for the method.
    pub(in crate::gradual) fn defaults(&self, method: Id) -> &[Name] {
        self.defaults.get(&method).map_or(&[], Vec::as_slice)
    }
}

#[salsa::tracked(returns(deref))]
fn schema_parts<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<SchemaPart>> {
    joined(db, root, |digest| &digest.schema)
}

#[salsa::tracked]
pub(in crate::gradual) fn schema<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Schema {
    let parts = schema_parts(db, root);
    let taxonomy = Taxonomy::new(parts.iter().flat_map(|part| &part.edges));
    let mut schema = Schema { taxonomy, ..Schema::default() };
    for signature in parts.iter().flat_map(|part| &part.signatures) {
        schema.signatures.entry(signature.relation).or_insert_with(|| Vec::with_capacity(1)).push(signature.clone());
        if matches!(signature.claim, Claim::Bounds { low, high } if low > 0 || high.is_some()) {
            schema.bounded.insert(signature.relation);
        }
        if signature.parameters.is_empty() && signature.least() > 0 {
            schema.required.push(signature.clone());
        }
    }
    for signatures in schema.signatures.values_mut().chain([&mut schema.required]) {
        signatures.sort_by_key(|signature| signature.owner);
    }
    for (method, class) in parts.iter().flat_map(|part| &part.defaults) {
        schema.defaults.entry(*method).or_default().push(class.clone());
    }
    schema
}
