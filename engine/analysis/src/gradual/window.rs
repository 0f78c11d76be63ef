//! A table of the whole program, as one chunk sees it.

use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHasher};

use super::source::Id;

/// Two windows are equal if the entries that the chunk looks up are, so a change to the others rechecks nothing.
/// Looking up any other key would see stale entries.
#[derive(Debug)]
pub(super) struct Window<Entry> {
    table: Arc<FxHashMap<Id, Entry>>,
    seen: u64,
}

impl<Entry: Hash> Window<Entry> {
    pub(super) fn new(table: &Arc<FxHashMap<Id, Entry>>, keys: &[Id]) -> Window<Entry> {
        let mut hasher = FxHasher::default();
        keys.iter().for_each(|key| (key, table.get(key)).hash(&mut hasher));
        Window { table: table.clone(), seen: hasher.finish() }
    }
}

impl<Entry> PartialEq for Window<Entry> {
    fn eq(&self, other: &Self) -> bool {
        self.seen == other.seen
    }
}

impl<Entry> Deref for Window<Entry> {
    type Target = FxHashMap<Id, Entry>;

    fn deref(&self) -> &Self::Target {
        &self.table
    }
}
