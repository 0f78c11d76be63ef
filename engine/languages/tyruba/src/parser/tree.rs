//! The lossless tree.

use florist_syntax::{GreenNode, SyntaxKind, build_tree};

use super::Parser;
use crate::lexer::{Kind, Lexer};

#[derive(Clone, Copy)]
pub(super) enum Node {
    File,
    Statement,
    Goal,
    Term,
    Type,
}

impl Parser<'_> {
    pub(crate) fn read_tree(mut self) -> GreenNode {
        self.statements();
        // A node is noted at its end, and of two with one span the outer must come first.
        let nodes = self.nodes.iter().rev().map(|&(node, span)| (SyntaxKind(node as u16), span)).collect();
        let tokens = Lexer::new(self.text).map(|token| (leaf(token.kind), token.span));
        build_tree(self.text, SyntaxKind(Node::File as u16), tokens, nodes)
    }
}

fn leaf(kind: Kind) -> SyntaxKind {
    let number = match kind {
        Kind::Whitespace | Kind::End => 1,
        Kind::Comment => 2,
        Kind::Fixed(_) => 3,
        Kind::Name => 4,
        Kind::Variable | Kind::Parameter => 5,
        Kind::Class | Kind::Integer | Kind::Float | Kind::String | Kind::Regexp | Kind::Quoted => 6,
        Kind::Invalid(_) => 7,
    };
    SyntaxKind(Node::Type as u16 + number)
}
