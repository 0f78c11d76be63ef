//! Findings that point at other statements without knowing where those are, so that moving text changes none.

use std::sync::Arc;

use florist_syntax::{Code, Diagnostic, Offset, Related, Severity, Span};
use rustc_hash::FxHashMap;

use super::scope::scope;
use super::source::{Id, id_of};
use crate::File;
use crate::database::Db;
use crate::reading::{ChunkAt, ChunkKey, Inclusion, read_chunk};

const LONGEST_EXCERPT: usize = 60;

/// A span within the statement or the promise whose text has this hash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub(super) anchor: Id,
    pub(super) span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Finding {
    diagnostic: Diagnostic,
    places: Vec<(Place, &'static str)>,
    /// Where in the message the text at the first place goes.
    quote_at: Option<usize>,
    /// Whether one more fact could make it wrong.
    pub(super) rests_on_absence: bool,
}

impl Finding {
    pub(super) fn new(code: Code, span: Span, message: String) -> Finding {
        let diagnostic = Diagnostic::new(Severity::Warning, code, span, message);
        Finding { diagnostic, places: Vec::new(), quote_at: None, rests_on_absence: false }
    }

    /// Goes on with the text at `place`, in backticks, and then with `after`.
    pub(super) fn quoting(mut self, place: Place, label: &'static str, after: &str) -> Finding {
        self.quote_at = Some(self.diagnostic.message.len() + 1);
        self.diagnostic.message += &format!("``{after}");
        self.places.insert(0, (place, label));
        self
    }

    pub(super) fn because(mut self, place: Place, label: &'static str) -> Finding {
        self.places.push((place, label));
        self
    }

    /// Points at another part of the same statement.
    pub(super) fn beside(mut self, span: Span, label: impl Into<String>) -> Finding {
        self.diagnostic.related.push(Related { file: None, span, message: label.into() });
        self
    }

    /// Offers to write something else where it points.
    pub(super) fn with_fix(self, title: String, replacement: &str) -> Finding {
        let span = self.span();
        Finding { diagnostic: self.diagnostic.with_fix(title, span, replacement), ..self }
    }

    pub(super) fn by_absence(self, rests_on_absence: bool) -> Finding {
        Finding { rests_on_absence, ..self }
    }

    pub(super) fn span(&self) -> Span {
        self.diagnostic.span
    }

    pub(super) fn at(mut self, span: Span) -> Finding {
        self.diagnostic.span = span;
        self
    }

    pub(super) fn diagnostic_mut(&mut self) -> &mut Diagnostic {
        &mut self.diagnostic
    }

    pub(super) fn anchors(&self) -> impl Iterator<Item = Id> {
        self.places.iter().map(|(place, _)| place.anchor)
    }
}

/// On one line, and short.
pub(super) fn excerpt(text: &str) -> String {
    let mut letters = text.split_whitespace().flat_map(|word| std::iter::once(' ').chain(word.chars())).skip(1);
    let start: String = letters.by_ref().take(LONGEST_EXCERPT).collect();
    if letters.next().is_some() { start + "…" } else { start }
}

/// Where the anchors of some places are now.
pub(super) struct Atlas<'db> {
    db: &'db dyn Db,
    anchors: FxHashMap<Id, Option<Anchor<'db>>>,
}

#[derive(Clone, Copy)]
struct Anchor<'db> {
    chunk: ChunkAt<'db>,
    span: Span,
}

impl<'db> Atlas<'db> {
    pub(super) fn new(db: &'db dyn Db, root: Inclusion<'db>, wanted: impl Iterator<Item = Id>) -> Atlas<'db> {
        let mut found: FxHashMap<Id, Option<Anchor<'db>>> = wanted.map(|anchor| (anchor, None)).collect();
        let mut missing = found.len();
        for unit in scope(db, root) {
            if missing == 0 {
                break;
            }
            for &(anchor, span) in anchors(db, unit.chunk.key) {
                if let Some(slot @ None) = found.get_mut(&anchor) {
                    *slot = Some(Anchor { chunk: unit.chunk, span });
                    missing -= 1;
                }
            }
        }
        Atlas { db, anchors: found }
    }

    /// The span is relative to the chunk.
    pub(super) fn find(&self, place: Place) -> Option<(ChunkAt<'db>, Span)> {
        self.anchors.get(&place.anchor)?.map(|Anchor { chunk, span }| (chunk, place.span + span.start()))
    }

    /// The diagnostic of a finding in a chunk of `file`.
    pub(super) fn diagnostic(&self, finding: &Finding, file: File, chunk_start: Offset) -> Diagnostic {
        let mut diagnostic = finding.diagnostic.clone().moved_to(chunk_start);
        for (index, &(place, label)) in finding.places.iter().enumerate() {
            let Some((chunk, span)) = self.find(place) else { continue };
            if let (0, Some(at)) = (index, finding.quote_at) {
                diagnostic.message.insert_str(at, &excerpt(chunk.key.text(self.db).slice(span)));
            }
            let holder = chunk.key.setting(self.db).file;
            let file = (holder != file).then(|| Arc::from(holder.path(self.db)));
            diagnostic.related.push(Related { file, span: span + chunk.start, message: label.to_owned() });
        }
        diagnostic
    }
}

#[salsa::tracked(returns(deref))]
fn anchors<'db>(db: &'db dyn Db, key: ChunkKey<'db>) -> Vec<(Id, Span)> {
    let chunk = &read_chunk(db, key).chunk;
    let spans = chunk.statements.iter().map(|it| it.span).chain(chunk.promises.iter().map(|it| it.span));
    spans.map(|span| (id_of(key.text(db).slice(span)), span)).collect()
}
