//! Which relations call which, as far as they have been compiled. It says what tables a change can reach.

use rustc_hash::FxHashSet;

use super::{Program, RelationId, RelationKind};

#[derive(Default)]
pub(crate) struct Dependencies {
    callers: Vec<Vec<RelationId>>,
    edges: FxHashSet<(RelationId, RelationId)>,
    /// The relations that run formulas, or look at stored facts and rules.
    on_everything: FxHashSet<RelationId>,
    /// For each relation, the stamp of the last change that reached it.
    reached: Vec<u64>,
}

impl Dependencies {
    pub(crate) fn add(&mut self, caller: RelationId, callee: RelationId) {
        if self.edges.insert((caller, callee)) {
            self.callers.resize(self.callers.len().max(callee.0 as usize + 1), Vec::new());
            self.callers[callee.0 as usize].push(caller);
        }
    }

    pub(crate) fn add_on_everything(&mut self, caller: RelationId) {
        self.on_everything.insert(caller);
    }
}

impl Program {
    /// The relation and all that depend on it, except those that a change with the same stamp has reached.
    pub(crate) fn reached_by_change(&mut self, changed: RelationId, stamp: u64) -> Vec<RelationId> {
        self.dependencies.reached.resize(self.relations.len(), 0);
        if self.dependencies.reached[changed.0 as usize] == stamp {
            return Vec::new();
        }
        let mut pending: Vec<_> = self.dependencies.on_everything.iter().copied().chain([changed]).collect();
        let mut reached = Vec::new();
        while let Some(relation) = pending.pop() {
            if std::mem::replace(&mut self.dependencies.reached[relation.0 as usize], stamp) == stamp {
                continue;
            }
            reached.push(relation);
            pending.extend(self.dependencies.callers.get(relation.0 as usize).into_iter().flatten());
            // A call whose key is not known until it runs counts as a call of the whole family.
            if let RelationKind::Shaped(family, _) = self.relation(relation).kind {
                pending.push(self.family(family).general);
            }
        }
        reached
    }
}
