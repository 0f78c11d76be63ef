//! Plans a statement for each way of calling it, and holds it to its declared modes.

mod formula;
mod messages;
mod planner;

use std::rc::Rc;

use florist_rules::{Atom, Binding, Goal, GoalKind, Mode, Moded, Variable};

use super::clause::{Clause, arguments};
use super::finding::Checked;
use super::overlap::is_counted;
use super::schema::Predicate;
pub(super) use formula::Kind;
use formula::Normaliser;
use planner::{Bound, Planner};
pub(super) use planner::{Plan, mode_for};

/// A clause, for one pattern of bound and free arguments.
pub(super) struct ClausePlan<'a> {
    /// The named variables of the head that the caller leaves free.
    pub(super) outputs: Vec<Variable>,
    pub(super) body: Option<Rc<Plan<'a>>>,
}

pub(super) fn plan_query<'a>(clause: Clause<'a>, goal: &'a Goal) -> Checked<Rc<Plan<'a>>> {
    let formula = Normaliser::new(clause).normalise(goal)?;
    Planner::new(false)
        .plan(&formula, &Bound::default())
        .or_else(|blocked| messages::blocked(clause, &blocked, "").stop())
}

pub(super) fn plan_rule<'a>(
    clause: Clause<'a>,
    head: &Atom,
    predicate: &Predicate,
    bindings: &[Binding],
) -> Checked<ClausePlan<'a>> {
    let normaliser = Normaliser::new(clause);
    let inputs = arguments(head).iter().zip(bindings).filter(|&(_, &binding)| binding == Binding::Bound);
    let bound: Bound = inputs.flat_map(|(argument, _)| normaliser.named_in(argument)).collect();
    let outputs = normaliser.named_in(&head.key).into_iter().filter(|variable| !bound.contains(variable)).collect();
    let Some(body) = clause.body() else { return Ok(ClausePlan { outputs, body: None }) };

    let when = || messages::when_called(predicate, bindings);
    let (goal, keeps_order) = match &body.kind {
        GoalKind::Moded(moded) if let Moded::Switch(cases) = &**moded => {
            match cases.iter().find(|case| case.bound.iter().all(|variable| bound.contains(variable))) {
                Some(case) => (&case.goal, !case.bound.is_empty()),
                None => return messages::no_case(body.span, &when()).resting_on(predicate.symbol()).stop(),
            }
        }
        _ => (body, false),
    };
    let formula = normaliser.normalise(goal)?;
    match Planner::new(keeps_order).plan(&formula, &bound) {
        Ok(plan) => Ok(ClausePlan { outputs, body: Some(plan) }),
        Err(blocked) => {
            let would_run = keeps_order && Planner::new(false).plan(&formula, &bound).is_ok();
            let advice = if would_run { "; the goals of this case run in the order written" } else { "" };
            messages::blocked(clause, &blocked, &(when() + advice)).resting_on(predicate.symbol()).stop()
        }
    }
}

pub(super) fn check_rule(clause: Clause<'_>, head: &Atom, predicate: &Predicate) -> Checked<()> {
    if predicate.lacks_mode {
        return Err(None);
    }
    predicate.declaration.modes.iter().try_for_each(|mode| check_mode(clause, head, predicate, mode))
}

fn check_mode(clause: Clause<'_>, head: &Atom, predicate: &Predicate, mode: &Mode) -> Checked<()> {
    let ClausePlan { outputs, body } = plan_rule(clause, head, predicate, &mode.bindings)?;
    if mode.is_trusted && body.is_some() {
        return Ok(());
    }
    let is_bound = |variable| body.as_ref().is_some_and(|body| body.binds.contains(variable));
    let finding = match (outputs.iter().find(|variable| !is_bound(variable)), &body) {
        (Some(&output), _) => messages::unbound_output(clause, head, output, body.as_deref(), predicate, mode),
        (None, Some(body)) if is_counted(mode) && !outputs.is_empty() && body.determinism.can_repeat => {
            messages::too_many_answers(body, predicate, mode)
        }
        _ => return Ok(()),
    };
    finding.resting_on(predicate.symbol()).stop()
}
