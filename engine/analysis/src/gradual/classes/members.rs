//! Which objects are stated to be in which classes, and which classes can hold more.

use std::sync::Arc;

use florist_rules::{Caveat, Kinds, Name};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::taxonomy::Taxonomy;
use super::{Members, schema};
use crate::database::Db;
use crate::gradual::digest::{joined, openings, sort_and_dedup};
use crate::gradual::source::{Id, Source};
use crate::gradual::window::Window;
use crate::reading::{ChunkKey, Inclusion, read_chunk};

pub(in crate::gradual) type Classes = SmallVec<[Name; 1]>;

/// The stated classes of each object, in the program's order.
pub(in crate::gradual) type Population = FxHashMap<Id, Classes>;

/// What a class and its subclasses hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::gradual) struct Extent {
    /// Those of the stated members.
    pub(in crate::gradual) kinds: Kinds,
    /// Every value of these kinds is a member, through a built-in subclass.
    pub(in crate::gradual) whole: Kinds,
    /// Whether a rule or an update can add a member.
    pub(in crate::gradual) is_open: bool,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(in crate::gradual) struct Extents {
    by_class: FxHashMap<Name, Extent>,
    open_functors: FxHashSet<Name>,
    /// Each set of several classes that one object is stated to be in.
    overlaps: Vec<Classes>,
}

impl Extents {
    pub(in crate::gradual) fn of(&self, class: &Name) -> Extent {
        let extent = self.by_class.get(class).copied().unwrap_or_default();
        Extent { is_open: extent.is_open || self.has_open_functor(class), ..extent }
    }

    fn has_open_functor(&self, class: &str) -> bool {
        class.split_once('(').is_some_and(|(functor, _)| self.open_functors.contains(functor))
    }

    /// Whether the classes share a subclass or a stated member.
    pub(in crate::gradual) fn meet(&self, taxonomy: &Taxonomy, first: &Name, second: &Name) -> bool {
        let is_in_both = |classes: &[Name]| {
            [first, second].iter().all(|upper| classes.iter().any(|class| taxonomy.is_at_or_below(class, upper)))
        };
        let classes = [first, second].into_iter().chain(&taxonomy.junctions).map(std::slice::from_ref);
        classes.chain(self.overlaps.iter().map(SmallVec::as_slice)).any(is_in_both)
    }

    /// Adds to the class, and to each class above it that gains by it.
    fn add(&mut self, taxonomy: &Taxonomy, class: &Name, added: Extent) {
        let mut pending: SmallVec<[&Name; 4]> = SmallVec::from_elem(class, 1);
        while let Some(class) = pending.pop() {
            let extent = self.by_class.entry(class.clone()).or_default();
            let (kinds, whole) = (extent.kinds | added.kinds, extent.whole | added.whole);
            let grown = Extent { kinds, whole, is_open: extent.is_open || added.is_open };
            if std::mem::replace(extent, grown) != grown {
                pending.extend(taxonomy.hierarchy.parents(class));
            }
        }
    }
}

#[salsa::tracked(returns(deref))]
fn member_parts<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<Members>> {
    joined(db, root, |digest| &digest.members)
}

#[salsa::tracked(no_eq)]
pub(in crate::gradual) fn population<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Arc<Population> {
    let parts = member_parts(db, root);
    let mut population = Population::default();
    population.reserve(parts.iter().map(|part| part.len()).sum());
    for (object, _, class) in parts.iter().flat_map(|part| part.iter()) {
        let classes = population.entry(*object).or_default();
        if classes.last() != Some(class) {
            classes.push(class.clone());
        }
    }
    Arc::new(population)
}

#[salsa::tracked]
pub(in crate::gradual) fn population_of_chunk<'db>(
    db: &'db dyn Db,
    root: Inclusion<'db>,
    key: ChunkKey<'db>,
) -> Window<Classes> {
    Window::new(population(db, root), objects(db, key))
}

/// The arguments of the chunk's atoms.
#[salsa::tracked(returns(deref))]
fn objects<'db>(db: &'db dyn Db, key: ChunkKey<'db>) -> Vec<Id> {
    let (language, mut objects) = (key.setting(db).language.0, Vec::new());
    for source in read_chunk(db, key).chunk.statements.iter().filter_map(|it| Source::new(language, key.text(db), it)) {
        source.visit_atoms(&mut |atom| {
            let parameters = source.view(atom).map(|view| view.parameters).unwrap_or_default();
            objects.extend(parameters.into_iter().chain(&atom.arguments).filter_map(|term| source.id(term)));
        });
    }
    sort_and_dedup(&mut objects);
    objects
}

#[salsa::tracked]
pub(in crate::gradual) fn extents<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Extents {
    let (mut extents, taxonomy) = (Extents::default(), &schema(db, root).taxonomy);
    for (_, kinds, class) in member_parts(db, root).iter().flat_map(|part| part.iter()) {
        extents.add(taxonomy, class, Extent { kinds: *kinds, ..Extent::default() });
    }
    for &(class, whole) in root.setting(db).language.0.gradual().map_or(&[][..], |it| it.builtin_classes()) {
        extents.add(taxonomy, &class.into(), Extent { whole, ..Extent::default() });
    }
    for caveat in openings(db, root).iter().flat_map(|part| &part.caveats) {
        if let Caveat::Members(Some(class)) = caveat {
            extents.open_functors.insert(class.clone());
        }
    }
    let compounds = taxonomy.classes().filter(|class| extents.has_open_functor(class));
    for class in compounds.chain(&extents.open_functors).cloned().collect::<Vec<_>>() {
        extents.add(taxonomy, &class, Extent { is_open: true, ..Extent::default() });
    }
    for (class, old) in openings(db, root).iter().flat_map(|part| &part.reclassified) {
        let (mut pending, mut seen) = (vec![class], FxHashSet::default());
        while let Some(class) = pending.pop() {
            if !taxonomy.is_at_or_below(old, class) && seen.insert(class) {
                extents.by_class.entry(class.clone()).or_default().is_open = true;
                pending.extend(taxonomy.hierarchy.parents(class));
            }
        }
    }
    extents.overlaps = population(db, root).values().filter(|classes| classes.len() > 1).cloned().collect();
    sort_and_dedup(&mut extents.overlaps);
    extents
}
