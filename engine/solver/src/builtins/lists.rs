//! Sorting and combining lists.

use std::cmp::Ordering;

use florist_rules::Function;
use rustc_hash::FxHashSet;

use crate::machine::{Fault, Machine};
use crate::term::Word;

struct SortKey {
    /// The part of each item to compare, or `None` for all of it.
    part: Option<usize>,
    descending: bool,
}

impl Machine {
    pub(super) fn sort(&mut self, list: Word) -> Result<Word, Fault> {
        let mut items = self.list_items(list)?;
        items.sort_by(|&left, &right| self.terms.compare(left, right));
        items.dedup_by(|left, right| self.terms.compare(*left, *right).is_eq());
        Ok(self.terms.list(&items))
    }

    pub(super) fn sort_by(&mut self, list: Word, order: Word) -> Result<Word, Fault> {
        let mut items = self.list_items(list)?;
        let keys = self.terms.items(order).unwrap_or_else(|| vec![order]);
        let keys: Vec<SortKey> = keys.into_iter().map(|key| self.sort_key(key)).collect::<Result<_, _>>()?;
        for part in keys.iter().filter_map(|key| key.part) {
            if let Some(&item) = items.iter().find(|&&item| self.part(item, part).is_none()) {
                return Err(self.expected(&format!("a term with a part {part} to sort by"), item));
            }
        }
        items.sort_by(|&left, &right| {
            let mut orders = keys.iter().map(|key| {
                let [left, right] =
                    [left, right].map(|item| key.part.and_then(|part| self.part(item, part)).unwrap_or(item));
                if key.descending { self.terms.compare(right, left) } else { self.terms.compare(left, right) }
            });
            orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
        });
        Ok(self.terms.list(&items))
    }

    fn sort_key(&mut self, key: Word) -> Result<SortKey, Fault> {
        let (direction, part) = match key.is_compound().then(|| self.terms.cells(key)) {
            Some(&[_, direction, part]) => (self.terms.deref(direction), Some(self.terms.deref(part))),
            _ => (key, None),
        };
        let part = part.map(|part| part.as_small_integer().and_then(|part| usize::try_from(part).ok()));
        match (self.terms.store.name(direction), part) {
            (Some(name @ ("asc" | "desc")), None | Some(Some(1..))) => {
                Ok(SortKey { part: part.flatten(), descending: name == "desc" })
            }
            _ => Err(self.expected("an order such as `asc` or `[desc(2), asc(3)]`", key)),
        }
    }

    /// The parts of a compound term are its functor and its arguments; those of a list are its head and its tail.
    fn part(&self, term: Word, part: usize) -> Option<Word> {
        let cells = term.has_cells().then(|| self.terms.cells(term))?;
        cells.get(if term.is_pair() { part - 1 } else { part }).copied()
    }

    pub(super) fn combine_lists(&mut self, function: Function, left: Word, right: Word) -> Result<Word, Fault> {
        let (mut items, others) = (self.list_items(left)?, self.list_items(right)?);
        if function == Function::Append {
            items.extend(others);
            return Ok(self.terms.list(&items));
        }
        let mut frozen = [&items[..], &others[..]].concat();
        self.terms.freeze_all(&mut frozen)?;
        let others: FxHashSet<Word> = frozen[items.len()..].iter().copied().collect();
        let is_kept = |(_, frozen): &(Word, Word)| others.contains(frozen) == (function == Function::Intersection);
        let kept: Vec<Word> = items.into_iter().zip(frozen).filter(is_kept).map(|(item, _)| item).collect();
        Ok(self.terms.list(&kept))
    }
}
