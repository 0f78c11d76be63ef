//! The named types that have been declared so far.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use florist_rules::{Name, Prelude, Type, TypeHead};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::framework::Hierarchy;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct TypeTable {
    /// Of all the changes so far. The table is part of a key, and too large to hash each time.
    fingerprint: u64,
    top: Name,
    /// A program's own types are below the top without an edge.
    hierarchy: Hierarchy<Name>,
    entries: FxHashMap<Name, Arc<Entry>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Entry {
    pub(super) definition: Definition,
    /// For each parameter, that of the parent type which it is.
    inherited: Vec<Option<usize>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Definition {
    Builtin,
    /// Only named as a member of a union so far.
    Awaited,
    Union,
    Constructor {
        parameters: Vec<Name>,
        representation: Type,
    },
}

/// A type parameter, as the highest type that has it numbers it.
pub(super) type Slot = (Name, usize);

impl Hash for TypeTable {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.fingerprint);
    }
}

impl Entry {
    pub(super) fn arity(&self) -> usize {
        self.inherited.len()
    }
}

impl TypeTable {
    pub(super) fn new(prelude: &Prelude) -> TypeTable {
        let mut table = TypeTable { top: prelude.top.into(), ..TypeTable::default() };
        for (child, parent) in &prelude.subtypes {
            table.hierarchy.add(child.clone(), parent.clone());
            for name in [child, parent] {
                table
                    .entries
                    .insert(name.clone(), Arc::new(Entry { definition: Definition::Builtin, inherited: Vec::new() }));
            }
        }
        table
    }

    pub(super) fn get(&self, name: &str) -> Option<&Entry> {
        self.entries.get(name).map(Arc::as_ref)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &Name> {
        self.entries.keys()
    }

    pub(super) fn define(&mut self, head: &TypeHead, definition: Definition) {
        self.fingerprint = FxBuildHasher.hash_one((self.fingerprint, head, &definition));
        let awaited =
            || Arc::new(Entry { definition: Definition::Awaited, inherited: vec![None; head.parameters.len()] });
        Arc::make_mut(self.entries.entry(head.name.clone()).or_insert_with(awaited)).definition = definition;
    }

    /// Both types are in the table, and the member has no parent yet.
    pub(super) fn add_member(&mut self, union: &TypeHead, member: &TypeHead) {
        self.fingerprint = FxBuildHasher.hash_one((self.fingerprint, union, member));
        self.hierarchy.add(member.name.clone(), union.name.clone());
        if let Some(entry) = self.entries.get_mut(&member.name) {
            let position = |name| union.parameters.iter().position(|other| other == name);
            Arc::make_mut(entry).inherited = member.parameters.iter().map(position).collect();
        }
    }

    pub(super) fn is_builtin(&self, name: &str) -> bool {
        self.get(name).is_some_and(|entry| entry.definition == Definition::Builtin)
    }

    /// Whether its values are made of a tuple or a list.
    pub(super) fn is_composite(&self, name: &str) -> bool {
        let definition = self.get(name).map(|entry| &entry.definition);
        matches!(definition, Some(Definition::Constructor { representation: Type::Tuple(_) | Type::List(_), .. }))
    }

    pub(super) fn parent(&self, name: &Name) -> Option<&Name> {
        self.hierarchy.parents(name).first()
    }

    pub(super) fn descendants(&self, name: &Name) -> Vec<Name> {
        self.hierarchy.descendants([name.clone()])
    }

    pub(super) fn is_subtype(&self, lower: &Name, upper: &Name) -> bool {
        *upper == self.top || self.parent(lower) == Some(upper) || self.hierarchy.is_subtype(lower, upper)
    }

    pub(super) fn are_related(&self, first: &Name, second: &Name) -> bool {
        self.is_subtype(first, second) || self.is_subtype(second, first)
    }

    /// The nearest common supertype, or `None` of no types.
    pub(super) fn join<'a>(&self, names: impl IntoIterator<Item = &'a Name>) -> Option<Name> {
        names.into_iter().cloned().reduce(|first, second| match () {
            () if self.is_subtype(&first, &second) => second,
            () if self.is_subtype(&second, &first) => first,
            () => self.hierarchy.common_supertype(&first, &second).unwrap_or_else(|| self.top.clone()),
        })
    }

    /// The top for a built-in type, and the outermost union for any other.
    pub(super) fn head_of_family<'a>(&'a self, name: &'a Name) -> &'a Name {
        std::iter::successors(Some(name), |name| self.parent(name)).last().unwrap_or(name)
    }

    pub(super) fn slots(&self, name: &Name) -> Vec<Slot> {
        let inherited =
            |(name, index): &Slot| Some((self.parent(name)?.clone(), (*self.get(name)?.inherited.get(*index)?)?));
        let highest = |index| std::iter::successors(Some((name.clone(), index)), inherited).last();
        (0..self.get(name).map_or(0, Entry::arity)).filter_map(highest).collect()
    }
}
