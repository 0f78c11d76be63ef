//! Works out what kinds of values a rule can give its head, and which it computes with.

use florist_rules::{Kinds, Manner};
use smallvec::{SmallVec, smallvec};

use super::Relations;
use super::summarise::Rule;
use crate::gradual::finding::Place;
use crate::gradual::sketch::{Argument, Shape, Step, StepKind, Variables};
use crate::gradual::source::Id;

/// What each variable can be. One beyond its end can be anything.
type Values = SmallVec<[Kinds; 12]>;

pub(super) fn add_answers(rule: &Rule<'_>, relations: &Relations, kinds: &mut [Kinds]) {
    let mut values = smallvec![Kinds::ALL; rule.sketch.names.len() + 4];
    Narrowing { relations, module: rule.module }.all(&rule.sketch.steps, &mut values);
    kinds.iter_mut().zip(&rule.head.arguments).for_each(|(known, argument)| *known |= kinds_of(argument, &values));
}

/// The arguments that the rule computes with before any goal could turn a value away. If the relation has other
/// clauses, nothing else may turn the call away either.
pub(super) fn operands(rule: &Rule<'_>, relations: &Relations, is_only_clause: bool) -> Vec<(usize, Place)> {
    let (head, mut operands, mut seen) = (rule.head, Vec::new(), 0);
    if !is_only_clause && head.arguments.iter().any(|argument| argument.shape != Shape::Variable) {
        return operands;
    }
    let mut add = |variables: Variables, place: Place| {
        let holders = head.arguments.iter().enumerate().filter(|(_, argument)| argument.sole() & variables != 0);
        operands.extend(holders.map(|(position, _)| (position, place)));
    };
    for step in &rule.sketch.steps {
        let goal = if let StepKind::Wait { goal, .. } = &step.kind { goal } else { step };
        match &goal.kind {
            StepKind::Compute { operands, .. } => add(operands & !seen, rule.sketch.place(goal.span)),
            StepKind::Call(call) if let Some(callee) = relations.get(&call.relation(rule.module)) => {
                for &(position, place) in &callee.operands {
                    let variable = call.arguments.get(position).map_or(0, Argument::sole);
                    add(variable & !seen, place);
                    seen |= variable;
                }
            }
            _ => {}
        }
        if !is_only_clause && !matches!(goal.kind, StepKind::Compute { .. }) {
            break;
        }
        goal.walk(&mut |step| seen |= step.own_variables());
    }
    operands
}

struct Narrowing<'a> {
    relations: &'a Relations,
    module: Id,
}

impl Narrowing<'_> {
    fn all(&self, steps: &[Step], values: &mut Values) {
        steps.iter().for_each(|step| self.step(step, values));
    }

    fn any<'a>(&self, branches: impl Iterator<Item = &'a [Step]>, values: &mut Values) {
        let start = values.clone();
        values.fill(Kinds::NONE);
        for branch in branches {
            let mut end = start.clone();
            self.all(branch, &mut end);
            values.iter_mut().zip(end).for_each(|(known, more)| *known |= more);
        }
    }

    fn step(&self, step: &Step, values: &mut Values) {
        match &step.kind {
            StepKind::All(_) | StepKind::Once(_) | StepKind::Wait { .. } => self.all(step.children(), values),
            StepKind::Any(branches) => self.any(branches.chunks(1), values),
            StepKind::If(steps) => self.any(steps.chunks(2), values),
            StepKind::Collect { result, .. } | StepKind::Compute { result: Some(result), .. } => {
                narrow(result, result.kinds, values);
            }
            StepKind::Call(call) if let Some(callee) = self.relations.get(&call.relation(self.module)) => {
                call.arguments.iter().zip(&callee.kinds).for_each(|(argument, kinds)| narrow(argument, *kinds, values));
            }
            StepKind::Builtin(builtin, arguments) if builtin.manner != Manner::Inspects => {
                arguments.iter().zip(&builtin.kinds).for_each(|(argument, kinds)| narrow(argument, *kinds, values));
            }
            StepKind::Unify(sides) => {
                let shared = kinds_of(&sides[0], values) & kinds_of(&sides[1], values);
                sides.iter().for_each(|side| narrow(side, shared, values));
            }
            _ => {}
        }
    }
}

fn kinds_of(argument: &Argument, values: &Values) -> Kinds {
    match argument.sole() {
        0 => argument.kinds,
        variable => values.get(variable.trailing_zeros() as usize).copied().unwrap_or(Kinds::ALL),
    }
}

fn narrow(argument: &Argument, kinds: Kinds, values: &mut Values) {
    if let Some(known) = values.get_mut(argument.sole().trailing_zeros() as usize).filter(|_| argument.sole() != 0) {
        *known &= kinds;
    }
}
