//! Finds what is wrong in chunks, and gathers it for files and programs.

mod suggestions;
mod undefined;
mod unsupported;
mod variables;

use florist_rules::FileReference;
use florist_syntax::{Code, Diagnostic, Severity, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::database::Db;
use crate::file::text;
use crate::reading::{ChunkAt, ChunkKey, Inclusion, loaded, read_chunk, read_file};
use crate::settings::{apply_levels, settings_error};
use crate::{File, Root};

/// Spans are relative to the chunk.
#[salsa::tracked(returns(deref))]
pub(crate) fn check_chunk<'db>(db: &'db dyn Db, key: ChunkKey<'db>) -> Vec<Diagnostic> {
    let setting = key.setting(db);
    let chunk = &read_chunk(db, key).chunk;
    let mut found = chunk.diagnostics.clone();
    for statement in &chunk.statements {
        variables::check(&*setting.language, key.text(db), statement, &mut found);
    }
    unsupported::check(&chunk.statements, &mut found);
    found.extend(chunk.loads.iter().filter(|load| loaded(db, setting.file, load).is_none()).map(missing_load));
    found
}

fn missing_load(load: &FileReference) -> Diagnostic {
    let mut message = format!("there is no file `{}` to load", load.name);
    if load.candidates.iter().any(|candidate| *candidate != load.name) {
        message += &format!(" (looked for `{}`)", load.candidates.join("`, `"));
    }
    Diagnostic::new(Severity::Warning, Code::MissingFile, load.span, message)
}

#[salsa::tracked(returns(deref))]
fn check_file<'db>(db: &'db dyn Db, inclusion: Inclusion<'db>) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for &ChunkAt { start, key } in &read_file(db, inclusion).chunks {
        found.extend(check_chunk(db, key).iter().map(|diagnostic| diagnostic.clone().moved_to(start)));
    }
    found.extend(unfinished(db, inclusion));
    found
}

/// The error at the end of a file that leaves something open.
pub(crate) fn unfinished<'db>(db: &'db dyn Db, inclusion: Inclusion<'db>) -> Option<Diagnostic> {
    let setting = inclusion.setting(db);
    let message = setting.language.unfinished(inclusion.state(db), &read_file(db, inclusion).state)?;
    Some(Diagnostic::syntax(Span::empty(text(db, setting.file).as_ref().ok()?.visible_end()), message))
}

/// Each file of the programs with its diagnostics, in order of path and of position.
/// A file that is read several times has each diagnostic once.
pub(crate) fn check_programs(db: &dyn Db, roots: &[Root]) -> Vec<(File, Vec<Diagnostic>)> {
    let mut by_file: FxHashMap<File, Vec<&Diagnostic>> = FxHashMap::default();
    for (file, warning) in undefined::check(db, roots) {
        by_file.entry(file).or_default().push(warning);
    }
    for root in roots {
        for &part in root.parts(db) {
            by_file.entry(part.setting(db).file).or_default().extend(check_file(db, part));
        }
        if let Some((file, error)) = settings_error(db, root.file()) {
            by_file.entry(file).or_default().push(error);
        }
    }
    let mut files: Vec<_> = by_file.into_iter().map(|(file, found)| (file, without_repeats(found))).collect();
    files.iter_mut().for_each(|(file, found)| apply_levels(db, *file, found));
    files.sort_by_key(|(file, _)| file.path(db));
    files
}

fn without_repeats(mut found: Vec<&Diagnostic>) -> Vec<Diagnostic> {
    found.sort_by_key(|diagnostic| (diagnostic.span.start(), diagnostic.severity, diagnostic.code));
    let mut seen = FxHashSet::default();
    found.retain(|&diagnostic| {
        // That something cannot be run is worth saying once in a file.
        let place = (diagnostic.code != Code::Unsupported).then_some(diagnostic.span);
        seen.insert((place, diagnostic.message.as_str()))
    });
    found.into_iter().cloned().collect()
}
