//! What a fact or a rule concludes.

use super::{Lowering, Output};
use crate::ast::{Formula, FormulaKind, Negation, TermKind};
use crate::expression::DescriptorKind;
use crate::families::{EQUAL, PREDICATE, PROCEDURE, no_key};

pub(super) const DISJUNCTIVE_HEAD: &str = r"`;`, or `\neg` over several claims, in a head";
pub(super) const FIRST_ORDER_HEAD: &str = "a quantifier or an implication in a head";

impl Lowering<'_> {
    pub(super) fn head(&mut self, head: &Formula, output: &mut Output) {
        match &head.kind {
            FormulaKind::Call(term) if matches!(term.kind, TermKind::Reified(_)) => {
                output.obstacle = Some("a reified formula as a head");
            }
            FormulaKind::Call(term) | FormulaKind::Procedure(term) => {
                let family = if matches!(head.kind, FormulaKind::Call(_)) { &PREDICATE } else { &PROCEDURE };
                for key in self.uncalled(term, output) {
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
            FormulaKind::Not(Negation::Explicit, inner) => self.deny(head.span, inner, output),
            FormulaKind::Relation(":=:", sides) => {
                for sides in self.rows(sides.iter(), output) {
                    output.atom(head.span, &EQUAL.stated, no_key(), sides);
                }
            }
            // Only a goal that is itself unsupported can ask for these.
            FormulaKind::Relation(..) | FormulaKind::LatentQuery(_) | FormulaKind::Primitive(..) => {}
            FormulaKind::Any(_) => output.obstacle = Some(DISJUNCTIVE_HEAD),
            FormulaKind::Rule { .. } => output.obstacle = Some("a rule inside a head"),
            FormulaKind::Phrase => output.obstacle = Some("ErgoText"),
            _ => output.obstacle = Some(FIRST_ORDER_HEAD),
        }
    }
}
