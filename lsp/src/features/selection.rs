//! The ever wider spans that a selection can grow to.

use florist_syntax::{Offset, Span};
use tree_sitter::Node;

use super::parsed::{Parsed, brackets, span, span_of};

/// The protocol nests each span in the one before, and clients refuse JSON that is very deep.
const MOST_SPANS: usize = 64;
/// The text and the clause stay when others are left out.
const OUTERMOST_KEPT: usize = 2;

/// From the whole text inwards. Each span holds the offset, and is narrower than the one before.
pub(crate) fn selections(parsed: &Parsed, offset: Offset) -> Vec<Span> {
    let target = node_at(parsed, offset.into());
    let mut spans = vec![span(0, parsed.text.len())];
    let mut node = parsed.tree.root_node();
    while node != target
        && let Some(child) = node.child_with_descendant(target)
    {
        node = child;
        spans.push(span_of(node));
        spans.extend(between_brackets(node));
    }
    spans.retain(|span| span.contains_inclusive(offset));
    spans.dedup_by(|inner, outer| inner == outer || inner.is_empty() || !outer.contains_range(*inner));
    if spans.len() > MOST_SPANS {
        spans.drain(OUTERMOST_KEPT..OUTERMOST_KEPT + spans.len() - MOST_SPANS);
    }
    spans
}

/// A cursor at the end of a word means the word.
fn node_at(parsed: &Parsed, offset: usize) -> Node<'_> {
    let is_in_word = |character: char| character.is_alphanumeric() || character == '_';
    let (before, after) = parsed.text.split_at_checked(offset).unwrap_or_default();
    let start = offset - usize::from(before.ends_with(is_in_word) && !after.starts_with(is_in_word));
    let root = parsed.tree.root_node();
    root.named_descendant_for_byte_range(start, start + 1).unwrap_or(root)
}

fn between_brackets(node: Node<'_>) -> Option<Span> {
    brackets(node)?;
    Some(span(node.child(1)?.start_byte(), node.child(node.child_count() - 2)?.end_byte()))
}
