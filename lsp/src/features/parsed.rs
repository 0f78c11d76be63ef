//! A text with its tree-sitter tree.

use std::ops::ControlFlow;

use florist_grammars::Grammar;
use florist_syntax::{Offset, Span};
use tree_sitter::{InputEdit, Node, ParseOptions, ParseState, Parser, Point, Tree};

pub(crate) struct Parsed {
    pub(super) grammar: &'static Grammar,
    pub(super) text: String,
    pub(super) tree: Tree,
}

/// Asked now and then whether the work is still wanted.
pub(crate) type Check<'a> = &'a dyn Fn() -> ControlFlow<()>;

impl Parsed {
    /// Takes from the earlier tree all that lies outside the change. `None` if the check stops it.
    pub(crate) fn new(
        grammar: &'static Grammar,
        text: String,
        earlier: Option<&Parsed>,
        check: Check<'_>,
    ) -> Option<Parsed> {
        let edited = earlier.filter(|earlier| std::ptr::eq(earlier.grammar, grammar)).map(|earlier| {
            let mut tree = earlier.tree.clone();
            tree.edit(&change(earlier.text.as_bytes(), text.as_bytes()));
            tree
        });
        let mut parser = Parser::new();
        parser.set_language(&grammar.language()).ok()?;
        let mut read = |offset: usize, _| text.as_bytes().get(offset..).unwrap_or_default();
        let mut progress = |_: &ParseState| check();
        let options = ParseOptions::new().progress_callback(&mut progress);
        let tree = parser.parse_with_options(&mut read, edited.as_ref(), Some(options))?;
        Some(Parsed { grammar, text, tree })
    }
}

/// One edit that covers every difference. Finding it here spares each keystroke the keeping of a log.
fn change(old: &[u8], new: &[u8]) -> InputEdit {
    let start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let kept = old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(old, new)| old == new).count();
    let (old_end, new_end) = (old.len() - kept, new.len() - kept);
    let start_position = after(Point::default(), &old[..start]);
    InputEdit {
        start_byte: start,
        old_end_byte: old_end,
        new_end_byte: new_end,
        start_position,
        old_end_position: after(start_position, &old[start..old_end]),
        new_end_position: after(start_position, &new[start..new_end]),
    }
}

/// Only a line feed ends one of tree-sitter's rows, so they are not the protocol's lines.
fn after(start: Point, text: &[u8]) -> Point {
    match text.iter().rposition(|&byte| byte == b'\n') {
        Some(last) => Point::new(start.row + text.iter().filter(|&&byte| byte == b'\n').count(), text.len() - last - 1),
        None => Point::new(start.row, start.column + text.len()),
    }
}

pub(super) fn span(start: usize, end: usize) -> Span {
    Span::new(Offset::new(start as u32), Offset::new(end.max(start) as u32))
}

pub(super) fn span_of(node: Node<'_>) -> Span {
    span(node.start_byte(), node.end_byte())
}

/// The first and the last child of a node that starts and ends with punctuation.
pub(super) fn brackets(node: Node<'_>) -> Option<(Node<'_>, Node<'_>)> {
    let (open, close) = (node.child(0)?, node.child(node.child_count() - 1)?);
    (open != close && !open.is_named() && !close.is_named()).then_some((open, close))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str, earlier: Option<&Parsed>, flow: ControlFlow<()>) -> Option<Parsed> {
        Parsed::new(florist_grammars::for_language("flora").unwrap(), text.to_owned(), earlier, &|| flow)
    }

    fn nodes(parsed: &Parsed) -> Vec<Node<'_>> {
        let mut nodes = vec![parsed.tree.root_node()];
        let mut next = 0;
        while let Some(&node) = nodes.get(next) {
            nodes.extend(node.children(&mut node.walk()));
            next += 1;
        }
        nodes
    }

    #[test]
    fn an_edit_keeps_the_nodes_of_other_clauses() {
        let half = "p(?X) :- q(?X), r(a).\n".repeat(50);
        let before = parse(&format!("{half}s(1).\n{half}"), None, ControlFlow::Continue(())).unwrap();
        let after = parse(&format!("{half}s(1,\n2).\n{half}"), Some(&before), ControlFlow::Continue(())).unwrap();
        let old: Vec<_> = nodes(&before).iter().map(Node::id).collect();
        let new = nodes(&after);
        assert!(new.iter().filter(|node| old.contains(&node.id())).count() > new.len() * 3 / 4);
    }

    #[test]
    fn an_edited_tree_is_the_tree_of_the_new_text() {
        let texts = [
            "p('é').\nq :- a.b.\n",
            "p('è').\nq :- a.b.\n",
            "p('è').\nq :- a. b.\n",
            "p('è').\r\n#define A 1 \\\nq :- a. b.\n",
            "p('è').\r\n#define A 1 \nq :- a. b.\n",
            "p('è').\r\n/*\n#define A 1 \nq :- a. */ b.\n",
            "",
            "p.\np.\n",
            "p.\np.\np.\n",
        ];
        let shape = |parsed| nodes(parsed).iter().map(|node| (node.kind_id(), node.range())).collect::<Vec<_>>();
        let mut edited: Vec<Parsed> = Vec::new();
        for text in texts {
            edited.push(parse(text, edited.last(), ControlFlow::Continue(())).unwrap());
        }
        let fresh = texts.map(|text| parse(text, None, ControlFlow::Continue(())).unwrap());
        assert_eq!(edited.iter().map(shape).collect::<Vec<_>>(), fresh.iter().map(shape).collect::<Vec<_>>());
    }

    #[test]
    fn a_parse_can_be_stopped() {
        assert!(parse(&"p(a).\n".repeat(1000), None, ControlFlow::Break(())).is_none());
    }
}
