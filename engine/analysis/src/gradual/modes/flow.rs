//! Follows a body from goal to goal, and notes each one that is reached without a value that it needs.

use florist_rules::{Binding, Builtin, Determinism, Manner, Mode};
use florist_syntax::Span;
use smallvec::SmallVec;

use super::state::{Ending, State, Waiter, Waiting};
use super::trace::{Cause, Demand, Trace, Visit};
use crate::framework::best_mode;
use crate::gradual::relations::{Need, Relation, Relations};
use crate::gradual::sketch::{Argument, Call, Outcome, Shape, Sketch, Step, StepKind, Variables, each, variables_of};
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
                let branches = [self.branch(&steps[..2]), self.branch(&steps[2..])];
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
        let ends: Vec<_> = branches.iter().map(|branch| self.branch(std::slice::from_ref(branch))).collect();
        let determinism = ends.iter().map(|end| end.determinism).reduce(Determinism::or);
        let outputs = ends.iter().fold(0, |all, end| all | end.bound) & !self.trace.state.bound;
        if ends.iter().filter(|end| !end.determinism.can_fail).count() > 1 {
            self.vouch(Determinism::MULTI, outputs, span);
        }
        self.join(ends, determinism.unwrap_or(Determinism::SEMIDET));
    }

    /// The state after the steps, which leave no mark on the current one.
    fn branch(&mut self, steps: &'a [Step]) -> State<'a> {
        let start = self.trace.state.clone();
        (self.trace.state.ending, self.trace.state.determinism) = (Ending::Reached, Determinism::DET);
        self.depth += 1;
        steps.iter().for_each(|step| self.step(step));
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

    /// Runs a goal whose bindings are undone. No goal outside it can serve one that waits inside.
    fn hide(&mut self, goal: &'a Step, span: Span) {
        let outer = self.trace.state.clone();
        self.trace.state.waiting.clear();
        self.trace.state.tested.clear();
        self.depth += 1;
        self.step(goal);
        self.settle(false);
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

    /// A goal that looks values up.
    fn generate(&mut self, variables: Variables, determinism: Option<Determinism>) {
        let outputs = self.trace.state.reach(variables) & !self.trace.state.bound;
        for (tested, span) in std::mem::take(&mut self.trace.state.tested) {
            match tested & outputs {
                0 => self.trace.state.tested.push((tested, span)),
                early => self.trace.faults.push(Demand::new(early, span, Cause::TooEarly)),
            }
        }
        let guess = if outputs == 0 { Determinism::SEMIDET } else { Determinism::NONDET };
        self.count(determinism.filter(|_| outputs != 0).unwrap_or(guess));
        self.trace.state.bind(variables);
    }

    fn test(&mut self, variables: Variables, span: Span) {
        let unbound = each(variables & !self.known() & !self.trace.state.partly);
        let early: Variables = unbound.filter(|&it| !self.is_up_to_caller(it)).sum();
        if early != 0 {
            self.trace.state.tested.push((early, span));
        }
    }

    fn builtin(&mut self, builtin: &'static Builtin, arguments: &[Argument], span: Span) {
        let variables = variables_of(arguments);
        match builtin.manner {
            Manner::Fails => self.trace.state.ending = Ending::Never,
            Manner::Tests => {
                self.test(arguments.iter().fold(0, |all, argument| all | argument.sole()), span);
                self.trace.excused |= variables;
                self.vouch(Determinism::SEMIDET, 0, span);
            }
            Manner::Inspects => {
                self.trace.excused |= self.trace.state.reach(variables);
                self.count(builtin.modes.first().map_or(Determinism::SEMIDET, |mode| mode.determinism));
            }
            Manner::Writes => self.apply(&builtin.modes, arguments, span, Cause::Goal(Outcome::Error)),
            Manner::Refuses | Manner::Waits => {
                self.apply(&builtin.modes, arguments, span, Cause::Goal(Outcome::Error));
                self.generate(variables, Some(Determinism::DET));
            }
        }
    }

    /// Holds a call to its declared modes.
    fn apply(&mut self, modes: &[Mode], arguments: &[Argument], span: Span, cause: Cause<'a>) {
        let unbound = |flow: &Self, argument: &Argument| argument.sole() & !flow.known();
        let missing = |mode: &Mode| {
            let needed = arguments.iter().zip(&mode.bindings).filter(|(_, binding)| **binding == Binding::Bound);
            needed.fold(0, |all, (argument, _)| all | unbound(self, argument))
        };
        let missing: SmallVec<[Variables; 4]> = modes.iter().map(missing).collect();
        if !missing.contains(&0) {
            let is_possible = |missing: &Variables| each(*missing).all(|it| self.is_up_to_caller(it));
            let possible: SmallVec<[Variables; 4]> = missing.iter().copied().filter(is_possible).collect();
            match possible.as_slice() {
                [] | [_] => each(possible.first().or(missing.first()).copied().unwrap_or(0))
                    .for_each(|variable| self.demand(variable, span, cause)),
                several => self.demand(several.iter().fold(0, |all, it| all | it), span, cause),
            }
        }
        let binding = |argument| if unbound(self, argument) == 0 { Binding::Bound } else { Binding::Free };
        let bindings: SmallVec<[Binding; 4]> = arguments.iter().map(binding).collect();
        let outputs = arguments.iter().fold(0, |all, argument| all | unbound(self, argument));
        self.vouch(best_mode(modes, &bindings).map_or(Determinism::DET, |mode| mode.determinism), outputs, span);
    }

    fn call(&mut self, call: &'a Call, span: Span) {
        let variables = variables_of(&call.arguments);
        if !call.is_tabled {
            self.trace.state.ending = Ending::Doubtful;
        }
        let Some(callee) = self.entry.relations.get(&call.relation(self.entry.module)) else {
            return self.generate(variables, None);
        };
        if let Some(declared) = &callee.declared {
            self.apply(&declared.modes, &call.arguments, span, Cause::Declared(declared));
            return self.generate(variables, Some(Determinism::DET));
        }
        let mut left_unbound = at(call, callee.never_binds) & !at(call, !callee.never_binds);
        for (need, variables) in self.unmet_needs(call, callee) {
            if need.is_eventual {
                left_unbound |= variables;
                self.wait(variables, Waiter::Need(need), span);
            } else {
                self.demand(variables, span, Cause::Need(need));
            }
        }
        self.generate(variables & !left_unbound, Some(callee.determinism));
    }

    /// A need of a rule that the call may never reach counts only if each of the other rules has one too.
    fn unmet_needs(&self, call: &Call, callee: &'a Relation) -> SmallVec<[(&'a Need, Variables); 2]> {
        let is_unbound = |argument: &Argument| argument.sole() & !self.known() != 0;
        let unbound: u64 =
            call.arguments.iter().zip(each(u64::MAX)).filter(|(it, _)| is_unbound(it)).map(|it| it.1).sum();
        let is_unmet = |need: &&Need| need.positions & !unbound == 0 && call.can_match(&need.pattern);
        let mut unmet: SmallVec<[&Need; 2]> = callee.needs.iter().filter(is_unmet).collect();
        if unmet.chunk_by(|one, other| one.clause == other.clause).count() < callee.clauses {
            let surely_matches = |(argument, shape): (&Argument, &Shape)| {
                *shape == Shape::Variable
                    || is_unbound(argument)
                    || matches!((argument.shape, shape), (Shape::Ground(_), Shape::Ground(_)))
            };
            unmet.retain(|need| !need.is_selective && call.arguments.iter().zip(&need.pattern).all(surely_matches));
        }
        unmet.into_iter().map(|need| (need, at(call, need.positions))).collect()
    }

    /// Any one of the variables would do.
    fn demand(&mut self, variables: Variables, span: Span, cause: Cause<'a>) {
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

    fn wait(&mut self, variables: Variables, waiter: Waiter<'a>, span: Span) {
        let waiting = Waiting { span, variables, waiter, depth: self.depth, is_selective: self.is_selective };
        if waiting.is_ready(self.known()) {
            return self.resume(waiting);
        }
        let missing = variables & !self.known();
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

    fn wake(&mut self) {
        while let Some(index) = self.trace.state.waiting.iter().position(|it| it.is_ready(self.known())) {
            let waiting = self.trace.state.waiting.remove(index);
            self.resume(waiting);
        }
    }

    /// Ends the waiting, first for the goals that no other waiting goal can serve.
    fn settle(&mut self, is_end_of_body: bool) {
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

/// The variables of the arguments at these positions.
fn at(call: &Call, positions: u64) -> Variables {
    let chosen = call.arguments.iter().zip(each(u64::MAX)).filter(|(_, position)| position & positions != 0);
    chosen.fold(0, |all, (argument, _)| all | argument.variables)
}
