//! The stack of frames, and operands read from them.

use super::Machine;
use crate::compile::{FAIL, Operands, Slot};
use crate::term::{Terms, Word, tag};

/// Where a frame returns to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Link {
    pub(crate) frame: usize,
    pub(crate) address: usize,
}

impl Link {
    pub(crate) const ROOT: Link = Link { frame: 0, address: FAIL as usize };
}

impl Machine {
    #[inline]
    pub(crate) fn link(&self, frame: usize) -> Link {
        let bits = self.stack[frame].bits();
        Link { frame: (bits >> 32) as usize, address: bits as u32 as usize }
    }

    /// The link back to the next instruction.
    #[inline]
    pub(super) fn here(&self) -> Link {
        Link { frame: self.frame, address: self.address }
    }

    /// Starts a frame, with room for any clause.
    #[inline]
    pub(crate) fn open_frame(&mut self, frame: usize, link: Link) {
        self.reserve(frame + self.code.largest_frame);
        self.stack[frame] = Word::from_bits((link.frame as u64) << 32 | link.address as u64);
    }

    #[inline]
    pub(crate) fn reserve(&mut self, top: usize) {
        if self.stack.len() < top {
            self.grow_stack(top);
        }
    }

    #[cold]
    fn grow_stack(&mut self, top: usize) {
        self.stack.resize(top + 4096, Word::NONE);
    }

    /// Where a new frame can go, given the size of the current one.
    #[inline]
    pub(crate) fn above(&self, frame_size: usize) -> usize {
        self.protected.max(self.frame + frame_size)
    }

    /// Gives the current frame these slots, and no others.
    pub(crate) fn fill_frame(&mut self, slots: &[Word]) {
        self.reserve(self.frame + 1 + slots.len());
        self.stack[self.frame + 1..][..slots.len()].copy_from_slice(slots);
    }

    #[inline]
    pub(crate) fn return_to_caller(&mut self) {
        Link { frame: self.frame, address: self.address } = self.link(self.frame);
    }

    #[inline]
    pub(crate) fn slot(&self, slot: Slot) -> Word {
        self.stack[self.frame + slot as usize]
    }

    #[inline]
    pub(super) fn set_slot(&mut self, slot: Slot, word: Word) {
        self.stack[self.frame + slot as usize] = word;
    }

    #[inline]
    pub(super) fn load(&mut self, operand: Word) -> Word {
        load(&mut self.stack[self.frame..], &mut self.terms, operand)
    }

    #[inline]
    pub(super) fn load_into_scratch(&mut self, operands: Operands) {
        self.scratch.clear();
        for position in operands.range() {
            let word = self.load(self.code.operands[position]);
            self.scratch.push(word);
        }
    }

    /// Adds the operand to the heap as the next cell of a new term.
    #[inline]
    pub(super) fn push_cell(&mut self, operand: Word) {
        let word = self.load(operand);
        // A fresh variable has just made its own cell.
        if operand.tag() != tag::FRESH {
            self.terms.push(word);
        }
    }

    #[inline(always)]
    pub(super) fn match_cell(&mut self, operand: Word, cell: Word) -> bool {
        if operand.tag() == tag::FRESH {
            self.set_slot(operand.index() as Slot, cell);
            return true;
        }
        self.unify_cell(operand, cell)
    }

    fn unify_cell(&mut self, operand: Word, cell: Word) -> bool {
        let word = self.load(operand);
        word == cell || self.terms.unify(word, cell)
    }
}

#[inline(always)]
pub(super) fn load(slots: &mut [Word], terms: &mut Terms, operand: Word) -> Word {
    match operand.tag() {
        tag::SLOT => slots[operand.index()],
        tag::FRESH => {
            slots[operand.index()] = terms.variable();
            slots[operand.index()]
        }
        _ => operand,
    }
}
