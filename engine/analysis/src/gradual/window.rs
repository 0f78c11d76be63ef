//! A table of the whole program, as one chunk sees it.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, Weak};

use rustc_hash::{FxHashMap, FxHasher};

use super::source::Id;

/// Two windows are equal if the entries that the chunk looks up are, so a change to the others rechecks nothing.
/// Looking up any other key would see stale entries.
#[derive(Debug)]
pub(super) struct Window<Entry> {
    /// salsa keeps the results for a chunk for some edits after it is gone, and each would keep a table of its own.
    /// The query of the table must be `no_eq`, so that each new table gets new windows.
    table: Weak<FxHashMap<Id, Entry>>,
    seen: u64,
}

impl<Entry: Hash> Window<Entry> {
    pub(super) fn new(table: &Arc<FxHashMap<Id, Entry>>, keys: &[Id]) -> Window<Entry> {
        let mut hasher = FxHasher::default();
        keys.iter().for_each(|key| (key, table.get(key)).hash(&mut hasher));
        Window { table: Arc::downgrade(table), seen: hasher.finish() }
    }

    pub(super) fn table(&self) -> Arc<FxHashMap<Id, Entry>> {
        self.table.upgrade().unwrap_or_default()
    }
}

impl<Entry> PartialEq for Window<Entry> {
    fn eq(&self, other: &Self) -> bool {
        self.seen == other.seen
    }
}
