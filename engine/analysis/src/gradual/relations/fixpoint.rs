//! Infers the relations of a program, callees first, and again where they call each other.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use florist_rules::{Kinds, Unnamed};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::{SmallVec, smallvec};

use super::summarise::{Clauses, Rule, summarise, unknown};
use super::{Declared, Relations, RulesPart};
use crate::database::Db;
use crate::gradual::conditions::conditions;
use crate::gradual::digest::digests;
use crate::gradual::promises::contracts;
use crate::gradual::scope::Standing;
use crate::gradual::sketch::StepKind;
use crate::gradual::source::{Id, Label};
use crate::reading::Inclusion;

/// A relation that still changes after this many rounds is given up as unknown.
const MOST_ROUNDS: u8 = 24;

/// What can gain clauses that no rule shows.
#[derive(Debug, Default, PartialEq, Eq)]
struct Open {
    names: FxHashSet<Id>,
    unnamed: FxHashSet<Unnamed>,
}

#[salsa::tracked]
fn open<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Open {
    let mut open = Open::default();
    for (_, digest) in digests(db, root) {
        open.names.extend(&digest.openings.names);
        open.unnamed.extend(&digest.openings.unnamed);
    }
    open
}

/// Whether an update, a variable in a head or unseen text can add to the relation.
pub(in crate::gradual) fn is_open<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> impl Fn(Label) -> bool {
    let open = open(db, root);
    move |label| {
        let covers = |it: &Unnamed| {
            it.kind.is_none_or(|kind| kind == label.kind) && it.arity.is_none_or(|arity| arity == label.arity)
        };
        open.names.contains(&label.name) || open.unnamed.iter().any(covers)
    }
}

pub(super) fn infer<'db>(db: &'db dyn Db, root: Inclusion<'db>, parts: &[(Standing, Arc<RulesPart>)]) -> Relations {
    let (conditions, contracts, is_open) = (conditions(db, root), contracts(db, root), is_open(db, root));
    let (mut all, numbers) = gather(parts);
    for clauses in &mut all {
        clauses.is_open = is_open(clauses.label);
        clauses.has_unknown_kinds |= clauses.is_open || conditions.rewrites_terms() || conditions.has_other_semantics;
    }
    let declared = |relation: Id| {
        let contract = contracts.get(&relation).filter(|contract| !contract.modes.is_empty())?;
        Some(Box::new(Declared { modes: contract.modes.clone(), places: contract.mode_places.clone() }))
    };
    let mut relations = Relations::default();
    relations.reserve(all.len());
    for (&relation, contract) in contracts.iter().filter(|(relation, _)| !numbers.contains_key(relation)) {
        let arity = contract.modes.first().map_or(0, |mode| mode.bindings.len());
        relations.insert(relation, unknown(smallvec![Kinds::ALL; arity], declared(relation)));
    }

    let callees: Vec<SmallVec<[u32; 4]>> = all.iter().map(|clauses| callees(clauses, &numbers)).collect();
    let order = callees_first(&callees);
    let mut callers: Vec<SmallVec<[u32; 4]>> = vec![SmallVec::new(); all.len()];
    for (rank, &caller) in (0..).zip(&order) {
        callees[caller as usize].iter().for_each(|&callee| callers[callee as usize].push(rank));
    }
    // A recursive call has no answers until a round finds some.
    for clauses in all.iter().filter(|clauses| !clauses.rules.is_empty()) {
        relations
            .insert(clauses.relation, unknown(smallvec![Kinds::NONE; clauses.kinds.len()], declared(clauses.relation)));
    }
    let (mut rounds, mut is_pending) = (vec![0; all.len()], vec![true; all.len()]);
    let (mut unvisited, mut again) = ((0..).take(all.len()), BinaryHeap::new());
    while let Some(rank) = again.pop().map(|Reverse(rank)| rank).or_else(|| unvisited.next()) {
        let (rank, number): (usize, usize) = (rank as usize, order[rank as usize] as usize);
        let (clauses, declared) = (&all[number], declared(all[number].relation));
        rounds[rank] += 1;
        is_pending[rank] = rounds[rank] == MOST_ROUNDS;
        let relation = if is_pending[rank] {
            unknown(smallvec![Kinds::ALL; clauses.kinds.len()], declared)
        } else {
            summarise(clauses, declared, &relations, conditions)
        };
        if relations.get(&clauses.relation) != Some(&relation) {
            relations.insert(clauses.relation, relation);
            let idle =
                callers[number].iter().filter(|&&caller| !std::mem::replace(&mut is_pending[caller as usize], true));
            again.extend(idle.map(|&caller: &u32| Reverse(caller)));
        }
    }
    relations
}

fn gather(parts: &[(Standing, Arc<RulesPart>)]) -> (Vec<Clauses<'_>>, FxHashMap<Id, u32>) {
    let (mut all, mut numbers) = (Vec::new(), FxHashMap::default());
    let mut number_of = |all: &mut Vec<Clauses<'_>>, relation: Id, label: Label, arity: usize| {
        *numbers.entry(relation).or_insert_with(|| {
            all.push(Clauses::new(relation, label, arity));
            u32::try_from(all.len() - 1).unwrap_or(u32::MAX)
        }) as usize
    };
    for (Standing { module, is_joined }, part) in parts {
        for (relation, facts) in &part.facts {
            let number = number_of(&mut all, relation ^ module, facts.label, facts.kinds.len());
            let clauses = &mut all[number];
            clauses.kinds.iter_mut().zip(&facts.kinds).for_each(|(known, more)| *known |= *more);
            clauses.facts += 1 + usize::from(facts.are_several);
            clauses.has_unknown_kinds |= !is_joined;
        }
        for (sketch, head) in part.rules.iter().flat_map(|sketch| sketch.heads.iter().map(move |head| (sketch, head))) {
            let number = number_of(&mut all, head.relation ^ module, head.label, head.arguments.len());
            all[number].rules.push(Rule { sketch, head, module: *module });
            all[number].has_unknown_kinds |= !is_joined;
        }
    }
    (all, numbers)
}

fn callees(clauses: &Clauses<'_>, numbers: &FxHashMap<Id, u32>) -> SmallVec<[u32; 4]> {
    let mut callees: SmallVec<[u32; 4]> = SmallVec::new();
    for rule in &clauses.rules {
        rule.sketch.walk(&mut |step| {
            if let StepKind::Call(call) = &step.kind {
                callees.extend(numbers.get(&call.relation(rule.module)).copied());
            }
        });
    }
    callees.sort_unstable();
    callees.dedup();
    callees
}

/// The nodes of the graph in post-order.
fn callees_first(callees: &[SmallVec<[u32; 4]>]) -> Vec<u32> {
    let (mut order, mut is_seen) = (Vec::with_capacity(callees.len()), vec![false; callees.len()]);
    let mut path = Vec::new();
    for start in (0..).take(callees.len()) {
        let mut next: Option<u32> = Some(start);
        loop {
            if let Some(node) = next.filter(|&node| !std::mem::replace(&mut is_seen[node as usize], true)) {
                path.push((node, callees[node as usize].iter()));
            }
            let Some((node, rest)) = path.last_mut() else { break };
            next = rest.next().copied();
            if next.is_none() {
                order.push(*node);
                path.pop();
            }
        }
    }
    order
}
