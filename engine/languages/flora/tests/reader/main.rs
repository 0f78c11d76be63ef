//! The front end, through the `Language` interface. Each case is a small piece of text.

#![cfg(test)]

mod context;
mod evidence;
mod laws;
mod limits;
mod lowering;
mod mentions;
mod messages;
mod preprocessor;
mod recovery;
mod render;
mod variables;

use florist_flora::{FLORA, FLORA_CLASSIC, Flora};
use florist_rules::{Chunk, Files, IncludeError, Language, ReaderState};

static TODAY: &Flora = &FLORA;
static CLASSIC: &Flora = &FLORA_CLASSIC;

/// Files by name, all in one folder.
struct Folder<'a> {
    language: &'a Flora,
    files: &'a [(&'a str, &'a str)],
    depth: usize,
}

impl Files for Folder<'_> {
    fn exists(&self, name: &str) -> bool {
        self.files.iter().any(|(known, _)| *known == name)
    }

    fn include(&self, name: &str, state: &ReaderState) -> Result<ReaderState, IncludeError> {
        let (_, text) = self.files.iter().find(|(known, _)| *known == name).ok_or(IncludeError::Missing)?;
        if self.depth == 8 {
            return Err(IncludeError::TooDeep);
        }
        Ok(self.language.read(text, state, &Folder { depth: self.depth + 1, ..*self }).state)
    }
}

fn no_files(language: &Flora) -> Folder<'_> {
    Folder { language, files: &[], depth: 0 }
}

fn read(language: &Flora, text: &str) -> Chunk {
    read_beside(language, text, &[])
}

fn read_beside(language: &Flora, text: &str, files: &[(&str, &str)]) -> Chunk {
    language.read(text, &language.initial_state(), &Folder { language, files, depth: 0 })
}

/// Compares what `feature` makes of each text with what is expected, and reports all the differences at once.
#[track_caller]
fn check(cases: &[(&str, &str)], feature: impl Fn(&str) -> String) {
    let differences: Vec<String> = cases
        .iter()
        .map(|(text, expected)| (text, expected, feature(text)))
        .filter(|(_, expected, found)| found != *expected)
        .map(|(text, expected, found)| format!("    text: {text}\nexpected: {expected}\n   found: {found}\n"))
        .collect();
    assert!(differences.is_empty(), "\n{}", differences.join("\n"));
}
