//! Turns Florist's values into the protocol's.

use std::borrow::Cow;
use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use florist_analysis::{File, Snapshot, Text};
use florist_syntax::{Diagnostic, Edit, Related, Severity, Span};
use lsp_types::{
    CodeDescription, DiagnosticRelatedInformation, DiagnosticSeverity, DocumentChanges, InlayHint, InlayHintKind,
    Location, NumberOrString, OneOf, OptionalVersionedTextDocumentIdentifier, Range, TextDocumentEdit, TextEdit, Url,
    WorkspaceEdit,
};
use rustc_hash::FxHashMap;
use tower_lsp::jsonrpc::{Error, ErrorCode};

use super::documents::Documents;
use super::positions::Positions;
use super::view::Subject;
use crate::codes;
use crate::features::inlay_hints::{Inlay, InlayKind};

pub(super) fn uri(path: &Path) -> Option<Url> {
    Url::from_file_path(path).ok()
}

/// Converts the diagnostics of one file.
pub(super) struct DiagnosticConverter<'a> {
    snapshot: &'a Snapshot,
    documents: &'a Documents,
    own: Source,
    /// The files that diagnostics have pointed into so far.
    others: FxHashMap<Arc<Path>, Source>,
}

struct Source {
    uri: Option<Url>,
    text: Text,
}

impl Source {
    /// An open document keeps the client's own URI, which need not be that of a file.
    fn new(snapshot: &Snapshot, documents: &Documents, file: File) -> Source {
        let open = documents.iter().find(|document| document.file == file).map(|document| document.uri.clone());
        Source {
            uri: open.or_else(|| uri(snapshot.path(file))),
            text: snapshot.text(file).cloned().unwrap_or_default(),
        }
    }

    fn range(&self, documents: &Documents, span: Span) -> Range {
        Positions { rope: self.text.rope(), encoding: documents.profile().encoding }.range(span)
    }
}

impl<'a> DiagnosticConverter<'a> {
    pub(super) fn new(snapshot: &'a Snapshot, documents: &'a Documents, file: File) -> Self {
        DiagnosticConverter {
            snapshot,
            documents,
            own: Source::new(snapshot, documents, file),
            others: FxHashMap::default(),
        }
    }

    pub(super) fn convert(&mut self, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
        let related: Vec<_> = diagnostic.related.iter().filter_map(|related| self.related(related)).collect();
        let link = self.documents.profile().takes_code_links.then(|| codes::link(diagnostic.code)).flatten();
        lsp_types::Diagnostic {
            range: self.own.range(self.documents, diagnostic.span),
            severity: Some(match diagnostic.severity {
                Severity::Error => DiagnosticSeverity::ERROR,
                Severity::Warning => DiagnosticSeverity::WARNING,
                Severity::Note => DiagnosticSeverity::INFORMATION,
                Severity::Hint => DiagnosticSeverity::HINT,
            }),
            code: Some(NumberOrString::String(diagnostic.code.name().to_owned())),
            code_description: link.map(|link| CodeDescription { href: link.clone() }),
            source: Some("florist".to_owned()),
            message: diagnostic.message.clone(),
            related_information: (!related.is_empty()).then_some(related),
            ..lsp_types::Diagnostic::default()
        }
    }

    fn related(&mut self, related: &Related) -> Option<DiagnosticRelatedInformation> {
        let (snapshot, documents) = (self.snapshot, self.documents);
        let source = match &related.file {
            Some(path) => {
                self.others.entry(path.clone()).or_insert_with(|| Source::new(snapshot, documents, snapshot.file(path)))
            }
            None => &self.own,
        };
        let location = Location::new(source.uri.clone()?, source.range(documents, related.span));
        Some(DiagnosticRelatedInformation { location, message: related.message.clone() })
    }
}

pub(super) fn inlay_hint(positions: Positions<'_>, inlay: Inlay) -> InlayHint {
    InlayHint {
        position: positions.position(inlay.offset),
        label: inlay.label.into(),
        kind: Some(if inlay.kind == InlayKind::Binding { InlayHintKind::PARAMETER } else { InlayHintKind::TYPE }),
        tooltip: inlay.tooltip.map(Into::into),
        padding_left: Some(inlay.kind == InlayKind::Predicate),
        padding_right: Some(inlay.kind == InlayKind::Binding),
        text_edits: None,
        data: None,
    }
}

/// It names the document's version where the client understands that, so that a stale edit is refused.
pub(super) fn workspace_edit(subject: &Subject<'_>, edits: &[Edit]) -> WorkspaceEdit {
    let uri = subject.document.uri.clone();
    let edits = edits.iter().map(|edit| TextEdit::new(subject.positions.range(edit.span), edit.replacement.clone()));
    if !subject.profile.takes_versioned_edits {
        return WorkspaceEdit::new(HashMap::from([(uri, edits.collect())]));
    }
    let text_document = OptionalVersionedTextDocumentIdentifier::new(uri, subject.document.version);
    let change = TextDocumentEdit { text_document, edits: edits.map(OneOf::Left).collect() };
    WorkspaceEdit { document_changes: Some(DocumentChanges::Edits(vec![change])), ..WorkspaceEdit::default() }
}

pub(super) fn error(code: ErrorCode, message: impl Into<Cow<'static, str>>) -> Error {
    Error { code, message: message.into(), data: None }
}

pub(super) fn content_modified() -> Error {
    error(ErrorCode::ContentModified, "the document changed before the request was served")
}

pub(super) fn internal_error() -> Error {
    error(ErrorCode::InternalError, "Florist failed on this request; this is a bug in Florist")
}
