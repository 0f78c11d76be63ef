//! A goal in the form that is planned: negations are pushed inwards, and conjunctions multiplied out.

use std::rc::Rc;
use std::sync::Arc;

use florist_rules::{Aggregate, Atom, Goal, GoalKind, Moded, Term, Variable};
use florist_syntax::{Code, Span};
use rustc_hash::FxHashSet;

use crate::mandatory::clause::{Clause, variables_of};
use crate::mandatory::finding::{Checked, Finding};
use crate::mandatory::schema::Predicate;

/// Multiplying out grows exponentially. Past this many calls, a disjunction is ordered as one conjunct.
const MOST_CALLS_MULTIPLIED: usize = 2048;

pub(crate) struct Formula<'a> {
    pub(crate) span: Span,
    pub(crate) kind: Kind<'a>,
    /// The named variables in it, sorted.
    pub(super) variables: Vec<Variable>,
    /// Those of them that nothing in it quantifies.
    pub(super) open: Vec<Variable>,
    calls: usize,
}

pub(crate) enum Kind<'a> {
    Call(&'a Atom, Arc<Predicate>),
    All(Vec<Rc<Formula<'a>>>),
    Any(Vec<Rc<Formula<'a>>>),
    Not(Rc<Formula<'a>>),
    Test(Rc<Formula<'a>>),
    Exists(Rc<Formula<'a>>),
    Unique(&'a [Variable], Rc<Formula<'a>>),
    Collect(&'a Aggregate, Rc<Formula<'a>>),
}

pub(super) struct Normaliser<'a> {
    clause: Clause<'a>,
    named: FxHashSet<Variable>,
}

impl<'a> Normaliser<'a> {
    pub(super) fn new(clause: Clause<'a>) -> Normaliser<'a> {
        Normaliser { clause, named: clause.statement.occurrences.iter().map(|it| it.variable).collect() }
    }

    pub(super) fn normalise(&self, goal: &'a Goal) -> Checked<Rc<Formula<'a>>> {
        self.formula(goal, false)
    }

    fn formula(&self, goal: &'a Goal, is_negated: bool) -> Checked<Rc<Formula<'a>>> {
        let span = goal.span;
        let kind = match &goal.kind {
            GoalKind::Not(negated) => return self.formula(negated, !is_negated),
            GoalKind::All(goals) | GoalKind::Any(goals) => {
                let parts = goals.iter().map(|part| self.formula(part, is_negated)).collect::<Checked<Vec<_>>>()?;
                let is_conjunction = matches!(goal.kind, GoalKind::All(_)) != is_negated;
                return Ok(if is_conjunction { self.multiply(span, &parts) } else { self.any(span, &parts) });
            }
            GoalKind::Call(atom) => {
                let predicate = self.clause.predicate(atom)?;
                if predicate.lacks_mode {
                    return Err(None);
                }
                Kind::Call(atom, predicate)
            }
            GoalKind::Aggregate(aggregate) => Kind::Collect(aggregate, self.normalise(&aggregate.goal)?),
            GoalKind::Moded(moded) => match &**moded {
                Moded::Test(tested) => Kind::Test(self.normalise(tested)?),
                Moded::Exists(variables, inner) => {
                    let inner = self.quantified(span, variables, inner)?;
                    let exists = self.make(span, Kind::Exists(inner), variables);
                    return Ok(if is_negated { self.make(span, Kind::Not(exists), &[]) } else { exists });
                }
                Moded::Unique(variables, inner) => Kind::Unique(variables, self.quantified(span, variables, inner)?),
                Moded::Switch(_) => return Err(None),
            },
            _ => return Err(None),
        };
        let quantified = match &kind {
            Kind::Unique(variables, _) => variables.to_vec(),
            Kind::Collect(aggregate, _) => variables_of(&aggregate.value),
            _ => Vec::new(),
        };
        let formula = self.make(span, kind, &quantified);
        Ok(if is_negated { self.make(span, Kind::Not(formula), &[]) } else { formula })
    }

    fn quantified(&self, span: Span, variables: &[Variable], goal: &'a Goal) -> Checked<Rc<Formula<'a>>> {
        let inner = self.normalise(goal)?;
        let Some(&unused) = variables.iter().find(|it| inner.variables.binary_search(it).is_err()) else {
            return Ok(inner);
        };
        let span = self.clause.occurrence(span, unused).map_or(span, |occurrence| occurrence.span);
        let message = format!("`{}` is quantified, but its goals never mention it", self.clause.name_of(unused));
        Finding::error(Code::Mode, span, message).stop()
    }

    fn multiply(&self, span: Span, factors: &[Rc<Formula<'a>>]) -> Rc<Formula<'a>> {
        let count = factors.iter().fold(1_usize, |count, factor| count.saturating_mul(branches(factor).len()));
        let calls = factors.iter().map(|factor| factor.calls.saturating_mul(count / branches(factor).len().max(1)));
        if count == 1 || calls.fold(0, usize::saturating_add) > MOST_CALLS_MULTIPLIED {
            return self.make(span, Kind::All(factors.iter().flat_map(conjuncts).cloned().collect()), &[]);
        }
        let mut products = vec![Vec::new()];
        for factor in factors {
            let extended =
                |product: Vec<_>| branches(factor).iter().map(move |it| [&product[..], conjuncts(it)].concat());
            products = products.into_iter().flat_map(extended).collect();
        }
        self.make(span, Kind::Any(products.into_iter().map(|it| self.make(span, Kind::All(it), &[])).collect()), &[])
    }

    fn any(&self, span: Span, parts: &[Rc<Formula<'a>>]) -> Rc<Formula<'a>> {
        self.make(span, Kind::Any(parts.iter().flat_map(branches).cloned().collect()), &[])
    }

    fn make(&self, span: Span, kind: Kind<'a>, quantified: &[Variable]) -> Rc<Formula<'a>> {
        let (parts, own): (&[_], _) = match &kind {
            Kind::Call(atom, _) => (&[], self.named_in(&atom.key)),
            Kind::All(parts) | Kind::Any(parts) => (parts, Vec::new()),
            Kind::Not(inner) | Kind::Test(inner) | Kind::Exists(inner) | Kind::Unique(_, inner) => {
                (std::slice::from_ref(inner), Vec::new())
            }
            Kind::Collect(aggregate, inner) => (std::slice::from_ref(inner), self.named_in(&aggregate.result)),
        };
        let sorted = |mut variables: Vec<Variable>| {
            variables.extend(&own);
            variables.sort_unstable();
            variables.dedup();
            variables
        };
        let variables = sorted(parts.iter().flat_map(|part| &part.variables).copied().collect());
        let open =
            sorted(parts.iter().flat_map(|part| &part.open).filter(|it| !quantified.contains(it)).copied().collect());
        let calls = parts.iter().map(|part| part.calls).sum::<usize>().max(1);
        Rc::new(Formula { span, kind, variables, open, calls })
    }

    pub(super) fn named_in(&self, term: &Term) -> Vec<Variable> {
        variables_of(term).into_iter().filter(|variable| self.named.contains(variable)).collect()
    }
}

fn branches<'f, 'a>(formula: &'f Rc<Formula<'a>>) -> &'f [Rc<Formula<'a>>] {
    if let Kind::Any(branches) = &formula.kind { branches } else { std::slice::from_ref(formula) }
}

fn conjuncts<'f, 'a>(formula: &'f Rc<Formula<'a>>) -> &'f [Rc<Formula<'a>>] {
    if let Kind::All(conjuncts) = &formula.kind { conjuncts } else { std::slice::from_ref(formula) }
}
