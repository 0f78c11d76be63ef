//! What is known of a statement's variables at one point of its body.

use florist_rules::Determinism;
use florist_syntax::Span;
use smallvec::SmallVec;

use crate::gradual::relations::Need;
use crate::gradual::sketch::{Outcome, Step, Variables};

/// Wherever it cannot tell, it takes a variable to be bound.
#[derive(Clone)]
pub(in crate::gradual) struct State<'a> {
    pub(in crate::gradual) bound: Variables,
    /// Bound after some branches, but not after all.
    pub(in crate::gradual) partly: Variables,
    /// Bound to terms that have unbound variables.
    pub(in crate::gradual) structured: Variables,
    /// The results of waiting goals that run at once if the caller binds enough.
    pub(super) promised: Variables,
    /// Disjoint sets of unbound variables that unification has tied together.
    links: SmallVec<[Variables; 2]>,
    pub(super) waiting: Vec<Waiting<'a>>,
    /// The tests that were made of unbound variables.
    pub(super) tested: Vec<(Variables, Span)>,
    pub(super) ending: Ending,
    pub(in crate::gradual) determinism: Determinism,
}

/// Whether a branch comes to its end. Of several branches, only the surest say what is unbound after them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Ending {
    Reached,
    /// One of its goals may be there to raise an error.
    Doubtful,
    Never,
}

#[derive(Clone, Copy)]
pub(super) struct Waiting<'a> {
    pub(super) span: Span,
    pub(super) variables: Variables,
    pub(super) waiter: Waiter<'a>,
    /// How many branches deep it began to wait.
    pub(super) depth: u32,
    pub(super) is_selective: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Waiter<'a> {
    /// It waits for all of the variables.
    Goal(&'a Step, Outcome),
    /// A goal inside a call. Any of the variables may be enough.
    Need(&'a Need),
}

impl Waiting<'_> {
    pub(super) fn is_ready(&self, known: Variables) -> bool {
        match self.waiter {
            Waiter::Goal(..) => self.variables & !known == 0,
            Waiter::Need(_) => self.variables & known != 0,
        }
    }

    pub(super) fn outputs(&self) -> Variables {
        if let Waiter::Goal(goal, _) = self.waiter { goal.outputs() } else { 0 }
    }
}

impl<'a> State<'a> {
    pub(super) fn new(bound: Variables) -> State<'a> {
        State {
            bound,
            partly: 0,
            structured: 0,
            promised: 0,
            links: SmallVec::new(),
            waiting: Vec::new(),
            tested: Vec::new(),
            ending: Ending::Reached,
            determinism: Determinism::DET,
        }
    }

    /// The variables, and those that are tied to them.
    pub(in crate::gradual) fn reach(&self, variables: Variables) -> Variables {
        self.links.iter().filter(|&link| link & variables != 0).fold(variables, |reach, link| reach | link)
    }

    pub(super) fn link(&mut self, variables: Variables) {
        let tied = self.reach(variables);
        self.links.retain(|link| *link & tied == 0);
        self.links.push(tied);
    }

    pub(super) fn bind(&mut self, variables: Variables) {
        let tied = self.reach(variables);
        self.links.retain(|link| *link & tied == 0);
        self.bound |= tied;
        self.partly &= !tied;
    }

    /// The state after this branch or the other.
    pub(super) fn or(self, other: State<'a>) -> State<'a> {
        let (mut surer, other) = if self.ending <= other.ending { (self, other) } else { (other, self) };
        if other.ending == Ending::Never {
            return surer;
        }
        let ever = surer.bound | surer.partly | other.bound | other.partly;
        if surer.ending == other.ending && surer.ending == Ending::Reached {
            surer.bound &= other.bound;
        } else if surer.ending == other.ending {
            surer.bound |= other.bound;
        }
        surer.partly = ever & !surer.bound;
        surer.structured |= other.structured;
        surer.promised |= other.promised;
        other.links.iter().for_each(|&link| surer.link(link));
        let is_new = |waiting: &&Waiting<'a>| {
            !surer.waiting.iter().any(|it| it.span == waiting.span && it.variables == waiting.variables)
        };
        let waiting: Vec<_> = other.waiting.iter().filter(is_new).copied().collect();
        surer.waiting.extend(waiting);
        surer
    }
}
