//! Turns the protocol's names for documents and languages into Florist's.

use std::path::{Path, PathBuf};

use florist_analysis::LanguageChoice;
use lsp_types::Url;
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, percent_encode};

/// Every spelling of a URI gives one path. A document that is no file gets a made-up one in `folder`, which keeps its
/// extension and is unlike the name of any real file.
pub(super) fn path(uri: &Url, folder: &Path) -> PathBuf {
    if uri.scheme() == "file"
        && let Ok(path) = uri.to_file_path()
    {
        return path;
    }
    let decoded: Vec<u8> = percent_decode_str(uri.as_str()).collect();
    let mut path = folder.join(percent_encode(&decoded, NON_ALPHANUMERIC).to_string());
    if let Some(extension) = Path::new(uri.path()).extension() {
        path.set_extension(extension);
    }
    path
}

/// Editors name a language after it or after one of its extensions, and seldom know its dialect.
pub(super) fn language_choice(language_id: &str) -> LanguageChoice {
    let by_extension = || florist_languages::all().iter().copied().find(|it| it.extensions().contains(&language_id));
    let language = florist_languages::named(language_id).or_else(by_extension);
    language.map_or(LanguageChoice::ByExtension, LanguageChoice::Suggested)
}
