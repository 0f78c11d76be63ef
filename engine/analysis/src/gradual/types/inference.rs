//! Gathers the clues to the types of a body's variables, one conjunction at a time.

use florist_rules::{Atom, Goal, GoalKind, Kinds, Manner, Primitive, Sense, Term, Type};
use florist_syntax::Span;
use smallvec::SmallVec;

use super::typing::{Clue, Grade, Typings};
use crate::gradual::arithmetic::{expressions, kinds_given, kinds_of_reduction, kinds_of_value, visit_operands};
use crate::gradual::classes::{Claim, Signature};
use crate::gradual::finding::Place;
use crate::gradual::relations::Relations;
use crate::gradual::source::{Source, View};
use crate::gradual::world::{FEW_SIGNATURES, World};

/// The goals that must hold together.
pub(super) struct Conjunction<'a> {
    pub(super) number: u32,
    pub(super) goals: SmallVec<[&'a Goal; 8]>,
}

impl<'a> Conjunction<'a> {
    pub(super) fn add(&mut self, goal: &'a Goal) {
        match &goal.kind {
            GoalKind::All(goals) => goals.iter().for_each(|goal| self.add(goal)),
            GoalKind::Once(inner) | GoalKind::Wait { goal: inner, .. } | GoalKind::InModule(None, inner) => {
                self.add(inner)
            }
            _ => self.goals.push(goal),
        }
    }
}

pub(super) struct Inference<'a, 'db> {
    pub(super) world: &'a World<'db>,
    pub(super) source: &'a Source<'a>,
    pub(super) relations: &'a Relations,
    pub(super) typings: &'a mut Typings,
    pub(super) conjunction: u32,
}

impl Inference<'_, '_> {
    /// Classes come first, since they say which signatures apply.
    pub(super) fn gather(&mut self, goals: &[&Goal]) {
        for goal in goals {
            if let GoalKind::Call(atom) = &goal.kind {
                self.membership(atom, false);
            }
        }
        goals.iter().for_each(|goal| self.goal(goal));
        for goal in goals {
            if let GoalKind::Primitive(Primitive::Unify, sides) = &goal.kind {
                self.share(sides);
            }
        }
    }

    /// Adds what the heads want of their variables.
    pub(super) fn gather_from_heads(&mut self) {
        let heads = self.source.heads();
        heads.iter().for_each(|head| self.membership(head, true));
        for head in heads {
            let Some(view) = self.source.view(head).filter(View::is_row) else { continue };
            for (term, class, place) in self.declared(&view) {
                let clue = self.clue(Grade::Wanted, self.world.kinds_in(&class), head.span);
                self.add(term, Clue { class: Some(class), declaration: Some(place), ..clue });
            }
        }
    }

    fn clue(&self, grade: Grade, kinds: Kinds, span: Span) -> Clue {
        Clue { grade, kinds, class: None, is_member: false, span, declaration: None, conjunction: self.conjunction }
    }

    fn add(&mut self, term: &Term, mut clue: Clue) {
        clue.class.take_if(|class| matches!(class, Type::Variable(_)));
        if let Term::Variable(variable) = term
            && (clue.kinds != Kinds::ALL || clue.class.is_some())
        {
            self.typings.0.entry(*variable).or_default().add(clue);
        }
    }

    fn add_kinds(&mut self, term: &Term, grade: Grade, kinds: Kinds, span: Span) {
        self.add(term, self.clue(grade, kinds, span));
    }

    fn membership(&mut self, atom: &Atom, is_head: bool) {
        let (Sense::Membership, [object @ Term::Variable(_), class]) =
            (self.source.sense(atom), atom.arguments.as_slice())
        else {
            return;
        };
        let class = self.source.class(class);
        let grade = if is_head { Grade::Wanted } else { self.grade_of(&class) };
        let clue = self.clue(grade, self.world.kinds_in(&class), atom.span);
        self.add(object, Clue { class: Some(class), is_member: true, ..clue });
    }

    fn grade_of(&self, class: &Type) -> Grade {
        match class {
            Type::Named(name, _) if self.world.builtin_kinds(name).is_some() => Grade::Declared,
            Type::Union(sides) => sides.iter().map(|side| self.grade_of(side)).min().unwrap_or(Grade::Listed),
            _ => Grade::Listed,
        }
    }

