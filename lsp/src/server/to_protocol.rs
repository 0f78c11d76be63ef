//! Turns Florist's values into the protocol's.

use std::borrow::Cow;
use std::collections::HashMap;
use std::path::Path;

use florist_syntax::{Diagnostic, Edit, Severity};
use lsp_types::{
    DiagnosticSeverity, DocumentChanges, NumberOrString, OneOf, OptionalVersionedTextDocumentIdentifier,
    TextDocumentEdit, TextEdit, Url, WorkspaceEdit,
};
use tower_lsp::jsonrpc::{Error, ErrorCode};

use super::positions::Positions;
use super::view::Subject;

pub(super) fn uri(path: &Path) -> Option<Url> {
    Url::from_file_path(path).ok()
}

pub(super) fn diagnostic(positions: Positions<'_>, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
    lsp_types::Diagnostic {
        range: positions.range(diagnostic.span),
        severity: Some(match diagnostic.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Note => DiagnosticSeverity::INFORMATION,
        }),
        code: Some(NumberOrString::String(diagnostic.code.name().to_owned())),
        source: Some("florist".to_owned()),
        message: diagnostic.message.clone(),
        ..lsp_types::Diagnostic::default()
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
