//! Classes of places that must have one type, and what is known of that type. Uniting two classes intersects them.

use florist_rules::{Name, Type};
use rustc_hash::FxHashSet;

use crate::mandatory::type_table::{Slot, TypeTable};

/// Types that share their parts can be too large to write out.
const MOST_PARTS_SHOWN: usize = 100;

/// The first classes are those of the statement's variables, by their numbers.
pub(super) type Id = usize;

#[derive(Clone)]
pub(super) struct Classes<'a> {
    pub(super) types: &'a TypeTable,
    classes: Vec<Class>,
    /// What the last unions let through, though it may be a mistake.
    pub(super) doubt: Option<Doubt>,
}

#[derive(Clone, Debug)]
pub(super) enum Class {
    Unknown,
    Same(Id),
    /// A type variable of the clause's own declaration, which the clause cannot fix.
    Rigid(Name),
    Named(Bounds),
    List(Id, Length),
    Tuple(Vec<Id>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Length {
    /// No list has been written out.
    Unseen,
    Zero,
    Positive,
    Either,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Bounds {
    /// The lowest and the highest of the declared types that the class has met.
    pub(super) narrowest: Option<Name>,
    pub(super) widest: Option<Name>,
    pub(super) exact: Option<Name>,
    /// The types of the values that are written out. These do not clash with each other: the type grows to hold them.
    pub(super) values: Vec<Name>,
    pub(super) parameters: Vec<(Slot, Id)>,
}

#[derive(Clone, Debug)]
pub(super) enum Clash {
    Unrelated,
    /// A supertype has met this exact type.
    Inexact {
        wide: Name,
        exact: Name,
    },
    Rigid(Name),
    Infinite,
}

#[derive(Clone, Debug)]
pub(super) enum Doubt {
    /// Some values fit the declared type, but not this one.
    Stray { value: Name, declared: Name },
    /// Only the top holds both.
    Mixed { composite: Name, builtin: Name },
}

impl Length {
    pub(super) fn or(self, other: Length) -> Length {
        match (self, other) {
            (Length::Unseen, known) | (known, Length::Unseen) => known,
            _ if self == other => self,
            _ => Length::Either,
        }
    }
}

impl Bounds {
    pub(super) fn value(name: &str) -> Bounds {
        Bounds { values: vec![name.into()], ..Bounds::default() }
    }

    /// A value of the class has one of these types.
    pub(super) fn names(&self) -> &[Name] {
        if self.values.is_empty() { self.narrowest.as_slice() } else { &self.values }
    }

    /// The class of a parameter, if a value of this class can have that parameter.
    pub(super) fn parameter(&self, types: &TypeTable, slot: &Slot) -> Option<Id> {
        let is_had = self.names().iter().any(|name| types.slots(name).contains(slot));
        self.parameters.iter().find(|(own, _)| is_had && own == slot).map(|&(_, id)| id)
    }
}

impl<'a> Classes<'a> {
    pub(super) fn new(types: &'a TypeTable, variables: usize) -> Classes<'a> {
        Classes { types, classes: vec![Class::Unknown; variables], doubt: None }
    }

    pub(super) fn add(&mut self, class: Class) -> Id {
        self.classes.push(class);
        self.classes.len() - 1
    }

    pub(super) fn set(&mut self, id: Id, class: Class) {
        self.classes[id] = class;
    }

    pub(super) fn root(&self, mut id: Id) -> Id {
        while let Class::Same(next) = self.classes[id] {
            id = next;
        }
        id
    }

    pub(super) fn get(&self, id: Id) -> &Class {
        &self.classes[self.root(id)]
    }

    /// After a clash the two classes are still apart, so that each can be shown.
    pub(super) fn unite(&mut self, first: Id, second: Id) -> Result<(), Clash> {
        let (first, second) = (self.root(first), self.root(second));
        if first == second {
            return Ok(());
        }
        if self.holds(first, second) || self.holds(second, first) {
            return Err(Clash::Infinite);
        }
        let united = match (self.classes[first].clone(), self.classes[second].clone()) {
            (Class::Unknown, known) | (known, Class::Unknown) => known,
            (Class::Rigid(own), Class::Rigid(other)) if own == other => Class::Rigid(own),
            (Class::Rigid(name), _) | (_, Class::Rigid(name)) => return Err(Clash::Rigid(name)),
            (Class::Named(own), Class::Named(other)) => Class::Named(self.intersect(own, other)?),
            (Class::List(own, own_length), Class::List(other, other_length)) => {
                self.unite(own, other)?;
                Class::List(own, own_length.or(other_length))
            }
            (Class::Tuple(own), Class::Tuple(others)) if own.len() == others.len() => {
                own.iter().zip(others).try_for_each(|(&own, other)| self.unite(own, other))?;
                Class::Tuple(own)
            }
            _ => return Err(Clash::Unrelated),
        };
        let (kept, dropped) = (first.min(second), first.max(second));
        self.classes[kept] = united;
        self.classes[dropped] = Class::Same(kept);
        Ok(())
    }

    fn intersect(&mut self, mut own: Bounds, other: Bounds) -> Result<Bounds, Clash> {
        let types = self.types;
        let ordered = |first: Option<Name>, second: Option<Name>| match (first, second) {
            (Some(first), Some(second)) if types.is_subtype(&first, &second) => (Some(first), Some(second)),
            (Some(first), Some(second)) => (Some(second), Some(first)),
            (first, second) => (first.clone().or(second.clone()), first.or(second)),
        };
        if own
            .narrowest
            .as_ref()
            .zip(other.narrowest.as_ref())
            .is_some_and(|(own, other)| !types.are_related(own, other))
        {
            return Err(Clash::Unrelated);
        }
        own.narrowest = ordered(own.narrowest, other.narrowest).0;
        own.widest = ordered(own.widest, other.widest).1;
        own.exact = ordered(own.exact, other.exact).0;
        if let (Some(wide), Some(exact)) = (&own.widest, &own.exact)
            && !types.is_subtype(wide, exact)
        {
            return Err(Clash::Inexact { wide: wide.clone(), exact: exact.clone() });
        }
        for value in other.values {
            if !own.values.contains(&value) {
                own.values.push(value);
                self.doubt_mixture(&own);
            }
        }
        if let Some(declared) = &own.narrowest
            && let Some(stray) = own.values.iter().find(|value| !types.is_subtype(value, declared)).cloned()
        {
            own.values.retain(|value| types.is_subtype(value, declared));
            if own.values.is_empty() {
                return Err(Clash::Unrelated);
            }
            self.doubt = Some(Doubt::Stray { value: stray, declared: declared.clone() });
        }
        for (slot, id) in other.parameters {
            match own.parameters.iter().find(|(known, _)| *known == slot) {
                Some(&(_, known)) => self.unite(known, id)?,
                None => own.parameters.push((slot, id)),
            }
        }
        Ok(own)
    }

    fn doubt_mixture(&mut self, bounds: &Bounds) {
        let first =
            |is_it: fn(&TypeTable, &str) -> bool| bounds.values.iter().find(|it| is_it(self.types, it)).cloned();
        if let (None, Some(composite), Some(builtin)) =
            (&bounds.narrowest, first(TypeTable::is_composite), first(TypeTable::is_builtin))
        {
            self.doubt = Some(Doubt::Mixed { composite, builtin });
        }
    }

    fn parts(&self, id: Id) -> Vec<Id> {
        match self.get(id) {
            Class::Named(bounds) => bounds.parameters.iter().map(|&(_, id)| id).collect(),
            Class::List(element, _) => vec![*element],
            Class::Tuple(items) => items.clone(),
            Class::Unknown | Class::Same(_) | Class::Rigid(_) => Vec::new(),
        }
    }

    fn holds(&self, outer: Id, inner: Id) -> bool {
        let (mut pending, mut seen) = (self.parts(outer), FxHashSet::default());
        while let Some(part) = pending.pop().map(|part| self.root(part)) {
            if part == inner {
                return true;
            }
            if seen.insert(part) {
                pending.extend(self.parts(part));
            }
        }
        false
    }

    /// What is not known is the type of every term.
    pub(super) fn type_of(&self, id: Id) -> Type {
        self.type_within(id, &mut { MOST_PARTS_SHOWN })
    }

    fn type_within(&self, id: Id, budget: &mut usize) -> Type {
        let Some(left) = budget.checked_sub(1) else { return Type::ANY };
        *budget = left;
        match self.get(id) {
            Class::Unknown | Class::Same(_) => Type::ANY,
            Class::Rigid(name) => Type::Variable(name.clone()),
            Class::List(element, _) => Type::List(Box::new(self.type_within(*element, budget))),
            Class::Tuple(items) => Type::Tuple(items.iter().map(|&item| self.type_within(item, budget)).collect()),
            Class::Named(bounds) => {
                let Some(name) = self.types.join(bounds.names()) else { return Type::ANY };
                let argument =
                    |slot| bounds.parameter(self.types, &slot).map_or(Type::ANY, |id| self.type_within(id, budget));
                let named = Type::Named(name.clone(), self.types.slots(&name).into_iter().map(argument).collect());
                if bounds.exact == Some(name) { Type::Exact(Box::new(named)) } else { named }
            }
        }
    }
}
