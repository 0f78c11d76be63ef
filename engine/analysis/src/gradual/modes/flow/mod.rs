//! Follows a body from goal to goal, and notes each one that is reached without a value that it needs.

mod calls;
mod demands;

use florist_rules::Determinism;
use florist_syntax::Span;

use super::state::{Ending, State, Waiter};
use super::trace::{Cause, Trace, Visit};
use crate::gradual::relations::Relations;
use crate::gradual::sketch::{Argument, Outcome, Shape, Sketch, Step, StepKind, Variables, each, variables_of};
use crate::gradual::source::Id;

/// A goal that waits runs once in each branch that wakes it, which nesting could multiply.
const MOST_STEPS: u32 = 20_000;

/// How a body is entered.
#[derive(Clone, Copy)]
pub(in crate::gradual) struct Entry<'a> {
    pub(in crate::gradual) relations: &'a Relations,
    pub(in crate::gradual) module: Id,
    pub(in crate::gradual) bound: Variables,
    /// The variables that the caller may bind.
    pub(in crate::gradual) inputs: Variables,
    /// Whether the trace should have visits.
    pub(in crate::gradual) is_watched: bool,
}

impl<'a> Entry<'a> {
    /// By a caller of whom nothing is known.
    pub(in crate::gradual) fn open(sketch: &Sketch, relations: &'a Relations, module: Id) -> Entry<'a> {
        Entry { relations, module, bound: sketch.given, inputs: sketch.in_heads, is_watched: false }
    }

    pub(in crate::gradual) fn run(self, steps: impl IntoIterator<Item = &'a Step>) -> Trace<'a> {
        let mut flow = Flow {
            entry: self,
            trace: Trace::new(State::new(self.bound)),
            depth: 0,
            is_selective: false,
            is_late: false,
            steps: 0,
        };
        steps.into_iter().for_each(|step| flow.step(step));
        flow.settle(true);
        if flow.steps > MOST_STEPS { Trace::new(State::new(Variables::MAX)) } else { flow.trace }
    }
}

struct Flow<'a> {
    entry: Entry<'a>,
    trace: Trace<'a>,
    /// How many branches, negations and aggregates hold the current goal.
    depth: u32,
    /// Whether a goal that can fail has gone before.
    is_selective: bool,
    /// Whether the current goal has waited to the end of the body, so that the caller's later goals can still serve it.
    is_late: bool,
    steps: u32,
}

impl<'a> Flow<'a> {
    fn known(&self) -> Variables {
        self.trace.state.bound | self.trace.state.structured | self.trace.excused
    }

    fn is_up_to_caller(&self, variables: Variables) -> bool {
        self.trace.state.reach(variables) & (self.entry.inputs | self.trace.state.promised) != 0
    }

    fn step(&mut self, step: &'a Step) {
        self.steps += 1;
        if self.steps > MOST_STEPS || self.trace.state.ending == Ending::Never {
            return;
        }
        let before = self.entry.is_watched.then(|| self.visit(step));
        self.run(step);
        self.trace.visits.extend(before.map(|visit| Visit { bound_after: self.trace.state.bound, ..visit }));
        self.wake();
    }

    fn visit(&self, step: &Step) -> Visit {
        let (state, variables) = (&self.trace.state, step.own_variables());
        let up_to_caller = each(variables).filter(|&it| self.is_up_to_caller(it)).sum();
        let bound = state.bound | state.structured;
        Visit { span: step.span, variables, bound, partly: state.partly, up_to_caller, bound_after: 0 }
    }

    fn run(&mut self, step: &'a Step) {
        let span = step.span;
        match &step.kind {
            StepKind::All(steps) => steps.iter().for_each(|step| self.step(step)),
            StepKind::Any(branches) => self.any(branches, span),
            StepKind::If(steps) => {
                let branches = [self.branch(Some(&steps[0]), &steps[1]), self.branch(None, &steps[2])];
                let can_repeat = branches.iter().any(|branch| branch.determinism.can_repeat);
                let can_fail = !matches!(steps[1].kind, StepKind::Unify(_) | StepKind::Compute { result: Some(_), .. })
                    || branches[1].determinism.can_fail;
                self.join(branches, Determinism { can_fail, can_repeat });
            }
            StepKind::Not(goal) => {
                self.hide(goal, span);
                if let StepKind::Call(_) | StepKind::Bind(_) | StepKind::Unify(_) = goal.kind {
                    self.test(goal.own_variables(), span);
                }
                self.count(Determinism::SEMIDET);
            }
            StepKind::Once(goal) => {
                let (could_repeat, repeats_at) = (self.trace.state.determinism.can_repeat, self.trace.repeats_at);
                self.step(goal);
                (self.trace.state.determinism.can_repeat, self.trace.repeats_at) = (could_repeat, repeats_at);
            }
            StepKind::Collect { goal, groups, result } => {
                self.hide(goal, span);
                self.count(if *groups == 0 { Determinism::SEMIDET } else { Determinism::NONDET });
                self.trace.state.bind(groups | result.variables);
            }
            StepKind::Wait { variables, goal, otherwise } => {
                self.wait(*variables, Waiter::Goal(goal, *otherwise), span)
            }
            StepKind::Call(call) => self.call(call, span),
            StepKind::Builtin(builtin, arguments) => self.builtin(builtin, arguments, span),
            StepKind::Unify(sides) => self.unify(sides),
            StepKind::Compute { inputs, result, .. } => {
                each(*inputs).for_each(|input| self.demand(input, span, Cause::Goal(Outcome::Error)));
                let is_test = result.is_none_or(|result| result.sole() & !self.trace.state.bound == 0);
                self.vouch(if result.is_none() { Determinism::SEMIDET } else { Determinism::DET }, 0, span);
                self.count(if is_test { Determinism::SEMIDET } else { Determinism::DET });
                self.trace.state.bind(result.map_or(0, |result| result.variables));
            }
            StepKind::Compare(variables) => {
                self.test(*variables, span);
                self.vouch(Determinism::SEMIDET, 0, span);
            }
            StepKind::Bind(variables) => self.generate(*variables, None),
            StepKind::Opaque(variables) => {
                self.trace.state.ending = Ending::Doubtful;
                self.trace.state.bind(*variables);
                self.count(Determinism::NONDET);
            }
            StepKind::Effect(_) => {}
            StepKind::Cut => {
                self.trace.has_cut = true;
                (self.trace.state.determinism.can_repeat, self.trace.repeats_at) = (false, None);
            }
        }
    }

