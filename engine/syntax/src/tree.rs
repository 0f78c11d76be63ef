//! Lossless trees. A reader notes only the spans of its nodes, so it pays for a tree only when one is wanted.

use std::cmp::Reverse;

use rowan::{GreenNode, GreenNodeBuilder, SyntaxKind};

use crate::{Offset, Span};

/// Builds the tree whose leaves are `tokens`, which cover `text` in order.
///
/// A node holds the tokens that start within its span. Of two nodes with one span, the earlier is the outer.
pub fn build_tree(
    text: &str,
    root: SyntaxKind,
    tokens: impl IntoIterator<Item = (SyntaxKind, Span)>,
    mut nodes: Vec<(SyntaxKind, Span)>,
) -> GreenNode {
    nodes.sort_by_key(|(_, span)| (span.start(), Reverse(span.end())));
    let mut nodes = nodes.into_iter().peekable();
    let mut builder = GreenNodeBuilder::new();
    let mut open_ends: Vec<Offset> = Vec::new();
    builder.start_node(root);
    for (kind, token) in tokens {
        while open_ends.pop_if(|end| *end <= token.start()).is_some() {
            builder.finish_node();
        }
        while let Some((kind, node)) = nodes.next_if(|(_, node)| node.start() <= token.start()) {
            builder.start_node(kind);
            open_ends.push(node.end());
        }
        builder.token(kind, &text[token]);
    }
    for _ in 0..=open_ends.len() {
        builder.finish_node();
    }
    builder.finish()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nodes_nest_by_their_spans() {
        let span = |start: u32, end: u32| Span::new(start.into(), end.into());
        let tokens = (0..4).map(|start| (SyntaxKind(9), span(start, start + 1)));
        let tree =
            build_tree("abcd", SyntaxKind(0), tokens, vec![(SyntaxKind(2), span(1, 2)), (SyntaxKind(1), span(1, 3))]);
        let children: Vec<String> = tree.children().map(|child| child.to_string()).collect();
        assert_eq!(children, ["a", "bc", "d"]);
        assert_eq!(tree.to_string(), "abcd");
    }
}
