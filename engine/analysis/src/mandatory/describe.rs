//! What hovers show: a predicate's declaration, and the type and the state of a variable.

use florist_rules::{Binding, Declaration, GoalKind, Moded, Occurrence, Symbol, SymbolKind};
use florist_syntax::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use super::clause::{Clause, arguments, variables_of};
use super::finding::Finding;
use super::incremental::{declarations, scope_of, stretches, walk};
use super::modes::{Kind, Plan, plan_query, plan_rule};
use super::schema::as_declared;
use super::types::types_of_variables;
use crate::database::Db;
use crate::{File, Root, VariableDescription, VariableState};

pub(crate) fn declaration(db: &dyn Db, root: Root, symbol: &Symbol) -> Option<Declaration> {
    let symbol = Some(as_declared(symbol)).filter(|symbol| symbol.kind == SymbolKind::Predicate)?;
    let schema = &declarations(db, root.inclusion(db)).as_ref()?.schema;
    Some(schema.predicate(root.language().prelude()?, &symbol)?.declaration.clone())
}

pub(crate) fn variables(db: &dyn Db, root: Root, file: File, span: Span) -> Vec<VariableDescription> {
    let mut found = Vec::new();
    for (number, stretch) in stretches(db, root.inclusion(db)).iter().enumerate() {
        let chunk = Span::at(stretch.start, (stretch.key.text(db).as_str().len() as u32).into());
        if stretch.key.setting(db).file == file
            && chunk.intersect(span).is_some()
            && let Some(scope) = scope_of(db, root.inclusion(db), number, stretch.key)
        {
            walk(db, stretch.key, stretch.statements.clone(), scope, |_, clause, _| {
                if (clause.statement.span + stretch.start).intersect(span).is_some() {
                    found.extend(
                        describe(clause)
                            .into_iter()
                            .map(|it| VariableDescription { span: it.span + stretch.start, ..it }),
                    );
                }
            });
        }
    }
    // A file may be included more than once.
    found.sort_by_key(|variable| variable.span.start());
    found.dedup_by_key(|variable| variable.span);
    found
}

/// The state of each occurrence, by its span.
type States = FxHashMap<Span, VariableState>;

fn describe(clause: Clause<'_>) -> Vec<VariableDescription> {
    if clause.statement.occurrences.is_empty() || (clause.head().is_none() && clause.body().is_none()) {
        return Vec::new();
    }
    let (types, states) = (types_of_variables(clause), states(clause));
    let describe = |Occurrence { name, span, variable }: &Occurrence| VariableDescription {
        span: *span,
        name: name.clone(),
        inferred_type: types[variable.0 as usize].as_ref().map(|known| clause.language.print_type(known)),
        state: states.get(span).copied().unwrap_or(VariableState::Unbound),
    };
    clause.statement.occurrences.iter().map(describe).collect()
}

/// A state that differs from mode to mode is up to the caller.
fn states(clause: Clause<'_>) -> States {
    let mut all = States::default();
    let Some(head) = clause.head() else {
        match clause.body().map(|goal| plan_query(clause, goal)) {
            Some(Ok(plan)) => note(clause, &plan, &mut all),
            failed => as_written(clause, failed.and_then(|failed| failed.err().flatten()), &mut all),
        }
        return all;
    };
    let predicate = clause.predicate(head).ok();
    if predicate.is_none() {
        all.extend(clause.occurrences(head.span).iter().map(|it| (it.span, VariableState::UpToCaller)));
        as_written(clause, None, &mut all);
    }
    for (predicate, mode) in predicate.iter().flat_map(|it| it.declaration.modes.iter().map(move |mode| (it, mode))) {
        let mut own = States::default();
        let inputs = arguments(head).iter().zip(&mode.bindings).filter(|&(_, &binding)| binding == Binding::Bound);
        let inputs: Vec<_> = inputs.flat_map(|(argument, _)| variables_of(argument)).collect();
        for occurrence in clause.occurrences(head.span) {
            let is_input = inputs.contains(&occurrence.variable);
            own.insert(occurrence.span, if is_input { VariableState::Bound } else { VariableState::UpToCaller });
        }
        match plan_rule(clause, head, predicate, &mode.bindings) {
            Ok(plan) => plan.body.iter().for_each(|body| note(clause, body, &mut own)),
            Err(error) => as_written(clause, error, &mut own),
        }
        own.into_iter().for_each(|(span, state)| merge(&mut all, span, state, VariableState::UpToCaller));
    }
    if let Some(GoalKind::Moded(moded)) = clause.body().map(|body| &body.kind)
        && let Moded::Switch(cases) = &**moded
    {
        // A case that no declared mode picks may yet serve a call that is more bound.
        for case in cases {
            for occurrence in clause.occurrences(case.span.cover(case.goal.span)) {
                let is_input = case.bound.contains(&occurrence.variable);
                all.entry(occurrence.span).or_insert(if is_input {
                    VariableState::Bound
                } else {
                    VariableState::UpToCaller
                });
            }
        }
    }
    all
}

fn merge(states: &mut States, span: Span, state: VariableState, if_different: VariableState) {
    states.entry(span).and_modify(|known| *known = if *known == state { state } else { if_different }).or_insert(state);
}

fn note(clause: Clause<'_>, plan: &Plan<'_>, states: &mut States) {
    plan.parts.iter().for_each(|part| note(clause, part, states));
    let (span, inner) = (plan.formula.span, plan.parts.first());
    let own = match (&plan.formula.kind, inner) {
        (Kind::Call(..), _) => span,
        (Kind::Exists(_) | Kind::Unique(..), Some(inner)) => Span::new(span.start(), inner.formula.span.start()),
        (Kind::Collect(aggregate, _), _) => Span::new(aggregate.goal.span.end(), span.end()),
        _ => return,
    };
    for Occurrence { span, variable, .. } in clause.occurrences(own) {
        let is_collected = matches!(plan.formula.kind, Kind::Collect(..)) && !plan.binds.contains(variable);
        let state =
            if is_collected || !plan.free.contains(variable) { VariableState::Bound } else { VariableState::BoundHere };
        merge(states, *span, state, VariableState::BoundInSomeBranches);
    }
}

/// With no plan, the goals are taken in the order written, and nothing binds the variable that the error is about.
fn as_written(clause: Clause<'_>, error: Option<Box<Finding>>, states: &mut States) {
    let occurrences = &clause.statement.occurrences;
    let culprit = error.and_then(|error| occurrences.iter().find(|it| it.span == error.diagnostic.span));
    let mut bound = FxHashSet::default();
    for Occurrence { span, variable, .. } in occurrences {
        let state = match states.get(span) {
            Some(&in_head) => in_head,
            None if culprit.is_some_and(|culprit| culprit.variable == *variable) => VariableState::Unbound,
            None if bound.contains(variable) => VariableState::Bound,
            None => VariableState::BoundHere,
        };
        if matches!(state, VariableState::Bound | VariableState::BoundHere) {
            bound.insert(*variable);
        }
        states.insert(*span, state);
    }
}
