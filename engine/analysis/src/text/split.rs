//! Chooses which of a language's boundaries end a chunk.
//!
//! The choice rests on the text just before a boundary, not on its offset, so the chunks after an edit soon fall where
//! they fell before.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::ChunkText;
use crate::language::LanguageId;

const SHORTEST: usize = 1 << 10;
/// Past the shortest length, a chunk runs on for about this many bytes.
const TYPICAL_EXCESS: u64 = 3 << 10;
/// Past this length a chunk ends at the next boundary.
const LONGEST: usize = 16 << 10;

pub(super) struct Splitter {
    language: Option<LanguageId>,
    chunks: Vec<ChunkText>,
}

impl Splitter {
    pub(super) fn new(language: Option<LanguageId>) -> Splitter {
        Splitter { language, chunks: Vec::new() }
    }

    /// Takes the chunks that would end where they do whatever followed `text`, and returns their total length.
    pub(super) fn take_whole_chunks(&mut self, text: &str) -> usize {
        let mut used = 0;
        while let Some(chunk) = self.first_chunk(&text[used..]) {
            self.chunks.push(ChunkText::new(chunk));
            used += chunk.len();
        }
        used
    }

    /// All the chunks, given what is left at the end of the file.
    pub(super) fn finish(mut self, rest: &str) -> Vec<ChunkText> {
        if !rest.is_empty() {
            self.chunks.push(ChunkText::new(rest));
        }
        self.chunks
    }

    fn first_chunk<'a>(&self, text: &'a str) -> Option<&'a str> {
        let language = self.language?;
        let mut end = 0;
        loop {
            let rest = &text[end..];
            let lines = rest.get(..language.boundary(rest).filter(|&length| length > 0)?)?;
            end += lines.len();
            if end >= LONGEST || (end >= SHORTEST && ends_a_chunk(lines)) {
                return Some(&text[..end]);
            }
        }
    }
}

/// Longer lines are likelier to, so that a chunk's size does not depend on how long its statements are.
fn ends_a_chunk(lines: &str) -> bool {
    FxBuildHasher.hash_one(lines) % TYPICAL_EXCESS < lines.len() as u64
}
