//! The lossless tree: every lexeme of the text, under a node for each statement and each term.

use florist_syntax::{GreenNode, Span, SyntaxKind, build_tree};

use crate::expression::{Expression, Shape};
use crate::lexer::{Kind, Lexer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u16)]
pub(crate) enum TreeKind {
    File,
    Statement,
    /// A statement that does not parse.
    Broken,
    Application,
    Operation,
    Frame,
    List,
    Group,
    Braces,
    Reified,
    Literal,
    Procedure,
    Described,
    Phrase,

    Whitespace,
    Comment,
    Command,
    Name,
    Sign,
    Variable,
    Number,
    Quoted,
    Punctuation,
    Invalid,
}

/// The nodes of the statements read so far.
#[derive(Default)]
pub(crate) struct Nodes(Vec<(SyntaxKind, Span)>);

impl Nodes {
    pub(crate) fn add_statement(&mut self, span: Span, statement: Option<&Expression>) {
        let Some(statement) = statement else { return self.add(TreeKind::Broken, span) };
        self.add(TreeKind::Statement, span);
        statement.walk(&mut |expression| {
            if let Some(kind) = node_kind(&expression.shape) {
                self.add(kind, expression.span);
            }
        });
    }

    fn add(&mut self, kind: TreeKind, span: Span) {
        // All that one use of a macro makes has one span, and gets one node.
        if self.0.last().is_none_or(|(_, last)| *last != span) {
            self.0.push((kind.into(), span));
        }
    }

    pub(crate) fn into_tree(self, text: &str) -> GreenNode {
        let tokens = Lexer::new(text).map(|lexeme| (token_kind(lexeme.kind).into(), lexeme.span()));
        build_tree(text, TreeKind::File.into(), tokens, self.0)
    }
}

impl From<TreeKind> for SyntaxKind {
    fn from(kind: TreeKind) -> SyntaxKind {
        SyntaxKind(kind as u16)
    }
}

fn node_kind(shape: &Shape) -> Option<TreeKind> {
    Some(match shape {
        Shape::Apply(..) => TreeKind::Application,
        Shape::Operation(..) => TreeKind::Operation,
        Shape::Frame(..) => TreeKind::Frame,
        Shape::List(..) => TreeKind::List,
        Shape::Group(_) => TreeKind::Group,
        Shape::Braces(_) | Shape::Braced(..) => TreeKind::Braces,
        Shape::Reified(_) => TreeKind::Reified,
        Shape::Literal(..) | Shape::Prefixed(..) | Shape::Typed(..) => TreeKind::Literal,
        Shape::Percent(_) => TreeKind::Procedure,
        Shape::Described(..) => TreeKind::Described,
        Shape::Phrase(_) => TreeKind::Phrase,
        Shape::Name(..)
        | Shape::Variable(_)
        | Shape::Number(_)
        | Shape::Text(_)
        | Shape::Skolem(_)
        | Shape::Quasi(_) => {
            return None;
        }
    })
}

fn token_kind(kind: Kind) -> TreeKind {
    match kind {
        Kind::Whitespace => TreeKind::Whitespace,
        Kind::Comment => TreeKind::Comment,
        Kind::Command => TreeKind::Command,
        Kind::Word | Kind::Reserved | Kind::Skolem | Kind::Quasi => TreeKind::Name,
        Kind::Sign => TreeKind::Sign,
        Kind::Variable => TreeKind::Variable,
        Kind::Number => TreeKind::Number,
        Kind::Quoted | Kind::Text => TreeKind::Quoted,
        Kind::Percent | Kind::Comma | Kind::FullStop | Kind::Open(_) | Kind::Close(_) => TreeKind::Punctuation,
        Kind::Invalid(_) => TreeKind::Invalid,
    }
}
