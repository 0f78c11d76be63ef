//! Keeps traversals finite on cyclic terms, and linear on terms that share their parts.

use rustc_hash::FxHashSet;

use super::{Terms, Word};

/// It records nothing until a traversal has taken more steps than a tree on this heap could need.
pub(super) struct Revisits {
    pub(super) steps: usize,
    unrecorded_steps: usize,
    seen: FxHashSet<(Word, Word)>,
}

impl Revisits {
    #[inline]
    pub(super) fn new(terms: &Terms) -> Revisits {
        Revisits { steps: 0, unrecorded_steps: terms.top() + 1024, seen: FxHashSet::default() }
    }

    #[inline]
    pub(super) fn is_repeat(&mut self, left: Word, right: Word) -> bool {
        self.steps += 1;
        self.steps > self.unrecorded_steps && !self.seen.insert((left, right))
    }
}
