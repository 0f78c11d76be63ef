//! Orders goals so that each finds bound what it needs bound.

use std::cell::RefCell;
use std::rc::Rc;

use florist_rules::{Atom, Binding, Determinism, Mode, Term, Variable};
use rustc_hash::{FxHashMap, FxHashSet};

use super::formula::{Formula, Kind};
use crate::framework::{Stuck, best_mode, greedy_order};
use crate::mandatory::clause::{arguments, variables_of};
use crate::mandatory::schema::Predicate;

pub(super) type Bound = FxHashSet<Variable>;
pub(super) type Planned<'a> = Result<Rc<Plan<'a>>, Rc<Blocked<'a>>>;

/// A formula, as it runs when certain variables are bound.
pub(crate) struct Plan<'a> {
    pub(crate) formula: Rc<Formula<'a>>,
    /// Of the formulas directly inside, in the order in which they run.
    pub(crate) parts: Vec<Rc<Plan<'a>>>,
    /// Of a call's arguments.
    pub(crate) bindings: Vec<Binding>,
    pub(crate) determinism: Determinism,
    /// Its named variables that are not bound before it, sorted.
    pub(crate) free: Vec<Variable>,
    /// Those that are bound after it.
    pub(crate) binds: Vec<Variable>,
}

/// A formula that cannot run.
pub(crate) struct Blocked<'a> {
    pub(super) formula: Rc<Formula<'a>>,
    /// What would have to be bound. It is never empty.
    pub(super) missing: Vec<Variable>,
}

pub(super) struct Planner<'a> {
    keeps_order: bool,
    /// By the formula and its free variables. Without it, each level of nesting would multiply the work.
    known: RefCell<FxHashMap<(*const Formula<'a>, Vec<Variable>), Planned<'a>>>,
}

/// The declared mode that a call runs in.
pub(crate) fn mode_for<'p>(predicate: &'p Predicate, bindings: &[Binding]) -> Option<&'p Mode> {
    let modes = &predicate.declaration.modes;
    modes.iter().find(|mode| mode.bindings == bindings).or_else(|| best_mode(modes, bindings))
}

