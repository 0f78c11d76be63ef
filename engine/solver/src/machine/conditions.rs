//! Conditions, negation by failure and tests of truth, in three-valued logic.

use florist_rules::Truth;

use super::{Fault, Machine, Outcome, Retry};
use crate::compile::{Address, Slot};
use crate::term::Word;

#[derive(Clone, Copy)]
pub(crate) struct Condition {
    otherwise: Address,
    recursive: Address,
    /// How often the table being computed had been suspended when the condition began.
    suspensions: u32,
    /// The best answer that the condition has had.
    held: Option<Truth>,
}

impl Machine {
    pub(super) fn begin_condition(&mut self, slot: Slot, otherwise: Address, recursive: Address, frame_size: u32) {
        self.set_slot(slot, Word::choice_note(self.choices.len()));
        let condition = Condition { otherwise, recursive, suspensions: self.tables.suspensions(), held: None };
        self.push_choice(Retry::Condition(condition), frame_size as usize);
    }

    /// Records an answer of the condition, and gives the height of its choice if the answer is true.
    /// A condition that was resumed has no choice: its table decides the other branch.
    fn record_answer(&mut self, slot: Slot) -> Option<usize> {
        let height = self.slot(slot).as_choice_note()?;
        let choice = &mut self.choices[height];
        let truth = if choice.delays == self.delays { Truth::True } else { Truth::Undefined };
        if let Retry::Condition(condition) = &mut choice.retry {
            condition.held = Some(condition.held.map_or(truth, |held| held.min(truth)));
        }
        (truth == Truth::True).then_some(height)
    }

    pub(super) fn condition_holds(&mut self, slot: Slot) {
        if self.record_answer(slot) == Some(self.choices.len().wrapping_sub(1)) {
            self.pop_choice();
        }
    }

    pub(super) fn refute(&mut self, slot: Slot) {
        if let Some(height) = self.record_answer(slot) {
            self.cut_to(height);
        }
    }

    pub(super) fn condition_exhausted(&mut self, condition: Condition) -> bool {
        self.pop_choice();
        if condition.held == Some(Truth::True) {
            return false;
        }
        if condition.suspensions != self.tables.suspensions() {
            self.address = condition.recursive as usize;
            return true;
        }
        if condition.held.is_some() {
            self.delay_undefined();
        }
        self.address = condition.otherwise as usize;
        true
    }

    pub(super) fn begin_truth_test(&mut self, slot: Slot, choices: Slot) {
        self.set_slot(slot, self.delays);
        self.set_slot(choices, Word::choice_note(self.choices.len()));
        self.delays = Word::EMPTY_LIST;
    }

    pub(super) fn end_truth_test(&mut self, slot: Slot, choices: Slot, truth: Truth) -> Outcome {
        if self.slot(choices).as_choice_note().is_none() {
            return Err(Fault::error("this tests the truth of a goal that depends on the outcome of the test"));
        }
        let is_true = self.delays == Word::EMPTY_LIST;
        self.delays = self.terms.deref(self.slot(slot));
        Ok(is_true == (truth == Truth::True))
    }
}
