//! The rules of a relation's views.

use std::rc::Rc;

use super::{Clause, Goal, Kind, Program, RelationId, View};
use crate::term::Terms;

impl Program {
    /// What the view has in place of the relation's rules. With none, it is the relation itself.
    pub(crate) fn rules_of_view(&mut self, terms: &mut Terms, view: View, source: RelationId) -> Vec<Clause> {
        let rules = self.rules_of(terms, source);
        match view {
            View::Conclusions => {
                rules.into_iter().map(|rule| Clause { body: Rc::new(Goal::truth()), ..rule }).collect()
            }
            View::ByRule => self.separated(terms, source, rules),
        }
    }

    /// Only the program's own rules count. The library's are looked through where they forward to those.
    fn separated(&mut self, terms: &mut Terms, source: RelationId, rules: Vec<Clause>) -> Vec<Clause> {
        let relation = self.relation(source);
        // A cut in one rule decides whether the next is tried.
        if !relation.tabled || rules.iter().any(|rule| rule.body.cuts()) {
            return Vec::new();
        }
        let is_users = |rule: &Clause| rule.body.place.is_some();
        let sources = rules.iter().filter(|rule| is_users(rule)).count()
            + usize::from(!relation.facts.rows.is_empty() || relation.is_dynamic);
        let targets: Vec<_> =
            rules.iter().map(|rule| self.forwarded_to(terms, rule).filter(|_| !is_users(rule))).collect();
        if sources < 2 && targets.iter().all(Option::is_none) {
            return Vec::new();
        }
        let call = |(rule, target): (Clause, Option<RelationId>)| {
            let head = rule.head.clone();
            let callee = match target {
                Some(target) => self.view(View::ByRule, target),
                None => self.add_auxiliary(rule, true),
            };
            let body = Goal { kind: Kind::CallRelation(callee), terms: head.clone(), ..Goal::truth() };
            Clause::new(head, Rc::new(body))
        };
        rules.into_iter().zip(targets).map(call).collect()
    }
}
