//! Whether the clauses of a predicate can together give more answers than a mode allows.

use std::sync::Arc;

use florist_rules::{Binding, Mode, Name};

use super::schema::Predicate;
use super::type_table::TypeTable;

/// A clause of a predicate that promises at most one answer in some mode.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Claim {
    pub(super) predicate: Arc<Predicate>,
    arguments: Vec<Footprint>,
}

/// What the types show of the values that a clause takes in one place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Footprint {
    Any,
    /// A value of one of these types.
    Named(Vec<Name>),
    EmptyList,
    /// A list with this first item.
    Pair(Box<Footprint>),
    Tuple(Vec<Footprint>),
}

/// Whether the clauses' answers are held against the mode.
pub(super) fn is_counted(mode: &Mode) -> bool {
    !mode.determinism.can_repeat && !mode.is_trusted && mode.bindings.contains(&Binding::Free)
}

impl Claim {
    pub(super) fn of(predicate: &Arc<Predicate>, arguments: impl FnOnce() -> Vec<Footprint>) -> Option<Claim> {
        let counts = predicate.declaration.modes.iter().any(is_counted);
        counts.then(|| Claim { predicate: predicate.clone(), arguments: arguments() })
    }

    /// The mode in which no earlier clause is told apart from this one. One is enough, as it is for the original.
    pub(super) fn exceeded_mode<'a>(
        &self,
        types: &TypeTable,
        earlier: impl Iterator<Item = &'a Claim> + Clone,
    ) -> Option<&Mode> {
        earlier.clone().next()?;
        let differs = |mode: &Mode, other: &Claim| {
            let mut places = mode.bindings.iter().zip(self.arguments.iter().zip(&other.arguments));
            places.any(|(&binding, (own, other))| binding == Binding::Bound && own.excludes(types, other))
        };
        let mut counted = self.predicate.declaration.modes.iter().filter(|mode| is_counted(mode));
        counted.find(|mode| !earlier.clone().any(|other| differs(mode, other)))
    }
}

impl Footprint {
    fn excludes(&self, types: &TypeTable, other: &Footprint) -> bool {
        match (self, other) {
            (Footprint::Any, _) | (_, Footprint::Any) | (Footprint::EmptyList, Footprint::EmptyList) => false,
            (Footprint::Named(own), Footprint::Named(others)) => {
                !own.iter().any(|own| others.iter().any(|other| types.are_related(own, other)))
            }
            (Footprint::Pair(own), Footprint::Pair(other)) => own.excludes(types, other),
            (Footprint::Tuple(own), Footprint::Tuple(others)) => {
                own.iter().zip(others).any(|(own, other)| own.excludes(types, other))
            }
            _ => true,
        }
    }
}
