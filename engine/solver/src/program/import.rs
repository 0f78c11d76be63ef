//! From the shared rule language to the solver's clauses and facts.

use std::rc::Rc;

use florist_rules::{self as rules, Atom, GoalKind, Query, Rule, Term};
use rustc_hash::FxHashMap;

use super::{Aggregation, Clause, Goal, Kind, Program, Unsupported};
use crate::term::{Header, Terms, Word, tag};
use crate::{Origin, Place};

/// Imports one statement.
pub(crate) struct Importer<'a> {
    program: &'a mut Program,
    terms: &'a mut Terms,
    /// `None` for the library.
    origin: Option<&'a Origin<'a>>,
    own_module: Word,
    /// The one that the goal at hand is asked of.
    module: Word,
    /// Variables are renumbered by first occurrence, which makes facts that are variants equal.
    slots: FxHashMap<rules::Variable, Word>,
    anonymous_objects: FxHashMap<u32, Word>,
}

impl<'a> Importer<'a> {
    pub(crate) fn new(
        program: &'a mut Program,
        terms: &'a mut Terms,
        module: &str,
        origin: Option<&'a Origin<'a>>,
    ) -> Self {
        let module = terms.store.symbol(module);
        let (slots, anonymous_objects) = Default::default();
        Importer { program, terms, origin, own_module: module, module, slots, anonymous_objects }
    }

    pub(crate) fn add_rule(mut self, rule: &Rule) {
        let body = rule.body.as_ref().map(|body| Rc::new(self.goal(body)));
        for head in &rule.heads {
            if body.is_none() {
                self.slots.clear();
            }
            self.add_head(head, body.clone());
        }
    }

    fn add_head(&mut self, head: &Atom, body: Option<Rc<Goal>>) {
        let family = self.program.family_id(head.family, self.module);
        self.program.families[family.0 as usize].has_user_clauses |= self.origin.is_some();
        let mut arguments = Vec::with_capacity(4);
        let shape = match &head.key {
            // The usual key is split here, so that a fact's whole term need not be stored.
            Term::Compound(structure, parts) if matches!(parts.first(), Some(Term::Symbol(_))) => {
                let mut cells = vec![Word::header(Header::Term(*structure), parts.len() - 1), self.term(&parts[0])];
                cells.extend((0..parts.len() - 1).map(|slot| Word::at(tag::SLOT, slot)));
                arguments.extend(parts[1..].iter().map(|part| self.term(part)));
                Some(self.terms.store.intern(&cells))
            }
            key => {
                let key = self.term(key);
                self.terms.split_key(key, &mut arguments).or_else(|| {
                    arguments.push(key);
                    None
                })
            }
        };
        arguments.extend(head.arguments.iter().map(|argument| self.term(argument)));
        let id = match shape {
            Some(shape) => self.program.shaped(family, shape, arguments.len()),
            None => self.program.family(family).general,
        };
        let relation = self.program.state(id);
        if body.is_none() && shape.is_some() {
            relation.facts.rows.insert(&arguments);
        } else {
            relation.rules.push(Clause { head: arguments, body: body.unwrap_or_else(|| Rc::new(Goal::truth())) });
        }
    }

    pub(crate) fn query(mut self, query: &Query) -> Clause {
        let goal = self.goal(&query.goal);
        let terms = query.shown.iter().map(|(_, variable)| self.variable(*variable)).collect();
        let answer = Goal { place: goal.place, kind: Kind::Answer, terms, inner: Vec::new() };
        Clause { head: Vec::new(), body: Rc::new(Goal { inner: vec![goal, answer], ..Goal::truth() }) }
    }

