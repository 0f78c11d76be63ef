//! Quick fixes.

use florist_analysis::{File, Root, Snapshot};
use florist_syntax::{Diagnostic, Span};

/// The diagnostics that touch the selection and have a fix.
pub(crate) fn fixable(snapshot: &Snapshot, root: Root, file: File, selection: Span) -> Vec<Diagnostic> {
    let in_file = snapshot.diagnostics(&[root]).into_iter().filter(|(checked, _)| *checked == file);
    let diagnostics = in_file.flat_map(|(_, diagnostics)| diagnostics);
    diagnostics.filter(|found| !found.fixes.is_empty() && found.span.intersect(selection).is_some()).collect()
}
