//! The stated class hierarchy, numbered so that most tests of one class against another take one step.

use std::ops::Range;

use florist_rules::Name;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::framework::Hierarchy;

#[derive(Debug, Default, PartialEq, Eq)]
pub(in crate::gradual) struct Taxonomy {
    pub(super) hierarchy: Hierarchy<Name>,
    labels: FxHashMap<Name, Label>,
    /// The classes that have several superclasses.
    pub(super) junctions: Vec<Name>,
}

/// A class's place in a spanning forest.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Label {
    /// The numbers of the class and of those below it in the forest.
    subtree: Range<usize>,
    /// The nearest class at or above it in the forest that has a superclass which the forest does not show.
    junction: Option<usize>,
}

impl Taxonomy {
    pub(super) fn new<'a>(edges: impl Iterator<Item = &'a (Name, Name)>) -> Taxonomy {
        let mut taxonomy = Taxonomy::default();
        let mut seen = FxHashSet::default();
        let edges: Vec<_> = edges.filter(|edge| seen.insert(*edge)).collect();
        edges.iter().for_each(|(lower, upper)| taxonomy.hierarchy.add(lower.clone(), upper.clone()));
        // What the tops do not reach hangs on a cycle.
        let (tops, others): (Vec<_>, Vec<_>) =
            edges.iter().map(|(_, upper)| upper).partition(|upper| taxonomy.hierarchy.parents(upper).is_empty());
        tops.into_iter().chain(others).for_each(|top| taxonomy.label_from(top));
        taxonomy
    }

    fn label_from(&mut self, top: &Name) {
        enum Step<'a> {
            Enter(&'a Name, Option<usize>),
            Leave(&'a Name),
        }
        let mut steps = vec![Step::Enter(top, None)];
        while let Some(step) = steps.pop() {
            let count = self.labels.len();
            match step {
                Step::Enter(class, _) if self.labels.contains_key(class) => {}
                Step::Enter(class, mut junction) => {
                    if self.hierarchy.parents(class).len() > usize::from(class != top) {
                        junction = Some(self.junctions.len());
                        self.junctions.push(class.clone());
                    }
                    self.labels.insert(class.clone(), Label { subtree: count..count, junction });
                    steps.push(Step::Leave(class));
                    steps.extend(self.hierarchy.children(class).iter().map(|child| Step::Enter(child, junction)));
                }
                Step::Leave(class) => self.labels.get_mut(class).into_iter().for_each(|it| it.subtree.end = count),
            }
        }
    }

    pub(super) fn classes(&self) -> impl Iterator<Item = &Name> {
        self.labels.keys()
    }

    pub(in crate::gradual) fn is_at_or_below(&self, lower: &Name, upper: &Name) -> bool {
        if lower == upper {
            return true;
        }
        let (Some(lower), Some(upper)) = (self.labels.get(lower), self.labels.get(upper)) else { return false };
        let is_in_subtree = |label: &Label| upper.subtree.contains(&label.subtree.start);
        if is_in_subtree(lower) {
            return true;
        }
        let (mut pending, mut seen) = (Vec::from_iter(lower.junction), FxHashSet::default());
        while let Some(junction) = pending.pop() {
            for parent in self.hierarchy.parents(&self.junctions[junction]).iter().filter_map(|it| self.labels.get(it))
            {
                if is_in_subtree(parent) {
                    return true;
                }
                pending.extend(parent.junction.filter(|&next| seen.insert(next)));
            }
        }
        false
    }

    /// The classes and those above them, nearest first, and no more than `limit`.
    pub(in crate::gradual) fn ancestors<'a>(&'a self, classes: &[&'a Name], limit: usize) -> Vec<&'a Name> {
        let mut seen: FxHashSet<&Name> = FxHashSet::default();
        let mut found: Vec<&Name> = classes.iter().copied().filter(|class| seen.insert(class)).collect();
        let mut next = 0;
        while let Some(class) = found.get(next).filter(|_| found.len() < limit) {
            found.extend(self.hierarchy.parents(class).iter().filter(|parent| seen.insert(parent)));
            next += 1;
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Default::default() })]

        #[test]
        fn the_labels_agree_with_a_walk_of_the_graph(edges in prop::collection::vec((0..9, 0..9), 0..14)) {
            let name = |number: i32| Name::from(number.to_string());
            let edges: Vec<_> = edges.into_iter().map(|(lower, upper)| (name(lower), name(upper))).collect();
            let taxonomy = Taxonomy::new(edges.iter());
            for (lower, upper) in (0..81).map(|pair| (name(pair / 9), name(pair % 9))) {
                prop_assert_eq!(taxonomy.is_at_or_below(&lower, &upper), taxonomy.hierarchy.is_subtype(&lower, &upper));
            }
        }
    }
}
