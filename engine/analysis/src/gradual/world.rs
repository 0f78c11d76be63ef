//! Judges values against classes. It reads each table of the program only when it must, so that a chunk is checked
//! again only for the changes that concern it.

use std::cell::OnceCell;
use std::sync::Arc;

use florist_rules::{Gradual, Kinds, Name, Term, Type};
use smallvec::SmallVec;

use super::classes::{
    Classes, Extents, Population, Schema, Signature, extents, population, population_of_chunk, schema,
};
use super::conditions::{Conditions, conditions};
use super::digest::all_broken_words;
use super::promises::{Contracts, contracts};
use super::source::{Id, Source, functor_name, id_of};
use crate::database::Db;
use crate::reading::{ChunkKey, Inclusion};

/// With more signatures than this for a method, they are looked up by owner instead of tried in turn.
pub(super) const FEW_SIGNATURES: usize = 16;
/// Looking further up a hierarchy for signatures would make a long chain of classes quadratic.
const MOST_ANCESTORS: usize = 256;
/// An object that is stated to be in more is judged by its kind alone.
const MOST_CLASSES: usize = 64;

pub(super) struct World<'db> {
    db: &'db dyn Db,
    root: Inclusion<'db>,
    /// If there is one, only the objects that its atoms name may be looked up.
    chunk: Option<ChunkKey<'db>>,
    pub(super) gradual: &'static dyn Gradual,
    pub(super) conditions: &'db Conditions,
    pub(super) schema: &'db Schema,
    pub(super) contracts: &'db Contracts,
    population: OnceCell<Arc<Population>>,
    extents: OnceCell<&'db Extents>,
}

/// What is known of a value.
#[derive(Clone, Debug)]
pub(super) struct Subject {
    /// If it has one, its classes are all that are stated for it.
    pub(super) id: Option<Id>,
    pub(super) name: Option<Name>,
    pub(super) kinds: Kinds,
    pub(super) classes: Classes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Verdict {
    /// It is of the wrong kind for a built-in class.
    WrongKind,
    /// Nothing puts it in the class.
    NoMember,
    Unknown,
    Fits,
}

impl Verdict {
    pub(super) fn is_misfit(self) -> bool {
        self < Verdict::Unknown
    }
}

impl<'db> World<'db> {
    pub(super) fn new(db: &'db dyn Db, root: Inclusion<'db>, chunk: Option<ChunkKey<'db>>) -> Option<World<'db>> {
        let gradual = root.setting(db).language.0.gradual()?;
        let (conditions, schema, contracts) = (conditions(db, root), schema(db, root), contracts(db, root));
        let (population, extents) = (OnceCell::new(), OnceCell::new());
        Some(World { db, root, chunk, gradual, conditions, schema, contracts, population, extents })
    }

    fn extents(&self) -> &'db Extents {
        self.extents.get_or_init(|| extents(self.db, self.root))
    }

    /// Whether a statement that does not parse has this name in it.
    pub(super) fn is_being_written(&self, name: &str) -> bool {
        all_broken_words(self.db, self.root).iter().any(|words| words.may_define(name))
    }

    /// For an argument of an atom.
    pub(super) fn subject(&self, source: &Source<'_>, term: &Term) -> Subject {
        self.stated(source.id(term), functor_name(term).cloned(), source.gradual.kinds_of(term))
    }

    pub(super) fn stated(&self, id: Option<Id>, name: Option<Name>, kinds: Kinds) -> Subject {
        let population = self.population.get_or_init(|| match self.chunk {
            Some(key) => population_of_chunk(self.db, self.root, key).table(),
            None => population(self.db, self.root).clone(),
        });
        match id.and_then(|id| population.get(&id)) {
            Some(classes) if classes.len() > MOST_CLASSES => Subject { id: None, name, kinds, classes: Classes::new() },
            classes => Subject { id, name, kinds, classes: classes.cloned().unwrap_or_default() },
        }
    }

    pub(super) fn builtin_kinds(&self, class: &str) -> Option<Kinds> {
        let builtins = if self.gradual.is_reserved_class(class) { self.gradual.builtin_classes() } else { &[] };
        builtins.iter().find(|(name, _)| *name == class).map(|&(_, kinds)| kinds)
    }

    /// Whether the class can have members that no fact shows.
    fn is_open(&self, class: &Name) -> bool {
        let is_builtin = self.builtin_kinds(class).is_some();
        self.conditions.has_variable_class
            || self.conditions.has_other_semantics
            || self.extents().of(class).is_open
            || !is_builtin && (self.conditions.has_unseen_text || self.gradual.is_reserved_class(class))
    }

    /// A class with no members is taken to be filled from elsewhere.
    pub(super) fn kinds_in(&self, class: &Type) -> Kinds {
        match class {
            Type::Named(name, _) if !self.is_open(name) => {
                let extent = self.extents().of(name);
                Some(extent.kinds | extent.whole).filter(|kinds| !kinds.is_empty()).unwrap_or(Kinds::ALL)
            }
            Type::Union(sides) => sides.iter().fold(Kinds::NONE, |all, side| all | self.kinds_in(side)),
            Type::Intersection(sides) => sides.iter().fold(Kinds::ALL, |all, side| all & self.kinds_in(side)),
            Type::Difference(sides) => self.kinds_in(&sides[0]),
            _ => Kinds::ALL,
        }
    }

