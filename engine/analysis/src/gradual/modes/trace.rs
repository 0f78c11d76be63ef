//! What following a body finds.

use florist_syntax::Span;

use super::state::State;
use crate::gradual::relations::{Declared, Need};
use crate::gradual::sketch::{Outcome, Variables};

pub(in crate::gradual) struct Trace<'a> {
    /// The demands that nothing can meet.
    pub(in crate::gradual) faults: Vec<Demand<'a>>,
    /// The demands that only the caller can meet.
    pub(in crate::gradual) needs: Vec<Demand<'a>>,
    pub(in crate::gradual) state: State<'a>,
    /// The variables of which nothing more is said: the body tests whether they are bound, or they have a fault.
    pub(in crate::gradual) excused: Variables,
    pub(in crate::gradual) has_cut: bool,
    /// A goal that is known to be able to fail.
    pub(super) fails_at: Option<Span>,
    /// A goal that is known to be able to give several answers.
    pub(super) repeats_at: Option<Span>,
    /// Each negation or aggregate, with the variables that are bound only inside it.
    pub(super) hidden: Vec<(Variables, Span)>,
    pub(super) visits: Vec<Visit>,
    /// Each goal that waited, with the variables that it waited for.
    pub(super) waits: Vec<(Variables, Span)>,
}

impl<'a> Trace<'a> {
    pub(super) fn new(state: State<'a>) -> Trace<'a> {
        Trace {
            faults: Vec::new(),
            needs: Vec::new(),
            state,
            excused: 0,
            has_cut: false,
            fails_at: None,
            repeats_at: None,
            hidden: Vec::new(),
            visits: Vec::new(),
            waits: Vec::new(),
        }
    }

    /// The variables that may have values at the end.
    pub(in crate::gradual) fn ever_bound(&self) -> Variables {
        let state = &self.state;
        if state.ending == super::state::Ending::Never {
            return Variables::MAX;
        }
        state.bound | state.partly | state.structured | state.promised | self.excused
    }
}

/// A goal is reached with none of the variables bound.
#[derive(Clone, Copy)]
pub(in crate::gradual) struct Demand<'a> {
    pub(in crate::gradual) variables: Variables,
    /// With those that are tied to them.
    pub(in crate::gradual) reach: Variables,
    pub(in crate::gradual) span: Span,
    pub(in crate::gradual) cause: Cause<'a>,
    /// Whether some branches before the goal do bind them.
    pub(super) is_partial: bool,
    pub(in crate::gradual) is_selective: bool,
    pub(in crate::gradual) is_eventual: bool,
}

#[derive(Clone, Copy)]
pub(in crate::gradual) enum Cause<'a> {
    Goal(Outcome),
    Need(&'a Need),
    Declared(&'a Declared),
    /// A test of a variable that a later goal binds.
    TooEarly,
}

impl<'a> Demand<'a> {
    pub(super) fn new(variables: Variables, span: Span, cause: Cause<'a>) -> Demand<'a> {
        Demand { variables, reach: variables, span, cause, is_partial: false, is_selective: false, is_eventual: false }
    }
}

/// How a step found its variables.
#[derive(Clone, Copy)]
pub(super) struct Visit {
    pub(super) span: Span,
    pub(super) variables: Variables,
    pub(super) bound: Variables,
    pub(super) partly: Variables,
    pub(super) up_to_caller: Variables,
    pub(super) bound_after: Variables,
}
