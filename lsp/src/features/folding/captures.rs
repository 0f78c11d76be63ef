//! Reads a grammar's folds query. docs/tree-sitter.md says what its captures mean.

use florist_syntax::Span;
use tree_sitter::{Node, QueryCursor, QueryCursorOptions, QueryCursorState, StreamingIterator};

use super::FoldKind;
use crate::features::parsed::{Check, Parsed, brackets, span};

const LINE_BREAKS: [char; 2] = ['\n', '\r'];

/// What each fold would hide, in no order. Some lie within one line.
pub(super) fn hidden_spans(parsed: &Parsed, check: Check<'_>) -> Vec<(Span, FoldKind)> {
    let (query, text) = (parsed.grammar.folds(), parsed.text.as_str());
    let mut progress = |_: &QueryCursorState| check();
    let options = QueryCursorOptions::new().progress_callback(&mut progress);
    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches_with_options(query, parsed.tree.root_node(), text.as_bytes(), options);

    let (mut hidden, mut comments, mut commands) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(found) = matches.next() {
        for capture in found.captures() {
            match query.capture_names()[capture.index as usize] {
                "comment" => comments.push(capture.node),
                "fold" => hidden.extend(code(text, capture.node).map(|span| (span, FoldKind::Code))),
                "region.open" => commands.push((capture.node, Region::Open)),
                "region.next" => commands.push((capture.node, Region::Next)),
                "region.close" => commands.push((capture.node, Region::Close)),
                _ => {}
            }
        }
    }
    hidden.extend(comment_blocks(text, comments).into_iter().map(|span| (span, FoldKind::Comment)));
    hidden.extend(branches(text, commands).into_iter().map(|span| (span, FoldKind::Region)));
    hidden
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Region {
    Open,
    Next,
    Close,
}

fn code(text: &str, node: Node<'_>) -> Option<Span> {
    match brackets(node) {
        Some((open, close)) => Some(span(open.end_byte(), close.start_byte())),
        None => after_first_line(text, node.start_byte(), node.end_byte()),
    }
}

/// Comments on neighbouring lines are one block, unless the first follows code.
fn comment_blocks(text: &str, mut comments: Vec<Node<'_>>) -> Vec<Span> {
    comments.sort_by_key(Node::start_byte);
    let starts_line = |node: &Node<'_>| {
        let before = text[..node.start_byte()].trim_end_matches([' ', '\t', '\u{feff}']);
        before.is_empty() || before.ends_with(LINE_BREAKS)
    };
    let are_neighbours = |first: &Node<'_>, second: &Node<'_>| {
        let between = text[span(first.end_byte(), second.start_byte())].trim_matches([' ', '\t']);
        matches!(between, "\n" | "\r\n" | "\r") && starts_line(first)
    };
    let hidden = |block: &[Node<'_>]| after_first_line(text, block.first()?.start_byte(), block.last()?.end_byte());
    comments.chunk_by(are_neighbours).filter_map(hidden).collect()
}

/// The text between each command of a conditional and its next. One that is never closed does not fold.
fn branches(text: &str, mut commands: Vec<(Node<'_>, Region)>) -> Vec<Span> {
    commands.sort_by_key(|(node, _)| node.start_byte());
    let (mut branches, mut open) = (Vec::new(), Vec::new());
    for (node, region) in commands {
        if region != Region::Open {
            let Some(start) = open.pop() else { continue };
            branches.extend(after_first_line(text, start, text[..node.start_byte()].trim_end().len()));
        }
        if region != Region::Close {
            open.push(node.start_byte());
        }
    }
    branches
}

fn after_first_line(text: &str, start: usize, end: usize) -> Option<Span> {
    Some(span(start + text.get(start..end)?.find(LINE_BREAKS)?, end))
}
