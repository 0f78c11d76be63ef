//! Checks the open documents, and works out what the client has yet to hear.

use std::collections::BTreeMap;

use florist_analysis::{File, Snapshot};
use florist_syntax::Diagnostic;
use lsp_types::{PublishDiagnosticsParams, Url};
use rustc_hash::FxHashMap;

use super::documents::Documents;
use super::to_protocol::{self, DiagnosticConverter};
use super::view::View;

/// Editors slow down on many more, and they are sent again on each keystroke.
const MOST_FOR_A_FILE: usize = 2000;

/// Delivers the diagnostics of each open document, and of each other file of their programs that has any.
/// Delivers nothing if it is cancelled.
pub(super) fn check(view: View, deliver: impl FnOnce(Vec<PublishDiagnosticsParams>)) {
    let View { snapshot, documents } = view;
    _ = snapshot.unless_cancelled(|snapshot| {
        let roots = snapshot.roots(&documents.files());
        let mut found: FxHashMap<File, Vec<lsp_types::Diagnostic>> = FxHashMap::default();
        for (file, diagnostics) in snapshot.diagnostics(&roots).into_iter().filter(|(_, found)| !found.is_empty()) {
            found.insert(file, convert(snapshot, &documents, file, diagnostics));
        }

        let mut all = Vec::new();
        for document in documents.iter() {
            let diagnostics = found.get(&document.file).cloned().unwrap_or_default();
            all.push(PublishDiagnosticsParams::new(document.uri.clone(), diagnostics, Some(document.version)));
        }
        documents.iter().for_each(|document| _ = found.remove(&document.file));
        for (file, diagnostics) in found {
            let uri = to_protocol::uri(snapshot.path(file));
            all.extend(uri.map(|uri| PublishDiagnosticsParams::new(uri, diagnostics, None)));
        }
        deliver(all);
        roots.into_iter().for_each(|root| snapshot.prepare_descriptions(root));
    });
}

fn convert(
    snapshot: &Snapshot,
    documents: &Documents,
    file: File,
    mut diagnostics: Vec<Diagnostic>,
) -> Vec<lsp_types::Diagnostic> {
    let left_out = diagnostics.len().saturating_sub(MOST_FOR_A_FILE);
    if left_out > 0 {
        diagnostics.sort_by_key(|diagnostic| diagnostic.severity);
        diagnostics.truncate(MOST_FOR_A_FILE);
        diagnostics[MOST_FOR_A_FILE - 1].message += &format!(" (and {left_out} more, which `florist --check` lists)");
    }
    let mut converter = DiagnosticConverter::new(snapshot, documents, file);
    diagnostics.iter().map(|diagnostic| converter.convert(diagnostic)).collect()
}

/// What the client was last told.
#[derive(Default)]
pub(super) struct Published {
    by_uri: BTreeMap<Url, PublishDiagnosticsParams>,
}

impl Published {
    /// Returns what differs. Files are cleared first, in case one goes on under another spelling of its URI.
    pub(super) fn replace(&mut self, all: Vec<PublishDiagnosticsParams>) -> Vec<PublishDiagnosticsParams> {
        let mut earlier = std::mem::take(&mut self.by_uri);
        let mut news = Vec::new();
        for current in all {
            if earlier.remove(&current.uri).as_ref() != Some(&current) {
                news.push(current.clone());
            }
            self.by_uri.insert(current.uri.clone(), current);
        }
        earlier.into_keys().map(cleared).chain(news).collect()
    }

    /// A document that is opened is owed its diagnostics, even if they are those of before.
    pub(super) fn reopen(&mut self, uri: &Url) {
        self.by_uri.remove(uri);
    }

    pub(super) fn clear(&mut self, uri: Url) -> PublishDiagnosticsParams {
        self.by_uri.remove(&uri);
        cleared(uri)
    }
}

fn cleared(uri: Url) -> PublishDiagnosticsParams {
    PublishDiagnosticsParams::new(uri, Vec::new(), None)
}
