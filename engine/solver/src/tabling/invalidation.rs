//! Forgetting tables while a query runs.
//!
//! A forgotten table is no longer found by a call, but a choice may still be going through its answers.

use rustc_hash::FxHashSet;

use super::{State, TableId, Tables};
use crate::program::RelationId;
use crate::storage::Rows;

impl Tables {
    /// It grows with each new table, so two changes with the same stamp have the same tables to forget.
    pub(crate) fn stamp(&self) -> u64 {
        self.created + 1
    }

    /// A table that is still open is forgotten once it is complete.
    pub(crate) fn forget(&mut self, relation: RelationId) {
        let Some(entry) = self.calls.get_mut(relation.0 as usize).filter(|(_, tables)| !tables.is_empty()) else {
            return;
        };
        let (calls, tables) = std::mem::take(entry);
        entry.0 = Rows::new(calls.width());
        for (number, id) in tables.into_iter().enumerate() {
            if let State::Open(_) = self.tables[id.0 as usize].state {
                entry.0.insert(calls.row(number));
                entry.1.push(id);
            } else {
                self.forgotten.push(id);
            }
        }
        if !entry.1.is_empty() && !self.stale.contains(&relation) {
            self.stale.push(relation);
        }
    }

    pub(crate) fn forget_all(&mut self) {
        (0..self.calls.len() as u32).for_each(|relation| self.forget(RelationId(relation)));
    }

    pub(super) fn forget_stale(&mut self) {
        std::mem::take(&mut self.stale).into_iter().for_each(|relation| self.forget(relation));
    }

    pub(crate) fn forgotten_count(&self) -> usize {
        self.forgotten.len()
    }

    /// Frees the forgotten tables that are not in use.
    pub(crate) fn sweep(&mut self, in_use: &FxHashSet<TableId>) {
        let (kept, unused): (Vec<TableId>, Vec<TableId>) = self.forgotten.iter().partition(|id| in_use.contains(id));
        for id in &unused {
            let answers = std::mem::take(&mut self.tables[id.0 as usize].answers);
            self.complete_bytes = self.complete_bytes.saturating_sub(answers.bytes() + size_of::<super::Table>() + 32);
        }
        self.forgotten = kept;
        self.free.extend(unused);
    }

    /// Gives up the generators that began when there were at least `height` choices, as an exception does.
    pub(crate) fn unwind(&mut self, height: usize) {
        let kept = self.generators.partition_point(|generator| generator.choices <= height);
        let Some(&first) = self.generators.get(kept) else { return };
        for generator in self.generators.drain(kept..) {
            self.oldest = self.oldest.min(generator.outer_oldest);
        }
        self.owner = first.outer_owner;
        for open in self.open.drain(first.position..) {
            self.open_bytes -= open.answer_bytes + open.working_bytes;
            self.tables[open.table.0 as usize].restart();
        }
        let is_left = |position: usize| position < first.position;
        // Consumers are known by their numbers, so one whose owner is gone stays, and is never ready.
        for consumer in self.open.iter_mut().flat_map(|open| &mut open.consumers) {
            if !is_left(consumer.continuation.owner) {
                consumer.seen = u32::MAX;
            }
        }
        let open = &self.open;
        self.ready.retain(|id| {
            open.get(id.position as usize).is_some_and(|it| it.consumers[id.number as usize].seen != u32::MAX)
        });
        self.grown.retain(|&position| is_left(position as usize));
        self.negations.retain(|(position, continuation)| is_left(*position as usize) && is_left(continuation.owner));
        self.forget_stale();
    }
}
