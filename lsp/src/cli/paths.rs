//! Keeps the user's own spelling of paths.

use std::path::{Path, PathBuf};

use florist_analysis::{File, Workspace};
use rustc_hash::FxHashMap;

use crate::disk;

pub(super) struct Paths {
    current_folder: PathBuf,
    /// By real path.
    spellings: FxHashMap<PathBuf, PathBuf>,
}

impl Paths {
    pub(super) fn new() -> Paths {
        Paths { current_folder: dunce::canonicalize(".").unwrap_or_default(), spellings: FxHashMap::default() }
    }

    /// The file at a path that the user gave.
    pub(super) fn file(&mut self, workspace: &Workspace, path: &Path) -> File {
        let file = workspace.file(&self.current_folder.join(path));
        let real_path = workspace.snapshot().path(file).to_owned();
        self.spellings.entry(real_path).or_insert_with(|| path.strip_prefix(".").unwrap_or(path).to_owned());
        file
    }

    pub(super) fn current_folder(&self) -> &Path {
        &self.current_folder
    }

    /// The file as the user spelled it, or else from the current folder.
    pub(super) fn name<'a>(&'a self, real_path: &'a Path) -> &'a Path {
        match self.spellings.get(real_path) {
            Some(spelling) => spelling,
            None => disk::seen_from(&self.current_folder, real_path),
        }
    }
}
