//! The types and modes that a program's comments promise of its predicates.

use std::sync::Arc;

use florist_rules::{Chunk, Language, Mode, Statement, StatementKind, Type};
use rustc_hash::FxHashMap;

use super::digest::digests;
use super::finding::Place;
use super::source::{Id, Source};
use crate::database::Db;
use crate::reading::Inclusion;
use crate::text::ChunkText;

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Promised {
    relation: Id,
    place: Place,
    mode: Option<Mode>,
    types: Vec<Type>,
}

/// All that is promised of one predicate.
#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Contract {
    pub(super) modes: Vec<Mode>,
    /// One for each mode.
    pub(super) mode_places: Vec<Place>,
    /// The arguments fit one of these.
    pub(super) types: Vec<(Vec<Type>, Place)>,
}

pub(super) type Contracts = FxHashMap<Id, Contract>;

pub(super) fn promises_of(language: &'static dyn Language, text: &ChunkText, chunk: &Chunk) -> Vec<Promised> {
    let promised = chunk.promises.iter().filter_map(|promise| {
        let line = Statement::bare(promise.span, StatementKind::Declaration);
        let source = Source::new(language, text, &line)?;
        let view = source.view(&promise.call)?;
        let types = view.arguments().map(|class| source.class(class)).collect();
        Some(Promised { relation: view.relation, place: source.place(promise.span), mode: promise.mode.clone(), types })
    });
    promised.collect()
}

#[salsa::tracked(returns(deref))]
fn promise_parts<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<(Id, Arc<Vec<Promised>>)> {
    let promising = digests(db, root).iter().filter(|(_, digest)| !digest.promises.is_empty());
    promising.map(|(standing, digest)| (standing.module, digest.promises.clone())).collect()
}

#[salsa::tracked]
pub(super) fn contracts<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Contracts {
    let mut contracts = Contracts::default();
    for (module, promises) in promise_parts(db, root) {
        for promised in promises.iter() {
            let contract = contracts.entry(promised.relation ^ module).or_default();
            match &promised.mode {
                Some(mode) if contract.modes.contains(mode) => {}
                Some(mode) => {
                    contract.modes.push(mode.clone());
                    contract.mode_places.push(promised.place);
                }
                None => contract.types.push((promised.types.clone(), promised.place)),
            }
        }
    }
    contracts
}
