//! Finds the programs in a folder.

use std::path::{Path, PathBuf};

use florist_analysis::has_extension_of;
use ignore::WalkBuilder;

/// In order of name, the files in a known language that are neither hidden nor ignored, and what could not be searched.
pub(super) fn source_files(folder: &Path) -> impl Iterator<Item = Result<PathBuf, String>> {
    // An exported tree has its `.gitignore` but no repository.
    let entries = WalkBuilder::new(folder).require_git(false).sort_by_file_name(Ord::cmp).build();
    entries.filter_map(|entry| match entry {
        Ok(entry) => is_source(entry.path()).then(|| Ok(entry.into_path())),
        // A pattern that makes no sense is git's to complain of.
        Err(error) => error.is_io().then(|| Err(format!("cannot search {error}"))),
    })
}

fn is_source(path: &Path) -> bool {
    florist_languages::all().iter().any(|&language| has_extension_of(path, language)) && !path.is_dir()
}
