//! The list of languages that Florist serves.

use florist_rules::Language;

static LANGUAGES: &[&dyn Language] = &[];

/// Of the languages that share an extension, the default comes first.
pub fn all() -> &'static [&'static dyn Language] {
    LANGUAGES
}

/// The language that `--language` means by this name.
pub fn named(name: &str) -> Option<&'static dyn Language> {
    all().iter().copied().find(|language| language.name() == name)
}