    fn goal(&mut self, goal: &rules::Goal) -> Goal {
        let place = self.origin.map(|origin| Place { source: origin.source, span: goal.span });
        let (kind, terms) = match &goal.kind {
            GoalKind::InModule(name, inner) => return self.in_module(name.as_deref(), inner, place),
            GoalKind::Call(atom) => (Kind::Call(self.program.family_id(atom.family, self.module)), self.atom(atom)),
            GoalKind::Concludable(atom) => {
                (Kind::Concludable(self.program.family_id(atom.family, self.module)), self.atom(atom))
            }
            GoalKind::Populated(family, key) => {
                (Kind::Populated(self.program.family_id(family, self.module)), self.all([key]))
            }
            GoalKind::Primitive(primitive, arguments) => (Kind::Primitive(*primitive), self.all(arguments)),
            GoalKind::Wait { variables, .. } => {
                (Kind::Wait, variables.iter().map(|&variable| self.variable(variable)).collect())
            }
            GoalKind::Aggregate(aggregate) => (
                Kind::Aggregate(Aggregation { reduction: aggregate.reduction, distinct: aggregate.distinct }),
                self.all([&aggregate.value, &aggregate.result].into_iter().chain(&aggregate.groups)),
            ),
            GoalKind::All(_) => (Kind::All, Vec::new()),
            GoalKind::Any(_) => (Kind::Any, Vec::new()),
            GoalKind::Not(_) => (Kind::Not, Vec::new()),
            GoalKind::If { .. } => (Kind::If, Vec::new()),
            GoalKind::Once(_) => (Kind::Once, Vec::new()),
            GoalKind::Cut => (Kind::Cut, Vec::new()),
            GoalKind::Possibly(_) => (Kind::Possibly, Vec::new()),
            GoalKind::Having(truth, _) => (Kind::Having(*truth), Vec::new()),
            GoalKind::Moded(_) => {
                let name = "a goal that has not been planned".into();
                (Kind::Unsupported(Unsupported { name, changes_program: false }), Vec::new())
            }
            GoalKind::Unsupported(name) | GoalKind::UnsupportedChange(name) => {
                let changes_program = matches!(goal.kind, GoalKind::UnsupportedChange(_));
                (Kind::Unsupported(Unsupported { name: name.clone(), changes_program }), Vec::new())
            }
        };
        Goal { place, kind, terms, inner: goal.children().into_iter().map(|child| self.goal(child)).collect() }
    }

    fn in_module(&mut self, name: Option<&str>, goal: &rules::Goal, place: Option<Place>) -> Goal {
        let module = name.map_or(self.own_module, |name| self.terms.store.symbol(name));
        let outer = std::mem::replace(&mut self.module, module);
        let goal = self.goal(goal);
        self.module = outer;
        if module == self.own_module {
            return goal;
        }
        let entry = Goal { place, kind: Kind::EnterModule, terms: vec![module], inner: Vec::new() };
        Goal { place, inner: vec![entry, goal], ..Goal::truth() }
    }

    fn atom(&mut self, atom: &Atom) -> Vec<Word> {
        self.all(std::iter::once(&atom.key).chain(&atom.arguments))
    }

    fn all<'t>(&mut self, terms: impl IntoIterator<Item = &'t Term>) -> Vec<Word> {
        terms.into_iter().map(|term| self.term(term)).collect()
    }

    fn variable(&mut self, variable: rules::Variable) -> Word {
        let next = Word::at(tag::SLOT, self.slots.len());
        *self.slots.entry(variable).or_insert(next)
    }

    pub(crate) fn term(&mut self, term: &Term) -> Word {
        let store = &mut self.terms.store;
        match term {
            Term::Variable(variable) => self.variable(*variable),
            Term::Symbol(name) => store.symbol(name),
            Term::Integer(value) => store.integer(*value),
            Term::BigInteger(value) => store.big_integer((**value).clone()),
            Term::Float(value) => Word::float(*value),
            Term::Anonymous(number) => {
                *self.anonymous_objects.entry(*number).or_insert_with(|| store.anonymous_object())
            }
            Term::Module => self.own_module,
            Term::FileName => store.symbol(self.origin.map_or("", |origin| origin.file_name)),
            Term::Line => Word::count(self.origin.map_or(0, |origin| origin.line as usize)),
            Term::Compound(structure, parts) => {
                let header = Word::header(Header::Term(*structure), parts.len() - 1);
                let cells: Vec<Word> =
                    std::iter::once(header).chain(parts.iter().map(|part| self.term(part))).collect();
                self.terms.store.intern(&cells)
            }
            Term::List(items, tail) => {
                let items = self.all(items);
                let tail = tail.as_ref().map_or(Word::EMPTY_LIST, |tail| self.term(tail));
                self.terms.store.list(&items, tail)
            }
        }
    }
}
