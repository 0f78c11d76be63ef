//! What the calls of built-ins, predicates and methods need and bind.

use florist_rules::{Binding, Builtin, Determinism, Manner, Mode};
use florist_syntax::Span;
use smallvec::SmallVec;

use super::Flow;
use crate::framework::best_mode;
use crate::gradual::modes::state::{Ending, Waiter};
use crate::gradual::modes::trace::{Cause, Demand};
use crate::gradual::relations::{Need, Relation};
use crate::gradual::sketch::{Argument, Call, Outcome, Shape, Variables, each, variables_of};

impl<'a> Flow<'a> {
    /// A goal that looks values up.
    pub(super) fn generate(&mut self, variables: Variables, determinism: Option<Determinism>) {
        let outputs = self.trace.state.reach(variables) & !self.trace.state.bound;
        for (tested, span) in std::mem::take(&mut self.trace.state.tested) {
            match tested & outputs {
                0 => self.trace.state.tested.push((tested, span)),
                early => each(early).for_each(|variable| self.too_early(variable, span)),
            }
        }
        let guess = if outputs == 0 { Determinism::SEMIDET } else { Determinism::NONDET };
        self.count(determinism.filter(|_| outputs != 0).unwrap_or(guess));
        self.trace.state.bind(variables);
    }

    /// Tests are how rules share out their calls, so one is never sure to be reached.
    fn too_early(&mut self, variable: Variables, span: Span) {
        let reach = self.trace.state.reach(variable);
        let demand = Demand { reach, is_selective: true, ..Demand::new(variable, span, Cause::TooEarly) };
        if reach & self.entry.inputs == 0 { &mut self.trace.faults } else { &mut self.trace.needs }.push(demand);
    }

    pub(super) fn test(&mut self, variables: Variables, span: Span) {
        let unbound = each(variables & !self.known() & !self.trace.state.partly);
        let early: Variables = unbound.filter(|&it| self.trace.state.reach(it) & self.trace.state.promised == 0).sum();
        if early != 0 {
            self.trace.state.tested.push((early, span));
        }
    }

    pub(super) fn builtin(&mut self, builtin: &'static Builtin, arguments: &[Argument], span: Span) {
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

    pub(super) fn call(&mut self, call: &'a Call, span: Span) {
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
        let ruled_out = callee.patterns.iter().filter(|pattern| !call.can_match(pattern)).count();
        if unmet.chunk_by(|one, other| one.clause == other.clause).count() + ruled_out < callee.clauses {
            let surely_matches = |(argument, shape): (&Argument, &Shape)| {
                *shape == Shape::Variable
                    || is_unbound(argument)
                    || matches!((argument.shape, shape), (Shape::Ground(_), Shape::Ground(_)))
            };
            unmet.retain(|need| !need.is_selective && call.arguments.iter().zip(&need.pattern).all(surely_matches));
        }
        unmet.into_iter().map(|need| (need, at(call, need.positions))).collect()
    }
}

/// The variables of the arguments at these positions.
fn at(call: &Call, positions: u64) -> Variables {
    let chosen = call.arguments.iter().zip(each(u64::MAX)).filter(|(_, position)| position & positions != 0);
    chosen.fold(0, |all, (argument, _)| all | argument.variables)
}