    fn count(&mut self, determinism: Determinism) {
        self.is_selective |= determinism.can_fail;
        self.trace.state.determinism = self.trace.state.determinism.and(determinism);
    }

    /// Counts a goal whose number of answers is declared, rather than guessed.
    fn vouch(&mut self, determinism: Determinism, outputs: Variables, span: Span) {
        self.count(determinism);
        if self.depth == 0 && determinism.can_fail {
            self.trace.fails_at.get_or_insert(span);
        }
        if self.depth == 0 && determinism.can_repeat && outputs != 0 {
            self.trace.repeats_at.get_or_insert(span);
        }
    }

    fn any(&mut self, branches: &'a [Step], span: Span) {
        let ends: Vec<_> = branches.iter().map(|branch| self.branch(None, branch)).collect();
        let determinism = ends.iter().map(|end| end.determinism).reduce(Determinism::or);
        let outputs = ends.iter().fold(0, |all, end| all | end.bound) & !self.trace.state.bound;
        if ends.iter().filter(|end| !end.determinism.can_fail).count() > 1 {
            self.vouch(Determinism::MULTI, outputs, span);
        }
        self.join(ends, determinism.unwrap_or(Determinism::SEMIDET));
    }

    /// The state after the step, which leaves no mark on the current one.
    fn branch(&mut self, condition: Option<&'a Step>, step: &'a Step) -> State<'a> {
        let start = self.trace.state.clone();
        (self.trace.state.ending, self.trace.state.determinism) = (Ending::Reached, Determinism::DET);
        self.depth += 1;
        condition.into_iter().for_each(|condition| self.judge(condition));
        self.wake();
        self.step(step);
        self.depth -= 1;
        std::mem::replace(&mut self.trace.state, start)
    }

    fn join(&mut self, ends: impl IntoIterator<Item = State<'a>>, determinism: Determinism) {
        let state = &mut self.trace.state;
        match ends.into_iter().reduce(State::or) {
            Some(mut end) => {
                (end.ending, end.determinism) = (end.ending.max(state.ending), state.determinism);
                end.tested = std::mem::take(&mut state.tested);
                *state = end;
            }
            None => state.ending = Ending::Never,
        }
        self.count(determinism);
    }

    /// Runs a goal whose answers are judged at once, so that no later goal can serve one that waits inside it.
    fn judge(&mut self, goal: &'a Step) {
        let outer = std::mem::take(&mut self.trace.state.waiting);
        self.step(goal);
        self.settle(false);
        self.trace.state.waiting = outer;
    }

    /// Runs a goal whose bindings are undone.
    fn hide(&mut self, goal: &'a Step, span: Span) {
        let outer = self.trace.state.clone();
        self.trace.state.tested.clear();
        self.depth += 1;
        self.judge(goal);
        self.depth -= 1;
        self.trace.hidden.push((self.trace.state.bound & !outer.bound, span));
        self.trace.state = outer;
    }

    fn unify(&mut self, sides: &[Argument; 2]) {
        let state = &mut self.trace.state;
        let is_test = sides.iter().all(|side| side.sole() & !state.bound == 0);
        let variables = variables_of(sides);
        if sides.iter().any(|side| side.variables & !(state.bound | self.trace.excused) == 0) {
            state.bind(variables);
        } else {
            state.link(variables & !state.bound);
            if sides.iter().any(|side| side.shape != Shape::Variable || side.variables & state.structured != 0) {
                state.structured |= sides[0].sole() | sides[1].sole();
            }
            if variables & state.partly != 0 {
                state.partly |= variables & !state.bound;
            }
        }
        self.count(if is_test { Determinism::SEMIDET } else { Determinism::DET });
    }
}