    fn goal(&mut self, goal: &Goal) {
        let (source, span) = (self.source, goal.span);
        for expression in expressions(goal) {
            visit_operands(source, expression, &mut |operand| {
                self.add_kinds(operand, Grade::Wanted, Kinds::NUMBER | Kinds::MEASURE, span);
            });
        }
        match &goal.kind {
            GoalKind::Call(atom) if let Some(view) = source.view(atom) => match view.sense {
                Sense::Builtin => {
                    let Some(builtin) = source.gradual.builtin(atom).filter(|it| it.manner != Manner::Inspects) else {
                        return;
                    };
                    let grade = if builtin.manner == Manner::Tests { Grade::Found } else { Grade::Declared };
                    view.arguments()
                        .zip(&builtin.kinds)
                        .for_each(|(term, kinds)| self.add_kinds(term, grade, *kinds, span));
                }
                _ if view.is_row() => self.row(&view, span),
                _ => {}
            },
            GoalKind::Primitive(Primitive::Evaluate, sides) if let [result, expression] = sides.as_slice() => {
                let found = kinds_given(source, expression, &|term| self.typings.kinds_of(source, term));
                self.add_kinds(result, Grade::Declared, kinds_of_value(source, expression), span);
                self.add_kinds(result, Grade::Found, found, span);
            }
            GoalKind::Primitive(Primitive::Unify | Primitive::Identical, sides)
                if let [left, right] = sides.as_slice() =>
            {
                self.add_kinds(left, Grade::Listed, source.possible_kinds(right), span);
                self.add_kinds(right, Grade::Listed, source.possible_kinds(left), span);
                self.share(sides);
            }
            GoalKind::Aggregate(aggregate) => {
                self.add_kinds(&aggregate.result, Grade::Declared, kinds_of_reduction(aggregate.reduction), span);
            }
            _ => {}
        }
    }

    fn share(&mut self, sides: &[Term]) {
        let [left @ Term::Variable(_), right @ Term::Variable(_)] = sides else { return };
        for (from, to) in [(left, right), (right, left)] {
            self.typings.clues_of(from).to_vec().into_iter().for_each(|clue| self.add(to, clue));
        }
    }

    fn row(&mut self, view: &View<'_>, span: Span) {
        let found = self.relations.get(&view.relation).map_or(&[][..], |relation| &relation.kinds);
        let found_for = |term: &Term| {
            let position = view.arguments().position(|argument| std::ptr::eq(argument, term));
            position.and_then(|it| found.get(it).copied()).filter(|&kinds| kinds != Kinds::ALL && !kinds.is_empty())
        };
        let declared = self.declared(view);
        let is_about_result = |term: &Term| view.result().is_some_and(|result| std::ptr::eq(result, term));
        if !declared.iter().any(|(term, ..)| is_about_result(term))
            && let Some(result) = view.result()
            && let Some(kinds) = found_for(result)
        {
            self.usual_result(view, result, kinds, span);
        }
        let mut ill_typed: SmallVec<[&Term; 2]> = SmallVec::new();
        for (term, class, place) in declared {
            // A fact of the wrong type has a warning of its own, and its values do come out here.
            let kinds = self.world.kinds_in(&class) | found_for(term).unwrap_or_default();
            let grade = if is_about_result(term) { self.grade_of(&class) } else { Grade::Required };
            let is_member = kinds == self.world.kinds_in(&class);
            ill_typed.extend(Some(term).filter(|_| !is_member));
            let clue = self.clue(grade, kinds, span);
            self.add(term, Clue { class: is_member.then_some(class), is_member, declaration: Some(place), ..clue });
        }
        for term in view.arguments().filter(|term| matches!(term, Term::Variable(_)) && !ill_typed.contains(term)) {
            self.add_kinds(term, Grade::Found, found_for(term).unwrap_or(Kinds::ALL), span);
        }
    }

    /// For an object of no known class: the result that all the method's signatures have, if its values bear that out.
    fn usual_result(&mut self, view: &View<'_>, result: &Term, found: Kinds, span: Span) {
        let signatures = self.world.schema.signatures(view.relation);
        let mut results = signatures.iter().take(FEW_SIGNATURES).filter_map(Signature::result);
        let Some((class, place)) = results.next().filter(|_| signatures.len() <= FEW_SIGNATURES) else { return };
        let kinds = self.world.kinds_in(class);
        if results.all(|(other, _)| other == class) && found.is_within(kinds) {
            let clue = self.clue(self.grade_of(class), kinds, span);
            self.add(result, Clue { class: Some(class.clone()), declaration: Some(place), ..clue });
        }
    }

    /// The variable arguments whose classes are declared, unless overloading leaves a choice.
    fn declared<'term>(&self, view: &View<'term>) -> SmallVec<[(&'term Term, Type, Place); 2]> {
        let mut declared = SmallVec::new();
        let mut add = |term: &'term Term, class: &Type, place: Place| {
            if let Term::Variable(_) = term {
                declared.push((term, class.clone(), place));
            }
        };
        if let Some([(classes, place)]) = self.world.contracts.get(&view.relation).map(|it| it.types.as_slice()) {
            view.arguments().zip(classes).for_each(|(term, class)| add(term, class, *place));
        }
        let signatures = self.world.schema.signatures(view.relation);
        if !signatures.is_empty() {
            let mut applicable =
                self.world.applicable(signatures, &super::owner(self.world, self.source, self.typings, view));
            applicable.retain(|it| !matches!(it.claim, Claim::Bounds { .. }));
            let is_overloaded = applicable.iter().any(|it| it.parameters != applicable[0].parameters);
            for signature in applicable.iter().filter(|_| !is_overloaded) {
                view.parameters
                    .iter()
                    .zip(&signature.parameters)
                    .for_each(|(term, class)| add(term, class, signature.place));
                if let (Some(term), Some((class, place))) = (view.result(), signature.result()) {
                    add(term, class, place);
                }
            }
        }
        declared
    }
}
