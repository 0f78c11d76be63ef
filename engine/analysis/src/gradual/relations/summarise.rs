//! Infers one relation from its clauses and from what is known of its callees.

use florist_rules::{Determinism, Kinds};
use smallvec::{SmallVec, smallvec};

use super::{Declared, Effect, Need, Origin, Relation, Relations, kinds};
use crate::gradual::conditions::Conditions;
use crate::gradual::effects::dependence;
use crate::gradual::modes::{Cause, Demand, Entry, Trace};
use crate::gradual::sketch::{Head, Outcome, Shape, Sketch, each};
use crate::gradual::source::{Id, Label};

/// Of the needs and of the effects. Leaving some out only leaves warnings out.
const MOST_KEPT: usize = 16;

pub(super) struct Clauses<'a> {
    pub(super) relation: Id,
    pub(super) label: Label,
    /// Two stands for any more.
    pub(super) facts: usize,
    /// Those of the facts.
    pub(super) kinds: SmallVec<[Kinds; 4]>,
    pub(super) rules: SmallVec<[Rule<'a>; 1]>,
    pub(super) is_open: bool,
    pub(super) has_unknown_kinds: bool,
}

pub(super) struct Rule<'a> {
    pub(super) sketch: &'a Sketch,
    pub(super) head: &'a Head,
    pub(super) module: Id,
}

impl Clauses<'_> {
    pub(super) fn new(relation: Id, label: Label, arity: usize) -> Self {
        let kinds = smallvec![Kinds::NONE; arity];
        Clauses { relation, label, facts: 0, kinds, rules: SmallVec::new(), is_open: false, has_unknown_kinds: false }
    }
}

pub(super) fn unknown(kinds: SmallVec<[Kinds; 4]>, declared: Option<Box<Declared>>) -> Relation {
    let determinism = Determinism::NONDET;
    Relation {
        needs: Vec::new(),
        clauses: 2,
        patterns: Vec::new(),
        never_binds: 0,
        kinds,
        operands: Vec::new(),
        determinism,
        effects: Vec::new(),
        declared,
    }
}

pub(super) fn summarise(
    clauses: &Clauses<'_>,
    declared: Option<Box<Declared>>,
    relations: &Relations,
    conditions: &Conditions,
) -> Relation {
    let mut relation = unknown(clauses.kinds.clone(), declared);
    relation.clauses = clauses.rules.len() + usize::from(clauses.facts > 0) + usize::from(clauses.is_open);
    if relation.clauses == clauses.rules.len() {
        relation.never_binds = each(u64::MAX).take(clauses.kinds.len()).sum();
    }
    if relation.clauses == 1 && clauses.facts == 1 {
        relation.determinism = Determinism::SEMIDET;
    }
    let mut follows_cut = false;
    for (clause, rule) in clauses.rules.iter().enumerate() {
        let Rule { sketch, head, module } = *rule;
        let trace = Entry::open(sketch, relations, module).run(&sketch.steps);
        let room = if follows_cut { 0 } else { MOST_KEPT - relation.needs.len() };
        relation.needs.extend(trace.needs.iter().filter_map(|demand| need(rule, clause, demand)).take(room));
        if !follows_cut && relation.operands.is_empty() {
            relation.operands = kinds::operands(rule, relations, relation.clauses == 1);
        }
        follows_cut |= trace.has_cut;
        relation.never_binds &= left_unbound(head, &trace);
        if relation.clauses == 1 {
            let can_mismatch = head.arguments.iter().any(|argument| argument.shape != Shape::Variable);
            relation.determinism =
                trace.state.determinism.and(Determinism { can_fail: can_mismatch, can_repeat: false });
        }
        if !clauses.has_unknown_kinds {
            kinds::add_answers(rule, relations, &mut relation.kinds);
        }
        if relation.effects.len() < MOST_KEPT && head.is_tabled && !conditions.excuses(head.label) {
            let found = dependence(sketch, module, relations, conditions);
            relation.effects.extend(found.map(|it| Effect { pattern: head.pattern(), place: it.end(sketch) }));
        }
    }
    if !relation.needs.is_empty() && clauses.rules.len() <= MOST_KEPT {
        relation.patterns = clauses.rules.iter().map(|rule| rule.head.pattern()).collect();
    }
    if clauses.has_unknown_kinds {
        relation.kinds.fill(Kinds::ALL);
    }
    relation
}

fn need(rule: &Rule<'_>, clause: usize, demand: &Demand<'_>) -> Option<Need> {
    let own = |outcome| Origin {
        variable: rule.sketch.name(demand.variables),
        place: rule.sketch.place(demand.span),
        outcome,
    };
    let origin = match demand.cause {
        Cause::Need(need) => need.origin.clone(),
        Cause::Goal(outcome) => own(outcome),
        Cause::Declared(_) => own(Outcome::Error),
        Cause::TooEarly => own(Outcome::Misjudged),
    };
    let positions = Some(rule.head.positions(demand.reach)).filter(|&it| it != 0 && rule.head.arguments.len() <= 64)?;
    let Demand { is_selective, is_eventual, .. } = *demand;
    Some(Need { positions, clause, pattern: rule.head.pattern(), is_selective, is_eventual, origin })
}

/// The set of the arguments that are variables which the rule neither binds nor ties to another argument.
fn left_unbound(head: &Head, trace: &Trace<'_>) -> u64 {
    let unbound = head.arguments.iter().zip(each(u64::MAX)).filter(|&(argument, position)| {
        let reach = trace.state.reach(argument.sole());
        reach != 0 && reach & trace.ever_bound() == 0 && head.positions(reach) == position
    });
    unbound.map(|(_, position)| position).sum()
}
