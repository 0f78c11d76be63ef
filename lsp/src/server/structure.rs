//! Answers the requests that work on a tree-sitter tree: folding and selection ranges.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use lsp_types::{FoldingRange, FoldingRangeKind, FoldingRangeParams, SelectionRange, SelectionRangeParams, Url};
use tower_lsp::jsonrpc::{Error, Result};

use super::client_profile::ClientProfile;
use super::positions::Positions;
use super::session::{Session, WhenEdited};
use super::stop::StopOnDrop;
use super::to_protocol::{content_modified, internal_error};
use super::view::Subject;
use crate::features::folding::{self, Fold, FoldKind};
use crate::features::{Check, Parsed, selection};

/// A tree takes about 80 times the memory of its text, and editors ask for folds unbidden.
const LONGEST_TEXT: usize = 4 << 20;

pub(super) async fn folding_ranges(
    session: &Session,
    profile: Arc<ClientProfile>,
    params: FoldingRangeParams,
) -> Result<Option<Vec<FoldingRange>>> {
    let work = move |parsed: &Parsed, positions: Positions<'_>, check: Check<'_>| {
        let limits = folding::Limits { whole_lines: profile.folds_whole_lines, most: profile.most_folds };
        let folds = folding::folds(parsed, positions.rope, limits, check);
        Ok(folds.iter().map(|fold| folding_range(fold, positions, limits.whole_lines)).collect())
    };
    work_on_tree(session, &params.text_document.uri, work).await
}

pub(super) async fn selection_ranges(
    session: &Session,
    params: SelectionRangeParams,
) -> Result<Option<Vec<SelectionRange>>> {
    let work = move |parsed: &Parsed, positions: Positions<'_>, check: Check<'_>| {
        let ranges_at = |&position| {
            let offset = positions.offset(position).map_err(Error::invalid_params)?;
            let nest = |parent: Option<SelectionRange>, span| {
                Some(SelectionRange { range: positions.range(span), parent: parent.map(Box::new) })
            };
            selection::selections(parsed, offset).into_iter().fold(None, nest).ok_or_else(internal_error)
        };
        params.positions.iter().take_while(|_| check().is_continue()).map(ranges_at).collect()
    };
    work_on_tree(session, &params.text_document.uri, work).await
}

/// Works in the pool and holds no snapshot, so no edit waits for it. An edit of the document stops it, as cancelling
/// the request does. `None` for a document that has no grammar or is too long.
async fn work_on_tree<T: Send + 'static>(
    session: &Session,
    uri: &Url,
    work: impl FnOnce(&Parsed, Positions<'_>, Check<'_>) -> Result<T> + Send + 'static,
) -> Result<Option<T>> {
    let gather = |subject: &Subject<'_>| {
        let Positions { rope, encoding } = subject.positions;
        let grammar = subject.root.and_then(|root| florist_grammars::for_language(root.language().name()));
        let grammar = grammar.filter(|_| rope.len_bytes() <= LONGEST_TEXT);
        Ok(grammar.map(|grammar| (grammar, subject.document.tree.clone(), rope.clone(), encoding)))
    };
    let Some((grammar, tree, rope, encoding)) = session.work_on(uri, WhenEdited::GiveUp, gather).await? else {
        return Ok(None);
    };
    let stop = StopOnDrop(Arc::default());
    let is_cancelled = stop.0.clone();
    let job = tokio::task::spawn_blocking(move || {
        let check = || match tree.is_outdated() || is_cancelled.load(Ordering::Relaxed) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        let parsed = tree.parse(grammar, &rope, &check).ok_or_else(content_modified)?;
        let result = work(&parsed, Positions { rope: &rope, encoding }, &check);
        // Work that was stopped has only a part of the answer.
        if check().is_break() { Err(content_modified()) } else { result.map(Some) }
    });
    job.await.map_err(|_| internal_error())?
}

fn folding_range(fold: &Fold, positions: Positions<'_>, whole_lines: bool) -> FoldingRange {
    let column = |offset| (!whole_lines).then(|| positions.position(offset).character);
    FoldingRange {
        start_line: fold.first_line as u32,
        start_character: column(fold.hidden.start()),
        end_line: fold.last_line as u32,
        end_character: column(fold.hidden.end()),
        kind: match fold.kind {
            FoldKind::Code => None,
            FoldKind::Comment => Some(FoldingRangeKind::Comment),
            FoldKind::Region => Some(FoldingRangeKind::Region),
        },
        collapsed_text: None,
    }
}