impl<'a> Planner<'a> {
    pub(super) fn new(keeps_order: bool) -> Planner<'a> {
        Planner { keeps_order, known: RefCell::default() }
    }

    pub(super) fn plan(&self, formula: &Rc<Formula<'a>>, bound: &Bound) -> Planned<'a> {
        let key = (Rc::as_ptr(formula), unbound(&formula.variables, bound));
        if let Some(known) = self.known.borrow().get(&key) {
            return known.clone();
        }
        let (parts, bindings, binds) = Default::default();
        let determinism = Determinism::SEMIDET;
        let mut plan = Plan { formula: formula.clone(), parts, bindings, determinism, free: key.1.clone(), binds };
        let planned = self.fill(&mut plan, formula, bound).map(|()| Rc::new(plan));
        self.known.borrow_mut().insert(key, planned.clone());
        planned
    }

    fn fill(&self, plan: &mut Plan<'a>, formula: &Rc<Formula<'a>>, bound: &Bound) -> Result<(), Rc<Blocked<'a>>> {
        let need = |missing: Vec<Variable>| {
            if missing.is_empty() { Ok(()) } else { Err(Rc::new(Blocked { formula: formula.clone(), missing })) }
        };
        match &formula.kind {
            Kind::Call(atom, predicate) => need(call(plan, atom, predicate, bound))?,
            Kind::All(conjuncts) => {
                plan.parts = self.order(conjuncts, bound)?;
                plan.determinism = plan.parts.iter().fold(Determinism::DET, |all, part| all.and(part.determinism));
                plan.binds = plan.parts.iter().flat_map(|part| part.binds.iter().copied()).collect();
            }
            Kind::Any(branches) => {
                plan.parts = branches.iter().map(|branch| self.plan(branch, bound)).collect::<Result<_, _>>()?;
                let determinism = plan.parts.iter().map(|part| part.determinism).reduce(Determinism::or);
                plan.determinism = determinism.unwrap_or(Determinism::SEMIDET);
                let is_always_bound = |variable: &Variable| plan.parts.iter().all(|part| part.binds.contains(variable));
                plan.binds = plan.free.iter().copied().filter(is_always_bound).collect();
            }
            Kind::Not(inner) | Kind::Test(inner) => {
                need(unbound(&inner.open, bound))?;
                plan.parts = vec![self.plan(inner, bound)?];
            }
            Kind::Exists(inner) => {
                plan.parts = vec![self.plan(inner, bound)?];
                plan.determinism = plan.parts[0].determinism;
            }
            Kind::Unique(variables, inner) => {
                need(unbound(&formula.open, bound))?;
                // The answers are counted for all values of the variables, even of those that have one already.
                let others = bound.iter().filter(|variable| !variables.contains(variable)).copied().collect();
                plan.parts = vec![self.plan(inner, &others).or_else(|_| self.plan(inner, bound))?];
                plan.binds = unbound(variables, bound);
            }
            Kind::Collect(aggregate, inner) => {
                let collected = variables_of(&aggregate.value);
                need(unbound(&inner.open, bound).into_iter().filter(|it| !collected.contains(it)).collect())?;
                plan.parts = vec![self.plan(inner, bound)?];
                plan.determinism = Determinism::DET;
                let results = variables_of(&aggregate.result);
                plan.binds = plan.free.iter().filter(|variable| results.contains(variable)).copied().collect();
            }
        }
        Ok(())
    }

    fn order(&self, conjuncts: &[Rc<Formula<'a>>], bound: &Bound) -> Result<Vec<Rc<Plan<'a>>>, Rc<Blocked<'a>>> {
        // Each conjunct's plan for what is bound so far. Only those that share a newly bound variable are made again.
        let mut state = (bound.clone(), conjuncts.iter().map(|it| self.plan(it, bound)).collect::<Vec<_>>());
        let mut steps = Vec::new();
        let mut users: FxHashMap<Variable, Vec<usize>> = FxHashMap::default();
        for (index, conjunct) in conjuncts.iter().enumerate() {
            conjunct.variables.iter().for_each(|&variable| users.entry(variable).or_default().push(index));
        }
        let mut run = |(bound, plans): &mut (Bound, Vec<Planned<'a>>), index: usize| {
            let Ok(plan) = plans[index].clone() else { return };
            bound.extend(&plan.binds);
            for &user in plan.binds.iter().filter_map(|variable| users.get(variable)).flatten() {
                plans[user] = self.plan(&conjuncts[user], bound);
            }
            steps.push(plan);
        };
        if self.keeps_order {
            for index in 0..conjuncts.len() {
                state.1[index].clone()?;
                run(&mut state, index);
            }
            return Ok(steps);
        }
        let rate = |(_, plans): &(Bound, Vec<Planned<'a>>), index: usize| plans[index].as_deref().ok().map(Plan::cost);
        match greedy_order(conjuncts.len(), &mut state, rate, &mut run) {
            Err(Stuck { left }) if let Some(cause) = first_cause(left.iter().map(|&index| &state.1[index])) => {
                Err(cause)
            }
            _ => Ok(steps),
        }
    }
}

/// Gives what is missing, if the call fits no mode.
fn call(plan: &mut Plan<'_>, atom: &Atom, predicate: &Predicate, bound: &Bound) -> Vec<Variable> {
    let free_in = |argument: &Term| unbound(&variables_of(argument), bound);
    let binding = |argument| if free_in(argument).is_empty() { Binding::Bound } else { Binding::Free };
    plan.bindings = arguments(atom).iter().map(binding).collect();
    let Some(mode) = mode_for(predicate, &plan.bindings) else {
        let missing = |mode: &Mode| {
            let needed = arguments(atom).iter().zip(&mode.bindings).filter(|&(_, &binding)| binding == Binding::Bound);
            needed.flat_map(|(argument, _)| free_in(argument)).collect::<Vec<_>>()
        };
        return predicate.declaration.modes.iter().map(missing).min_by_key(Vec::len).unwrap_or_default();
    };
    if !plan.free.is_empty() {
        let can_fail = mode.determinism.can_fail || mode.bindings != plan.bindings;
        plan.determinism = Determinism { can_fail, ..mode.determinism };
    }
    plan.binds.clone_from(&plan.free);
    Vec::new()
}

/// Of conjuncts that are all blocked, the first that lacks a variable which no other mentions, or else the first.
fn first_cause<'p, 'a: 'p>(left: impl Iterator<Item = &'p Planned<'a>>) -> Option<Rc<Blocked<'a>>> {
    let blocked: Vec<_> = left.filter_map(|planned| planned.as_ref().err()).collect();
    let mut mentions: FxHashMap<Variable, usize> = FxHashMap::default();
    blocked
        .iter()
        .flat_map(|it| &it.formula.variables)
        .for_each(|&variable| *mentions.entry(variable).or_default() += 1);
    let is_alone = |variable| mentions.get(variable).is_none_or(|&count| count == 1);
    blocked.iter().find(|it| it.missing.iter().any(is_alone)).or(blocked.first()).map(|&cause| cause.clone())
}

fn unbound(variables: &[Variable], bound: &Bound) -> Vec<Variable> {
    variables.iter().filter(|variable| !bound.contains(variable)).copied().collect()
}

impl Plan<'_> {
    /// Fewer answers first, then what may fail, then the smaller share of free arguments.
    fn cost(&self) -> (bool, bool, u64) {
        let free = self.bindings.iter().filter(|&&binding| binding == Binding::Free).count() as u64;
        (self.determinism.can_repeat, !self.determinism.can_fail, (free << 32) / self.bindings.len().max(1) as u64)
    }
}
