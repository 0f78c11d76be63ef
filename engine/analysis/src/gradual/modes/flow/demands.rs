//! Goals that need a value: at once, or by the end of the body.

use florist_syntax::Span;

use super::Flow;
use crate::gradual::modes::state::{Ending, Waiter, Waiting};
use crate::gradual::modes::trace::{Cause, Demand};
use crate::gradual::sketch::{Outcome, Variables, each};

/// Each step looks at all the goals that wait.
const MOST_WAITING: usize = 128;

impl<'a> Flow<'a> {
    /// Any one of the variables would do.
    pub(super) fn demand(&mut self, variables: Variables, span: Span, cause: Cause<'a>) {
        let state = &self.trace.state;
        let reach = state.reach(variables);
        if variables & self.known() != 0 || reach & (self.trace.excused | state.promised) != 0 {
            return;
        }
        let is_partial = variables & state.partly != 0;
        let is_selective = self.is_selective || is_partial || self.depth > 0;
        let demand = Demand {
            reach,
            is_partial,
            is_selective,
            is_eventual: self.is_late,
            ..Demand::new(variables, span, cause)
        };
        if reach & self.entry.inputs != 0 {
            self.trace.needs.push(demand);
            self.trace.state.bind(variables);
        } else {
            // The branch that is taken here may go with the one that was taken before.
            self.trace.faults.extend(Some(demand).filter(|_| !is_partial || self.depth == 0));
            self.trace.excused |= variables;
        }
    }

    pub(super) fn wait(&mut self, variables: Variables, waiter: Waiter<'a>, span: Span) {
        let waiting = Waiting { span, variables, waiter, depth: self.depth, is_selective: self.is_selective };
        if waiting.is_ready(self.known()) {
            return self.resume(waiting);
        }
        let missing = variables & !self.known();
        if self.trace.state.waiting.len() == MOST_WAITING {
            self.trace.excused |= missing;
            return self.resume(waiting);
        }
        if each(missing).all(|variable| self.is_up_to_caller(variable)) {
            self.trace.state.promised |= waiting.outputs() & !missing;
        }
        if self.entry.is_watched {
            self.trace.waits.push((missing, span));
        }
        self.trace.state.waiting.push(waiting);
    }

    fn resume(&mut self, waiting: Waiting<'a>) {
        if let Waiter::Goal(goal, _) = waiting.waiter {
            self.step(goal);
        }
    }

    pub(super) fn wake(&mut self) {
        while let Some(index) = self.trace.state.waiting.iter().position(|it| it.is_ready(self.known())) {
            let waiting = self.trace.state.waiting.remove(index);
            self.resume(waiting);
        }
    }

    /// Ends the waiting, first for the goals that no other waiting goal can serve.
    pub(super) fn settle(&mut self, is_end_of_body: bool) {
        let (depth, was_late) = (self.depth, std::mem::replace(&mut self.is_late, is_end_of_body));
        while !self.trace.state.waiting.is_empty() && self.trace.state.ending != Ending::Never {
            let (state, known) = (&self.trace.state, self.known());
            let outputs = state.waiting.iter().fold(0, |all, it| all | it.outputs() & !it.variables);
            let first = state.waiting.iter().position(|it| state.reach(it.variables & !known) & outputs == 0);
            let waiting = self.trace.state.waiting.remove(first.unwrap_or(0));
            (self.depth, self.is_selective) = (waiting.depth, waiting.is_selective);
            match waiting.waiter {
                Waiter::Need(need) => self.demand(waiting.variables, waiting.span, Cause::Need(need)),
                Waiter::Goal(_, Outcome::RunsAnyway) => {}
                Waiter::Goal(_, outcome) => {
                    each(waiting.variables)
                        .for_each(|variable| self.demand(variable, waiting.span, Cause::Goal(outcome)));
                }
            }
            self.resume(waiting);
            self.wake();
        }
        (self.depth, self.is_late) = (depth, was_late);
    }
}
