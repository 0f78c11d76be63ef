//! A project's settings file.

use std::ops::Range;

use florist_syntax::{Diagnostic, Offset, Span};
use serde::Deserialize;
use toml::Spanned;

use crate::File;
use crate::database::Db;
use crate::file::{exists, file_at, text};
use crate::language::LanguageId;

pub const SETTINGS_FILE: &str = "florist.toml";

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Settings {
    pub(crate) language: Option<LanguageId>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    language: Option<Spanned<String>>,
}

#[salsa::tracked(returns(copy))]
pub(crate) fn nearest_settings_file(db: &dyn Db, file: File) -> Option<File> {
    let folders = file.path(db).ancestors().skip(1);
    folders.map(|folder| file_at(db, &folder.join(SETTINGS_FILE))).find(|&found| exists(db, found))
}

#[salsa::tracked]
pub(crate) fn settings(db: &dyn Db, file: File) -> Result<Settings, Diagnostic> {
    let text = text(db, file).as_ref().map_err(|error| fault(0..0, format!("cannot read the settings: {error}")))?;
    let written: Written = toml::from_str(&text.contents()).map_err(|error| {
        fault(error.span().unwrap_or_default(), format!("these settings are not valid: {}", error.message().trim()))
    })?;
    Ok(Settings { language: written.language.map(|name| language_named(db, &name)).transpose()? })
}

/// The mistake in the settings that apply to `file`, and the file that holds them.
pub(crate) fn settings_error(db: &dyn Db, file: File) -> Option<(File, &Diagnostic)> {
    let found = nearest_settings_file(db, file)?;
    Some((found, settings(db, found).as_ref().err()?))
}

fn language_named(db: &dyn Db, name: &Spanned<String>) -> Result<LanguageId, Diagnostic> {
    let languages = db.shared().languages;
    let found = languages.iter().find(|language| language.name() == name.get_ref());
    found.map(|&language| LanguageId(language)).ok_or_else(|| {
        let known: Vec<_> = languages.iter().map(|language| format!("`{}`", language.name())).collect();
        fault(name.span(), format!("there is no language `{name}`; the languages are {}", known.join(", ")))
    })
}

fn fault(range: Range<usize>, message: String) -> Diagnostic {
    let offset = |index: usize| Offset::try_from(index).unwrap_or_default();
    Diagnostic::syntax(Span::at(offset(range.start), offset(range.len())), message)
}
