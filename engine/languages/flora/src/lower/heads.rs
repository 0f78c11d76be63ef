//! What a fact or a rule concludes.

use super::{Lowering, Output};
use crate::ast::{Formula, FormulaKind, Negation, TermKind};
use crate::expression::DescriptorKind;
use crate::families::{PREDICATE, PROCEDURE};

pub(super) const NEGATED_FRAME: &str = r"`\neg` over a frame in a head";
pub(super) const DISJUNCTIVE_HEAD: &str = "`;` in a head";
pub(super) const FIRST_ORDER_HEAD: &str = "a quantifier or an implication in a head";

impl Lowering<'_> {
    pub(super) fn head(&mut self, head: &Formula, output: &mut Output) {
        match &head.kind {
            FormulaKind::Call(term) if matches!(term.kind, TermKind::Reified(_)) => {
                output.obstacle = Some("a reified formula as a head");
            }
            FormulaKind::Call(term) | FormulaKind::Procedure(term) => {
                let family = if matches!(head.kind, FormulaKind::Call(_)) { &PREDICATE } else { &PROCEDURE };
                for key in self.values(term, output) {
                    output.atom(head.span, family, key, Vec::new());
                }
            }
            FormulaKind::Molecule(molecule) => drop(self.values(molecule, output)),
            FormulaKind::All(heads) => heads.iter().for_each(|head| self.head(head, output)),
            FormulaKind::Described { kind, descriptor, formula } => {
                if let (DescriptorKind::Id, FormulaKind::Call(id) | FormulaKind::Molecule(id)) =
                    (kind, &descriptor.kind)
                {
                    let mut needs = Output::default();
                    self.rule_id = self.values(id.subject(), &mut needs).pop().filter(|_| needs.goals.is_empty());
                }
                formula.iter().for_each(|head| self.head(head, output));
            }
            FormulaKind::Not(Negation::Explicit, inner) => self.negative_head(inner, output),
            FormulaKind::Relation(..) if self.state.is_classic() => output.obstacle = Some("`:=:`"),
            // Only a goal that is itself unsupported can ask for these.
            FormulaKind::Relation(..) | FormulaKind::LatentQuery(_) | FormulaKind::Primitive(..) => {}
            FormulaKind::Any(_) => output.obstacle = Some(DISJUNCTIVE_HEAD),
            FormulaKind::Rule { .. } => output.obstacle = Some("a rule inside a head"),
            FormulaKind::Phrase => output.obstacle = Some("ErgoText"),
            _ => output.obstacle = Some(FIRST_ORDER_HEAD),
        }
    }

    /// Only a `\neg` goal sees a negative fact, except that one about a method blocks inheritance.
    fn negative_head(&mut self, head: &Formula, output: &mut Output) {
        match &head.kind {
            FormulaKind::Not(Negation::Explicit, inner) => self.head(inner, output),
            FormulaKind::Molecule(molecule) if matches!(molecule.kind, TermKind::Frame(..)) => {
                output.obstacle = Some(NEGATED_FRAME);
            }
            FormulaKind::Call(_) | FormulaKind::Procedure(_) | FormulaKind::Molecule(_) | FormulaKind::Relation(..) => {
                let mut nested = Output { heads: Some(Vec::new()), ..Output::default() };
                self.head(head, &mut nested);
                if nested.obstacle.is_some() || nested.states_more_than(head) {
                    output.obstacle = Some(r"`\neg` over a nested formula in a head");
                }
            }
            _ => output.obstacle = Some(r"`\neg` over a compound formula in a head"),
        }
    }
}

impl Output {
    /// Whether the head also states something through a molecule nested in it.
    fn states_more_than(&self, head: &Formula) -> bool {
        let atoms = self.heads.as_deref().unwrap_or_default();
        match head.kind {
            FormulaKind::Molecule(_) => atoms.len() > 1,
            _ => atoms.iter().any(|atom| !atom.arguments.is_empty()),
        }
    }
}
