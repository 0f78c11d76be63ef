//! Tags, and the predicates that tell an argumentation theory about them.

use florist_rules::{Goal, GoalKind, Term};
use florist_syntax::Span;

use super::{Lowering, Output, always};
use crate::ast::{self, Formula, FormulaKind, TermKind};
use crate::expression::DescriptorKind;
use crate::families::CONTROL;

impl Lowering<'_> {
    /// The tags of a rule, or `None` if it is strict. Its descriptors may stand before the rule or before its head.
    pub(super) fn tags(&mut self, rule: &Formula) -> Option<Term> {
        let (mut tags, mut id, mut is_defeasible, mut next) = (Vec::new(), None, None, Some(rule));
        while let Some(formula) = next.take() {
            match &formula.kind {
                FormulaKind::Rule { head, .. } => next = Some(head),
                FormulaKind::All(heads) => next = heads.first(),
                FormulaKind::Described { kind, descriptor, formula } => {
                    let parts = if let FormulaKind::All(parts) = &descriptor.kind {
                        parts
                    } else {
                        std::slice::from_ref(&**descriptor)
                    };
                    for part in parts {
                        let term = match &part.kind {
                            FormulaKind::Molecule(molecule) => {
                                self.values(molecule.subject(), &mut Output::default()).pop()?
                            }
                            _ => self.as_term(part, &mut Output::default()),
                        };
                        match (kind, &term) {
                            (DescriptorKind::Tag, _) => tags.push(term),
                            (DescriptorKind::Id, _) => id = Some(term),
                            (_, Term::Symbol(flag)) if flag == "strict" || flag == "defeasible" => {
                                is_defeasible = Some(flag != "strict")
                            }
                            _ => {}
                        }
                    }
                    next = formula.as_deref();
                }
                _ => {}
            }
        }
        let is_defeasible = is_defeasible.unwrap_or(!tags.is_empty() || self.state.is_defeasible_by_default);
        if tags.is_empty() {
            tags.extend(id);
        }
        is_defeasible.then_some(Term::List(tags, None))
    }

    /// The body of a defeasible rule. The theory finds the premises as its first conjunct.
    pub(super) fn unless_defeated(&mut self, span: Span, premises: Option<Goal>, tags: Term, head: Term) -> Goal {
        let mut output = Output::default();
        output.goals.push(premises.unwrap_or_else(|| always(span)));
        output.ask(span, &CONTROL, "undefeated", [tags, head]);
        Goal::new(span, GoalKind::All(output.goals))
    }
}

/// The arguments of `\opposes` and its kin, with those that stand for heads reified.
pub(super) fn with_heads_reified(parts: &[ast::Term]) -> Option<Vec<ast::Term>> {
    let TermKind::Symbol(name) = &parts.first()?.kind else { return None };
    let heads: &[usize] = match (name.as_str(), parts.len() - 1) {
        (r"\opposes", 2) => &[1, 2],
        (r"\cancel", 2) => &[2],
        (r"\opposes" | r"\overrides", 4) => &[2, 4],
        _ => return None,
    };
    Some(
        parts
            .iter()
            .enumerate()
            .map(|(index, part)| if heads.contains(&index) { reified(part) } else { part.clone() })
            .collect(),
    )
}

fn reified(head: &ast::Term) -> ast::Term {
    let kind = match &head.kind {
        TermKind::Variable(_) | TermKind::Reified(_) => return head.clone(),
        TermKind::Set(heads) => {
            return ast::Term { span: head.span, kind: TermKind::Set(heads.iter().map(reified).collect()) };
        }
        TermKind::Frame(..) | TermKind::Member(_) | TermKind::Subclass(_) => FormulaKind::Molecule(head.clone()),
        _ => FormulaKind::Call(head.clone()),
    };
    ast::Term { span: head.span, kind: TermKind::Reified(Box::new(Formula { span: head.span, kind })) }
}
