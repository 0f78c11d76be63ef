//! Adding, finding and removing rules.

use std::rc::Rc;

use florist_rules::formula;

use super::Storable;
use crate::machine::{Fault, Machine, Outcome};
use crate::program::{Clause, RelationId, Standing, Unquoter};
use crate::term::Word;

impl Machine {
    /// An error in the rule is placed at the goal that inserts it.
    pub(super) fn add_rule(&mut self, head: Storable, body: Word, standing: Standing) -> Result<(), Fault> {
        let mut words = Vec::new();
        let shaped = self.program.resolve(&mut self.terms, head.family, &head.atom, &mut words);
        let (family, place) = (self.program.family(head.family), self.place_of(self.address - 1));
        let (relation, module) = (shaped.unwrap_or(family.general), family.module);
        let mut words = [vec![body], if shaped.is_some() { words } else { head.atom }].concat();
        self.terms.freeze_all(&mut words)?;
        let body = Unquoter::of_frozen(&mut self.program, &mut self.terms, module, place).goal(words.remove(0), 0)?;
        self.will_change(relation, true);
        self.program.add_rule(relation, Clause::new(words, Rc::new(body)), standing);
        Ok(())
    }

    /// A list of `[Standing, Handle, Rule]` for the rules that may have the head. With no head, the module's all are.
    pub(super) fn stored_rules(&mut self, head: Word, module: Word) -> Result<Word, Fault> {
        let mut relations = Vec::new();
        if head.is_variable() {
            for family in self.program.stated_families(module) {
                relations.extend(self.program.relations_of(family).into_iter().map(|relation| (family, relation)));
            }
        } else {
            let Storable { family, atom } = self.storable(head)?;
            let own = self.program.resolve(&mut self.terms, family, &atom, &mut Vec::new());
            let all = own.map_or_else(
                || self.program.relations_of(family),
                |own| vec![own, self.program.family(family).general],
            );
            relations.extend(all.into_iter().map(|relation| (family, relation)));
        }
        let mut found = Vec::new();
        for (family, relation) in relations {
            for rule in self.program.relation(relation).rules.clone() {
                let standing = match rule.standing {
                    Standing::Library => continue,
                    Standing::First => "first",
                    Standing::Loaded => "loaded",
                    Standing::Last => "last",
                };
                let body = self.program.quote(&mut self.terms, &rule.body);
                self.terms.begin_thawing();
                let parts = [self.thawed_atom(family, relation, &rule.head), self.terms.thaw(body)];
                let handle = self.terms.pair(Word::count(relation.0 as usize), Word::count(rule.number));
                let entry = [self.terms.store.symbol(standing), handle, self.terms.live_formula(formula::RULE, &parts)];
                found.push(self.terms.list(&entry));
            }
        }
        Ok(self.terms.list(&found))
    }

    pub(super) fn is_defined(&mut self, atom: Word) -> Outcome {
        let Storable { family, atom } = self.storable(atom)?;
        let own = self.program.resolve(&mut self.terms, family, &atom, &mut Vec::new());
        let general = &self.program.relation(self.program.family(family).general).rules;
        Ok(own.is_none_or(|own| !self.program.relation(own).is_empty())
            || general.iter().any(|it| it.standing != Standing::Library))
    }

    pub(super) fn remove_rule(&mut self, handle: Word) -> bool {
        let [relation, number] = [0, 1].map(|offset| self.terms.deref(self.terms.cell(handle, offset)).index());
        let relation = RelationId(relation as u32);
        let Some(position) = self.program.relation(relation).rules.iter().position(|rule| rule.number == number) else {
            return false;
        };
        self.will_change(relation, true);
        self.program.relation_mut(relation).rules.remove(position);
        true
    }
}
