//! What is known after a disjunction: the common supertype of what each branch knows.

use florist_rules::Name;
use rustc_hash::FxHashMap;

use super::classes::{Bounds, Class, Classes, Id, Length};

/// A class of each of some branches.
type Parts = Vec<(usize, Id)>;

struct Joiner<'a, 'b> {
    branches: &'b [Classes<'a>],
    joined: Classes<'a>,
    /// Places that share a class in every branch go on sharing one.
    known: FxHashMap<Parts, Id>,
}

/// The error is a variable whose types have no common supertype. There is at least one branch.
pub(super) fn join<'a>(branches: &[Classes<'a>], variables: usize) -> Result<Classes<'a>, Id> {
    let mut joiner =
        Joiner { branches, joined: Classes::new(branches[0].types, variables), known: FxHashMap::default() };
    for variable in 0..variables {
        let id = joiner.join((0..branches.len()).map(|branch| (branch, variable)).collect()).ok_or(variable)?;
        joiner.joined.set(variable, Class::Same(id));
    }
    Ok(joiner.joined)
}

impl Joiner<'_, '_> {
    fn join(&mut self, mut parts: Parts) -> Option<Id> {
        let branches = self.branches;
        parts.iter_mut().for_each(|(branch, id)| *id = branches[*branch].root(*id));
        if let Some(&known) = self.known.get(&parts) {
            return Some(known);
        }
        let classes: Vec<(usize, &Class)> =
            parts.iter().map(|&(branch, id)| (branch, branches[branch].get(id))).collect();
        let is_unknown = classes.iter().any(|(_, class)| matches!(class, Class::Unknown));
        let class = if is_unknown { Class::Unknown } else { self.common(&classes)? };
        let id = self.joined.add(class);
        self.known.insert(parts, id);
        Some(id)
    }

    fn common(&mut self, classes: &[(usize, &Class)]) -> Option<Class> {
        Some(match classes.first()?.1 {
            Class::Unknown | Class::Same(_) => Class::Unknown,
            Class::Rigid(name) => {
                each(classes, |class| matches!(class, Class::Rigid(other) if other == name).then_some(()))?;
                Class::Rigid(name.clone())
            }
            Class::Named(_) => {
                let all = each(classes, |class| if let Class::Named(bounds) = class { Some(bounds) } else { None })?;
                Class::Named(self.bounds(&all)?)
            }
            Class::List(..) => {
                let lists =
                    each(
                        classes,
                        |class| if let Class::List(id, length) = *class { Some((id, length)) } else { None },
                    )?;
                let seen = |length| if length == Length::Unseen { Length::Either } else { length };
                let length = lists.iter().map(|&(_, (_, length))| seen(length)).reduce(Length::or)?;
                // An empty list says nothing of the items.
                let telling = lists.iter().filter(|(_, (_, own))| *own != Length::Zero || length == Length::Zero);
                Class::List(self.join(telling.map(|&(branch, (element, _))| (branch, element)).collect())?, length)
            }
            Class::Tuple(first) => {
                let tuples = each(classes, |class| match class {
                    Class::Tuple(items) if items.len() == first.len() => Some(items),
                    _ => None,
                })?;
                let item = |index| self.join(tuples.iter().map(|&(branch, items)| (branch, items[index])).collect());
                Class::Tuple((0..first.len()).map(item).collect::<Option<_>>()?)
            }
        })
    }

    fn bounds(&mut self, all: &[(usize, &Bounds)]) -> Option<Bounds> {
        let types = self.joined.types;
        let each = || all.iter().map(|&(_, bounds)| bounds);
        let mut joined = Bounds::default();
        if each().all(|bounds| !bounds.values.is_empty()) {
            joined.values = each().flat_map(|bounds| &bounds.values).cloned().collect();
            joined.values.sort_unstable();
            joined.values.dedup();
        }
        if each().any(|bounds| bounds.narrowest.is_some()) {
            let above = |bound: fn(&Bounds) -> &[Name]| {
                types.join(
                    each().flat_map(|bounds| if bound(bounds).is_empty() { bounds.names() } else { bound(bounds) }),
                )
            };
            joined.narrowest =
                if joined.values.is_empty() { above(Bounds::names) } else { above(|it| it.narrowest.as_slice()) };
            joined.widest = above(|bounds| bounds.widest.as_slice());
            joined.exact = all[0].1.exact.clone().filter(|_| each().all(|bounds| bounds.exact == all[0].1.exact));
        }
        for (slot, _) in each().flat_map(|bounds| &bounds.parameters) {
            let parts = all.iter().filter_map(|&(branch, bounds)| Some((branch, bounds.parameter(types, slot)?)));
            let parts: Parts = parts.collect();
            if !parts.is_empty() && joined.parameters.iter().all(|(known, _)| known != slot) {
                joined.parameters.push((slot.clone(), self.join(parts)?));
            }
        }
        Some(joined)
    }
}

fn each<'c, T>(classes: &[(usize, &'c Class)], pick: impl Fn(&'c Class) -> Option<T>) -> Option<Vec<(usize, T)>> {
    classes.iter().map(|&(branch, class)| Some((branch, pick(class)?))).collect()
}
