//! Tells which language a file is in.

use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::path::Path;

use florist_rules::Language;

use crate::File;
use crate::ahead::{Pace, work_ahead};
use crate::database::Db;
use crate::file::text;
use crate::settings::{nearest_settings_file, settings};
use crate::text::ChunkText;

/// What the caller knows about a file's language.
#[derive(Clone, Copy, Debug)]
pub enum LanguageChoice {
    ByExtension,
    /// Stands in for an extension that no language has. A related language can still win.
    Suggested(&'static dyn Language),
    Forced(&'static dyn Language),
}

/// Whether files with this name can be in the language.
pub fn has_extension_of(path: &Path, language: &dyn Language) -> bool {
    path.extension().is_some_and(|own| language.extensions().iter().any(|known| own.eq_ignore_ascii_case(known)))
}

/// A language as part of a key.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LanguageId(pub(crate) &'static dyn Language);

impl LanguageId {
    /// Related languages share an extension, and so agree on where chunks can end.
    pub(crate) fn is_related_to(self, other: LanguageId) -> bool {
        self.extensions().iter().any(|extension| other.extensions().contains(extension))
    }
}

/// The languages that the file can be in, the default first.
#[salsa::tracked(returns(deref))]
pub(crate) fn candidates(db: &dyn Db, file: File) -> Vec<LanguageId> {
    let all = || db.shared().languages.iter().map(|&language| LanguageId(language));
    let by_extension: Vec<_> = all().filter(|language| has_extension_of(file.path(db), language.0)).collect();
    match file.choice(db) {
        LanguageChoice::Forced(language) => vec![LanguageId(language)],
        LanguageChoice::Suggested(language) if by_extension.is_empty() => {
            let suggested = LanguageId(language);
            let related = all().filter(|&other| other != suggested && other.is_related_to(suggested));
            std::iter::once(suggested).chain(related).collect()
        }
        LanguageChoice::Suggested(_) | LanguageChoice::ByExtension => by_extension,
    }
}

/// The language that the file's name, its settings or its own tokens decide on.
#[salsa::tracked(returns(copy))]
pub(crate) fn own_language(db: &dyn Db, file: File) -> Option<LanguageId> {
    let candidates = candidates(db, file);
    if let [only] = candidates {
        return Some(*only);
    }
    let configured = nearest_settings_file(db, file).and_then(|found| settings(db, found).as_ref().ok()?.language);
    configured.filter(|language| candidates.contains(language)).or_else(|| shown(db, file))
}

/// The candidate with the most evidence, if one leads.
fn shown(db: &dyn Db, file: File) -> Option<LanguageId> {
    let candidates = candidates(db, file);
    let pieces = text(db, file).as_ref().ok()?.pieces(*candidates.first()?);
    let samples: Vec<_> = pieces.into_iter().map(|piece| Sample::new(db, file, piece.text)).collect();

    let mut totals = vec![0u64; candidates.len()];
    let mut pace = Pace::new(db);
    for (index, &sample) in samples.iter().enumerate() {
        for (total, &count) in totals.iter_mut().zip(evidence(db, sample)) {
            *total += u64::from(count);
        }
        if pace.wants_help(db) {
            let rest = &samples[index + 1..];
            work_ahead(db, rest.len(), |db, index| {
                evidence(db, rest[index]);
                true
            });
            pace.restart();
        }
    }

    let most = totals.iter().max()?;
    let mut leaders = candidates.iter().zip(&totals).filter(|(_, total)| *total == most);
    let (leader, _) = leaders.next()?;
    leaders.next().is_none().then_some(*leader)
}

#[salsa::interned]
struct Sample<'db> {
    #[returns(copy)]
    file: File,
    text: ChunkText,
}

/// A count for each of the file's candidates.
#[salsa::tracked(returns(deref))]
fn evidence<'db>(db: &'db dyn Db, sample: Sample<'db>) -> Vec<u32> {
    Pace::count_work(db);
    candidates(db, sample.file(db)).iter().map(|language| language.evidence(sample.text(db).as_str())).collect()
}

impl Deref for LanguageId {
    type Target = dyn Language;

    fn deref(&self) -> &Self::Target {
        self.0
    }
}

impl PartialEq for LanguageId {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for LanguageId {}

impl Hash for LanguageId {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}
