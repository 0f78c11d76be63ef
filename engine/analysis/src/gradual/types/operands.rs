//! Finds operands that cannot be numbers, in an expression or in a call that passes them to one.

use florist_rules::{Goal, GoalKind, Kinds, Reduction, Term};
use florist_syntax::Code;

use super::typing::{Grade, Typings, class_of_kinds};
use crate::gradual::arithmetic::{expressions, visit_operands};
use crate::gradual::finding::Finding;
use crate::gradual::relations::Relations;
use crate::gradual::source::Source;
use crate::gradual::world::World;

pub(super) fn check(
    world: &World<'_>,
    source: &Source<'_>,
    typings: &Typings,
    relations: &Relations,
    goal: &Goal,
) -> Option<Finding> {
    let judge = |operand: &Term, ending: &str| judge(world, source, typings, operand, goal, ending);
    if let GoalKind::Call(atom) = &goal.kind {
        let view = source.view(atom).filter(|view| view.is_row())?;
        return relations.get(&view.relation)?.operands.iter().find_map(|&(position, place)| {
            let finding = judge(view.arguments().nth(position)?, "")?;
            Some(finding.quoting(place, "the goal that computes with it", " needs a number"))
        });
    }
    let mut operands = Vec::new();
    expressions(goal).iter().for_each(|expression| visit_operands(source, expression, &mut |it| operands.push(it)));
    let culprit = operands.into_iter().find(|operand| judge(operand, "").is_some())?;
    judge(culprit, &format!("`{}` needs a number", source.quote(goal.span)))
}

/// `typings` are those of the aggregate's goal.
pub(super) fn check_summands(
    world: &World<'_>,
    source: &Source<'_>,
    typings: &Typings,
    goal: &Goal,
) -> Option<Finding> {
    let GoalKind::Aggregate(aggregate) = &goal.kind else { return None };
    let adds = matches!(aggregate.reduction, Reduction::Sum | Reduction::Average);
    judge(world, source, typings, &aggregate.value, goal, "this aggregate takes only numbers").filter(|_| adds)
}

fn judge(
    world: &World<'_>,
    source: &Source<'_>,
    typings: &Typings,
    operand: &Term,
    goal: &Goal,
    ending: &str,
) -> Option<Finding> {
    // What a head declares of an argument is what its callers pass.
    let clues = || typings.clues_of(operand).iter().filter(|it| it.grade > Grade::Wanted || it.declaration.is_some());
    let kinds = clues().fold(source.possible_kinds(operand), |all, clue| all & clue.kinds);
    if !kinds.is_within(Kinds::NO_OPERAND) {
        return None;
    }
    let clue = clues().filter(|clue| clue.kinds.is_within(Kinds::NO_OPERAND)).max_by_key(|clue| clue.grade);
    let class = clue.and_then(|clue| clue.class.clone()).or_else(|| class_of_kinds(world.gradual, kinds));
    let what = class
        .map_or_else(|| "no number".to_owned(), |class| format!("of class `{}`", source.language.print_type(&class)));
    let (span, subject) = typings.written(source, operand, 0, goal.span);
    let mut finding = Finding::new(Code::Type, span, format!("{subject} is {what}, but {ending}"));
    if let Some(clue) = clue {
        finding =
            finding.beside(clue.span, format!("{subject} gets its type here")).by_absence(clue.rests_on_absence());
        finding = clue.declaration.into_iter().fold(finding, |it, place| it.because(place, "the declared type"));
    }
    Some(finding)
}
