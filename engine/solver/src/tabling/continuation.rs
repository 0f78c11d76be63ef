//! The rest of a derivation, from a call up to the table that it gives its answer to, frozen for later.

use crate::compile::{ADD_ANSWER, Address};
use crate::machine::{Link, Machine};
use crate::term::{CyclicTerm, Word, tag};

pub(super) struct Continuation {
    /// The position of the table that gets the answer.
    pub(super) owner: usize,
    /// How many variables the call has.
    pub(super) width: usize,
    /// Where each frame between the owner's and the call's goes on, outermost first.
    addresses: Box<[Address]>,
    /// The delays, the waiting goals, the owner's variables, each frame's live slots, and the call's variables.
    words: Box<[Word]>,
}

impl Continuation {
    pub(super) fn bytes(&self) -> usize {
        size_of::<Continuation>() + 48 + size_of_val(&*self.addresses) + size_of_val(&*self.words)
    }
}

impl Machine {
    /// The current frame holds the `width` variables of the call.
    pub(super) fn capture(&mut self, width: usize) -> Result<Continuation, CyclicTerm> {
        let mut callers = Vec::new();
        let mut link = self.link(self.frame);
        while link.address != ADD_ANSWER as usize {
            callers.push(link);
            link = self.link(link.frame);
        }
        callers.reverse();

        let mut words = vec![self.delays, self.waiting];
        words.extend_from_slice(&self.stack[link.frame + 1..][..self.tables.owner_width()]);
        for caller in &callers {
            let slots = self.code.live_slots(caller.address as Address);
            let values = slots.iter().map(|&slot| self.stack[caller.frame + slot as usize]);
            // The choices that a frame has noted will be gone when it is resumed.
            words.extend(values.map(|word| if word.tag() == tag::INTERNAL { Word::NONE } else { word }));
        }
        words.extend_from_slice(&self.stack[self.frame + 1..][..width]);
        self.terms.freeze_all(&mut words)?;
        self.terms.fuel -= words.len() as i64;
        let addresses = callers.iter().map(|caller| caller.address as Address).collect();
        Ok(Continuation { owner: self.tables.owner, width, addresses, words: words.into() })
    }

    /// Rebuilds the frames above the newest choice, and makes the call's frame the current one.
    pub(super) fn resume(&mut self, continuation: &Continuation) {
        let mut words = continuation.words.iter();
        let mut next = |machine: &mut Machine| words.next().map_or(Word::NONE, |&word| machine.terms.thaw(word));
        self.terms.begin_thawing();
        self.terms.fuel -= continuation.words.len() as i64;
        self.delays = next(self);
        self.waiting = next(self);

        let mut frame = self.protected;
        let mut size = 1 + self.tables.owner_width();
        self.open_frame(frame, Link::ROOT);
        self.reserve(frame + size);
        for slot in 1..size {
            self.stack[frame + slot] = next(self);
        }
        let mut link = Link { frame, address: ADD_ANSWER as usize };
        for &address in &continuation.addresses {
            frame += size;
            size = self.code.frame_size(address);
            self.open_frame(frame, link);
            for &slot in self.code.live_slots(address).iter() {
                self.stack[frame + slot as usize] = next(self);
            }
            link = Link { frame, address: address as usize };
        }
        self.frame = frame + size;
        self.open_frame(self.frame, link);
        self.reserve(self.frame + 1 + continuation.width);
        for slot in 1..=continuation.width {
            self.stack[self.frame + slot] = next(self);
        }
        if self.waiting != Word::EMPTY_LIST {
            self.watch_again();
        }
    }
}
