//! Unification of live terms, and the search for their variables.

use std::ops::ControlFlow;

use rustc_hash::FxHashSet;

use super::revisits::Revisits;
use super::{Terms, Word, tag};

impl Terms {
    #[inline]
    pub(crate) fn unify(&mut self, left: Word, right: Word) -> bool {
        let (left, right) = (self.deref(left), self.deref(right));
        self.unify_shallow(left, right).unwrap_or_else(|| self.unify_cells(left, right))
    }

    /// `None` if the answer depends on the terms' cells.
    #[inline]
    fn unify_shallow(&mut self, left: Word, right: Word) -> Option<bool> {
        if left == right {
            return Some(true);
        }
        if left.is_variable() {
            // A plain variable is bound rather than a watched one, and a newer one rather than an older.
            let right_yields =
                right.tag() == tag::REFERENCE && (left.tag() == tag::WATCHED || right.index() > left.index());
            if right_yields {
                self.bind(right, left)
            } else {
                self.bind_and_wake(left, right)
            }
            return Some(true);
        }
        if right.is_variable() {
            self.bind_and_wake(right, left);
            return Some(true);
        }
        let alike = (left.is_pair() && right.is_pair()) || (left.is_compound() && right.is_compound());
        (!alike || (left.is_stored_ground() && right.is_stored_ground())).then_some(false)
    }

    fn unify_cells(&mut self, left: Word, right: Word) -> bool {
        let mut revisits = Revisits::new(self);
        self.pending_pairs.clear();
        self.pending_pairs.push((left, right));
        let unified = 'unify: loop {
            let Some((left, right)) = self.pending_pairs.pop() else { break true };
            if revisits.is_repeat(left, right) {
                continue;
            }
            // Headers are cells too, so terms of different lengths part at the first.
            for offset in 0..self.cells(left).len() {
                let (left, right) = (self.deref(self.cell(left, offset)), self.deref(self.cell(right, offset)));
                match self.unify_shallow(left, right) {
                    Some(true) => {}
                    Some(false) => break 'unify false,
                    None => self.pending_pairs.push((left, right)),
                }
            }
        };
        self.fuel -= revisits.steps as i64;
        unified
    }

    /// Unifies live terms with a frozen row.
    #[inline]
    pub(crate) fn unify_row(&mut self, live: &[Word], row: &[Word]) -> bool {
        self.begin_thawing();
        live.iter().zip(row).all(|(&live, &frozen)| {
            let live = self.deref(live);
            if live.tag() == tag::REFERENCE && frozen.is_stored_ground() {
                self.bind(live, frozen);
                return true;
            }
            live == frozen || self.unify_thawed(live, frozen)
        })
    }

    fn unify_thawed(&mut self, live: Word, frozen: Word) -> bool {
        let thawed = self.thaw(frozen);
        self.unify(live, thawed)
    }

    pub(crate) fn unifiable(&mut self, left: Word, right: Word) -> bool {
        let (left, right) = (self.deref(left), self.deref(right));
        if left.is_stored_ground() && right.is_stored_ground() {
            return left == right;
        }
        self.tentatively(|terms| terms.unify(left, right))
    }

    #[inline]
    pub(crate) fn first_variable(&mut self, word: Word) -> Option<Word> {
        let word = self.deref(word);
        if word.is_stored_ground() { None } else { self.visit_variables(word, ControlFlow::Break).break_value() }
    }

    /// The distinct variables of a term, live or frozen, from left to right.
    pub(crate) fn variables(&mut self, word: Word) -> Vec<Word> {
        let mut seen = FxHashSet::default();
        let mut variables = Vec::new();
        let _ = self.visit_variables::<()>(word, |variable| {
            if seen.insert(variable) {
                variables.push(variable);
            }
            ControlFlow::Continue(())
        });
        variables
    }

    pub(crate) fn visit_variables<T>(
        &mut self,
        word: Word,
        mut visit: impl FnMut(Word) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        let mut revisits = Revisits::new(self);
        let mut pending = Vec::new();
        let mut next = Some(word);
        let mut outcome = ControlFlow::Continue(());
        while let Some(word) = next {
            let word = self.deref(word);
            if word.is_variable() || word.tag() == tag::SLOT {
                outcome = visit(word);
                if outcome.is_break() {
                    break;
                }
            } else if !word.is_stored_ground() && !revisits.is_repeat(word, word) {
                pending.extend(self.cells(word).iter().rev().filter(|cell| !cell.is_stored_ground()));
            }
            next = pending.pop();
        }
        self.fuel -= revisits.steps as i64;
        outcome
    }
}
