//! The knowledge base: families, their relations, and the facts and rules of each.

mod goal;
mod import;
mod specialize;
mod views;

pub(crate) use goal::{Aggregation, Clause, Goal, Kind, Unsupported};
pub(crate) use import::Importer;

use florist_rules::{Family, Function};
use rustc_hash::FxHashMap;

use crate::storage::IndexedRows;
use crate::term::{Terms, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct RelationId(pub(crate) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FamilyId(u32);

#[derive(Default)]
pub(crate) struct Program {
    relations: Vec<Relation>,
    families: Vec<FamilyRelations>,
    /// By the family's address and the module's name.
    family_ids: FxHashMap<(*const Family, Word), FamilyId>,
    /// Those that are loaded, by name.
    pub(crate) modules: FxHashMap<Word, Module>,
    views: FxHashMap<(View, RelationId), RelationId>,
    pub(crate) aggregates_count_rules: bool,
    pub(crate) deepest_calls: Option<usize>,
    pub(crate) queries_run_in_order: bool,
    /// By name and arity.
    pub(crate) functions: FxHashMap<(Word, usize), Function>,
}

#[derive(Default)]
pub(crate) struct Module {
    pub(crate) is_encapsulated: bool,
}

pub(crate) struct Relation {
    pub(crate) kind: RelationKind,
    pub(crate) tabled: bool,
    /// They are tried before the rules, so a cut in a rule leaves them alone.
    pub(crate) facts: IndexedRows,
    pub(crate) rules: Vec<Clause>,
}

#[derive(Clone, Copy)]
pub(crate) enum RelationKind {
    /// The atoms of a family whose keys have this shape. Its arguments are the key's, then the atom's.
    Shaped(FamilyId, Word),
    /// A whole family, for calls whose key has no shape. Its rules are those whose heads have none.
    General(FamilyId),
    View(View, RelationId),
    /// A part of a clause that the machine has to call by itself.
    Auxiliary,
}

/// Another way of calling a relation.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum View {
    /// What its facts and the heads of its rules match.
    Conclusions,
    /// Its facts, then the answers of each rule, so that an answer of two rules comes twice.
    ByRule,
}

pub(crate) struct FamilyRelations {
    family: &'static Family,
    pub(crate) general: RelationId,
    by_shape: FxHashMap<Word, RelationId>,
    /// The relations that have facts or rules of their own, with their shapes.
    pub(crate) stated: Vec<(Word, RelationId)>,
    pub(crate) has_user_clauses: bool,
}

impl Relation {
    pub(crate) fn arity(&self) -> usize {
        self.facts.rows.width()
    }

    fn is_empty(&self) -> bool {
        self.facts.rows.is_empty() && self.rules.is_empty()
    }
}

impl FamilyRelations {
    pub(crate) fn is_tabled(&self) -> bool {
        self.family.tabled
    }

    pub(crate) fn arity(&self) -> usize {
        self.family.arity
    }
}

impl Program {
    #[inline]
    pub(crate) fn relation(&self, id: RelationId) -> &Relation {
        &self.relations[id.0 as usize]
    }

    #[inline]
    pub(crate) fn relation_mut(&mut self, id: RelationId) -> &mut Relation {
        &mut self.relations[id.0 as usize]
    }

    pub(crate) fn family(&self, id: FamilyId) -> &FamilyRelations {
        &self.families[id.0 as usize]
    }

    fn family_id(&mut self, family: &'static Family, module: Word) -> FamilyId {
        let next = FamilyId(self.families.len() as u32);
        let id = *self.family_ids.entry((family, module)).or_insert(next);
        if id == next {
            let general = self.add_relation(RelationKind::General(id), 1 + family.arity, family.tabled);
            let (by_shape, stated) = Default::default();
            self.families.push(FamilyRelations { family, general, by_shape, stated, has_user_clauses: false });
        }
        id
    }

    fn add_relation(&mut self, kind: RelationKind, arity: usize, tabled: bool) -> RelationId {
        self.relations.push(Relation { kind, tabled, facts: IndexedRows::new(arity), rules: Vec::new() });
        RelationId(self.relations.len() as u32 - 1)
    }

    pub(crate) fn add_auxiliary(&mut self, clause: Clause, tabled: bool) -> RelationId {
        let id = self.add_relation(RelationKind::Auxiliary, clause.head.len(), tabled);
        self.relation_mut(id).rules.push(clause);
        id
    }

    pub(crate) fn view(&mut self, view: View, relation: RelationId) -> RelationId {
        if let Some(&known) = self.views.get(&(view, relation)) {
            return known;
        }
        let id = self.add_relation(RelationKind::View(view, relation), self.relation(relation).arity(), false);
        self.views.insert((view, relation), id);
        id
    }

    /// The relation for an atom, given as its key and arguments, if the key has a shape.
    /// `arguments` then holds the relation's arguments.
    pub(crate) fn resolve(
        &mut self,
        terms: &mut Terms,
        family: FamilyId,
        atom: &[Word],
        arguments: &mut Vec<Word>,
    ) -> Option<RelationId> {
        arguments.clear();
        let shape = terms.split_key(atom[0], arguments)?;
        arguments.extend_from_slice(&atom[1..]);
        Some(self.shaped(family, shape, arguments.len()))
    }

    fn shaped(&mut self, family: FamilyId, shape: Word, arity: usize) -> RelationId {
        if let Some(&known) = self.family(family).by_shape.get(&shape) {
            return known;
        }
        let id = self.add_relation(RelationKind::Shaped(family, shape), arity, self.family(family).is_tabled());
        self.families[family.0 as usize].by_shape.insert(shape, id);
        id
    }

    /// The relation, to add a fact or a rule to.
    fn state(&mut self, id: RelationId) -> &mut Relation {
        if let (RelationKind::Shaped(family, shape), true) = (self.relation(id).kind, self.relation(id).is_empty()) {
            self.families[family.0 as usize].stated.push((shape, id));
        }
        self.relation_mut(id)
    }

    /// Whether any clause of the family could have this key.
    pub(crate) fn is_populated(&self, terms: &mut Terms, family: FamilyId, key: Word) -> bool {
        let family = self.family(family);
        let stated = match terms.split_key(key, &mut Vec::new()) {
            Some(shape) => family.by_shape.get(&shape).is_some_and(|&id| !self.relation(id).is_empty()),
            None => !family.stated.is_empty(),
        };
        stated || !self.relation(family.general).is_empty()
    }
}
