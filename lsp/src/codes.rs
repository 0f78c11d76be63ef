//! The page that explains each code, and the copy of it on disk that diagnostics link to.

use std::path::PathBuf;
use std::sync::OnceLock;
use std::{env, fs, io, process};

use etcetera::BaseStrategy;
use florist_syntax::Code;
use lsp_types::Url;

const INTRODUCTION: &str = include_str!("codes/introduction.md");
const SILENCING: &str = include_str!("codes/silencing.md");

/// All of `docs/diagnostics.md`.
pub(crate) fn page() -> String {
    let row = |code: &Code| format!("| [`{0}`](#{0}) | {1} | {2} |\n", code.name(), code.severities(), code.summary());
    let rows: String = Code::ALL.iter().map(row).collect();
    let entries: Vec<_> = Code::ALL.iter().map(|&code| entry(code)).collect();
    format!(
        "{INTRODUCTION}\n| code | severity | for |\n| --- | --- | --- |\n{rows}\n{SILENCING}\n{}",
        entries.join("\n")
    )
}

pub(crate) fn entry(code: Code) -> String {
    format!("## `{}`\n\nSeverity: {}.\n\n{}", code.name(), code.severities(), code.explanation())
}

/// Editors do not follow a link to a heading, so each entry has a file of its own. It is written at its first use.
/// With no folder to write it to, there is no link.
pub(crate) fn link(code: Code) -> Option<&'static Url> {
    static LINKS: [OnceLock<Option<Url>>; Code::ALL.len()] = [const { OnceLock::new() }; Code::ALL.len()];
    LINKS[code as usize].get_or_init(|| Url::from_file_path(write_copy(code).ok()?).ok()).as_ref()
}

fn write_copy(code: Code) -> io::Result<PathBuf> {
    let folder = cache_folder()?.join(env!("CARGO_PKG_VERSION")).join("diagnostics");
    let (path, text) = (folder.join(format!("{}.md", code.name())), format!("{}\n{SILENCING}", entry(code)));
    if !fs::read(&path).is_ok_and(|written| written == text.as_bytes()) {
        fs::create_dir_all(&folder)?;
        // Another server may be writing it too.
        let draft = path.with_extension(process::id().to_string());
        fs::write(&draft, text)
            .and_then(|()| fs::rename(&draft, &path))
            .inspect_err(|_| _ = fs::remove_file(&draft))?;
    }
    Ok(path)
}

fn cache_folder() -> io::Result<PathBuf> {
    match env::var_os("FLORIST_CACHE") {
        // An empty path is an error, which is how to ask for no cache.
        Some(folder) => std::path::absolute(folder),
        None => Ok(etcetera::choose_base_strategy().map_err(io::Error::other)?.cache_dir().join("florist")),
    }
}