    pub(super) fn is_in(&self, subject: &Subject, class: &Name) -> bool {
        self.builtin_kinds(class).is_some_and(|kinds| subject.kinds.is_within(kinds))
            || subject.classes.iter().any(|own| self.schema.taxonomy.is_at_or_below(own, class))
            || subject.kinds.is_within(self.extents().of(class).whole)
    }

    pub(super) fn judge(&self, subject: &Subject, class: &Type) -> Verdict {
        let sides =
            |sides: &'_ [Type]| sides.iter().map(|side| self.judge(subject, side)).collect::<SmallVec<[_; 2]>>();
        match class {
            Type::Named(name, _) if self.is_in(subject, name) => Verdict::Fits,
            Type::Named(name, _) => self.judge_outsider(subject, name),
            Type::Union(parts) => sides(parts).into_iter().max().unwrap_or(Verdict::Unknown),
            Type::Intersection(parts) => sides(parts).into_iter().min().unwrap_or(Verdict::Fits),
            Type::Difference(parts) => self.judge(subject, &parts[0]).min(match self.judge(subject, &parts[1]) {
                Verdict::Fits => Verdict::WrongKind,
                Verdict::Unknown => Verdict::Unknown,
                Verdict::WrongKind | Verdict::NoMember => Verdict::Fits,
            }),
            _ => Verdict::Unknown,
        }
    }

    /// For a subject that is not known to be in the class.
    fn judge_outsider(&self, subject: &Subject, class: &Name) -> Verdict {
        let (extent, is_builtin) = (self.extents().of(class), self.builtin_kinds(class).is_some());
        // An object with no name stands for a value that is not known, and a datatype of the user's is a class too.
        let is_obscure = subject.kinds.is_within(Kinds::ANONYMOUS | Kinds::OTHER_LITERAL)
            || subject.id.is_some() && subject.kinds.meets(Kinds::ANONYMOUS);
        if subject.kinds.is_empty() || is_obscure || subject.kinds.meets(extent.whole) || self.is_open(class) {
            return Verdict::Unknown;
        }
        let is_populated = is_builtin || !extent.kinds.is_empty();
        let is_outside = match subject.id {
            Some(_) => is_populated || !subject.classes.is_empty() || !subject.kinds.meets(Kinds::OBJECT),
            None if !subject.kinds.meets(extent.kinds) => is_populated || !subject.kinds.meets(Kinds::OBJECT),
            None => subject.classes.iter().any(|own| self.are_apart(own, class)),
        };
        let is_in_flux = |name: &Name| !is_builtin && self.is_being_written(name);
        match () {
            _ if !is_outside || is_in_flux(class) || subject.name.as_ref().is_some_and(is_in_flux) => Verdict::Unknown,
            _ if is_builtin => Verdict::WrongKind,
            _ => Verdict::NoMember,
        }
    }

    /// Whether the first class has members, and none that can be in the second.
    fn are_apart(&self, first: &Name, second: &Name) -> bool {
        let extent = self.extents().of(first);
        let is_listed = !extent.kinds.is_empty() && extent.whole.is_empty() && !self.is_open(first);
        is_listed && !self.extents().meet(&self.schema.taxonomy, first, second)
    }

    /// Those of the signatures that are sure to be about the subject. They must be in the order of their owners.
    pub(super) fn applicable<'a>(
        &self,
        signatures: &'a [Signature],
        subject: &Subject,
    ) -> SmallVec<[&'a Signature; 2]> {
        let applies = |signature: &&Signature| match &signature.class {
            Some(class) => self.is_in(subject, class),
            None => subject.id == Some(signature.owner),
        };
        if self.conditions.has_other_semantics {
            return SmallVec::new();
        }
        if signatures.len() <= FEW_SIGNATURES {
            return signatures.iter().filter(applies).collect();
        }
        let classes: SmallVec<[&Name; 2]> = subject.classes.iter().collect();
        let above = self.schema.taxonomy.ancestors(&classes, MOST_ANCESTORS);
        let owners = subject.id.map(|id| (id, false)).into_iter().chain(above.into_iter().map(|it| (id_of(it), true)));
        let owned = |(owner, is_class): (Id, bool)| {
            let from_first = &signatures[signatures.partition_point(|it| it.owner < owner)..];
            from_first.iter().take_while(move |it| it.owner == owner).filter(move |it| it.class.is_some() == is_class)
        };
        owners.flat_map(owned).take(MOST_ANCESTORS).collect()
    }
}

impl Subject {
    /// Any member of the class, as a default is about them all.
    pub(super) fn member_of(class: Option<Name>) -> Subject {
        Subject { id: None, name: None, kinds: Kinds::ALL, classes: class.into_iter().collect() }
    }
}
