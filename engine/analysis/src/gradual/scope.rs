//! The chunks that a program's checks can see: its own, and those of the files that it loads.

use std::collections::VecDeque;

use florist_rules::Name;
use rustc_hash::FxHashSet;

use super::digest::digest;
use super::source::{Id, id_of};
use crate::database::Db;
use crate::language::{candidates, own_language};
use crate::reading::{ChunkAt, Inclusion, Setting, read_file};
use crate::root::parts;

/// Files that load each other into several modules could multiply without this.
const MOST_LOADS: usize = 256;

/// The module of the program itself. A relation of another has its module's number mixed into its own.
pub(super) const OWN_MODULE: Id = 0;

pub(super) fn module_named(name: &Name) -> Id {
    id_of(("module", name))
}

#[derive(Clone, Copy, salsa::SalsaValue)]
pub(super) struct Unit<'db> {
    pub(super) chunk: ChunkAt<'db>,
    pub(super) standing: Standing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Standing {
    pub(super) module: Id,
    /// Whether its facts and the program's hold at the same time, in the same module.
    pub(super) is_joined: bool,
}

#[salsa::tracked(no_eq, returns(deref))]
pub(super) fn scope<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Unit<'db>> {
    let language = root.setting(db).language;
    let (mut units, mut seen) = (Vec::new(), FxHashSet::from_iter([(root, OWN_MODULE)]));
    let mut pending = VecDeque::from([(root, Standing { module: OWN_MODULE, is_joined: true })]);
    while let Some((program, standing)) = pending.pop_front() {
        for reading in parts(db, program).iter().map(|&part| read_file(db, part)) {
            units.extend(reading.chunks.iter().map(|&chunk| Unit { chunk, standing }));
            let loaders = reading.chunks.iter().filter(|_| !reading.loads.is_empty());
            for load in loaders.flat_map(|chunk| &digest(db, chunk.key).loads) {
                let fits = candidates(db, load.file).contains(&language)
                    && own_language(db, load.file).is_none_or(|own| own == language);
                let loaded =
                    Inclusion::new(db, Setting { file: load.file, language, depth: 0 }, language.initial_state());
                let module = load.module.unwrap_or(standing.module);
                if fits && seen.len() <= MOST_LOADS && seen.insert((loaded, module)) {
                    let is_joined = standing.is_joined && load.module.is_none() && !load.replaces;
                    pending.push_back((loaded, Standing { module, is_joined }));
                }
            }
        }
    }
    units
}
