//! What stands between brackets.

use florist_syntax::{Span, read_term};

use super::{Parsed, Parser, Reason, STATEMENT_PRIORITY, Separators, Stop};
use crate::expression::{EMPTY_TUPLE, Expression, Shape, Spelling};
use crate::lexer::{Bracket, Kind};

impl Parser<'_> {
    /// A term that starts with the bracket at the cursor.
    pub(super) fn bracketed(&mut self, bracket: Bracket, start: Span) -> Parsed<Expression> {
        let shape = match bracket {
            Bracket::Round => {
                self.enclosed(Separators::None)?.map_or(Shape::Name(EMPTY_TUPLE.into(), Spelling::Plain), Shape::Group)
            }
            Bracket::Curly => Shape::Braces(self.enclosed(Separators::Braces)?),
            Bracket::Reified => Shape::Reified(self.enclosed_term(Separators::None)?),
            Bracket::Square => {
                let list = self.list()?;
                return self.typed(self.node(start, list)?);
            }
            Bracket::Phrase if !self.state.is_classic() => self.phrase()?,
            Bracket::Phrase | Bracket::Class => return Err(self.stop(Reason::ExpectedTerm)),
        };
        self.node(start, shape)
    }

    /// The term, if any, in the brackets that open at the cursor.
    pub(super) fn enclosed(&mut self, separators: Separators) -> Parsed<Option<Box<Expression>>> {
        self.inside(separators, |parser| {
            if parser.is_at_close() { Ok(None) } else { Ok(Some(Box::new(read_term(parser, STATEMENT_PRIORITY)?))) }
        })
    }

    pub(super) fn enclosed_term(&mut self, separators: Separators) -> Parsed<Box<Expression>> {
        self.inside(separators, |parser| read_term(parser, STATEMENT_PRIORITY).map(Box::new))
    }

    pub(super) fn arguments(&mut self) -> Parsed<Vec<Expression>> {
        self.inside(Separators::Arguments, Parser::separated)
    }

    fn list(&mut self) -> Parsed<Shape> {
        self.inside(Separators::Arguments, |parser| {
            let items = parser.separated()?;
            let tail = if parser.eat_sign("|") { Some(Box::new(read_term(parser, STATEMENT_PRIORITY)?)) } else { None };
            Ok(Shape::List(items, tail))
        })
    }

    fn separated(&mut self) -> Parsed<Vec<Expression>> {
        let mut items = Vec::new();
        if self.is_at_close() {
            return Ok(items);
        }
        loop {
            items.push(read_term(self, STATEMENT_PRIORITY)?);
            if self.kind() != Some(Kind::Comma) {
                return Ok(items);
            }
            self.position += 1;
        }
    }

    /// In a phrase no word is an operator, and punctuation is a word.
    fn phrase(&mut self) -> Parsed<Shape> {
        self.inside(Separators::None, |parser| {
            let mut words = Vec::new();
            while let Some(token) = parser.token() {
                words.push(match token.kind {
                    Kind::Close(Bracket::Phrase) | Kind::FullStop | Kind::Invalid(_) => break,
                    Kind::Open(Bracket::Reified | Bracket::Square | Bracket::Curly) => {
                        parser.nested(Parser::primary)?
                    }
                    kind if kind.is_atomic() => parser.nested(Parser::primary)?,
                    _ => {
                        parser.position += 1;
                        Expression::new(token.span, Shape::Name(token.text.as_ref().into(), Spelling::Plain))
                    }
                });
            }
            Ok(Shape::Phrase(words))
        })
    }

    fn inside<T>(&mut self, separators: Separators, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Result<T, Stop> {
        let open = self.position;
        self.position += 1;
        let outer = std::mem::replace(&mut self.separators, separators);
        let contents = read(self)?;
        self.separators = outer;
        match (self.kind_at(open), self.kind()) {
            (Some(Kind::Open(opened)), Some(Kind::Close(closed))) if opened.marks().1 == closed.marks().1 => {
                self.position += 1;
                Ok(contents)
            }
            _ => Err(self.stop(Reason::ExpectedClose(open))),
        }
    }

    fn is_at_close(&self) -> bool {
        matches!(self.kind(), Some(Kind::Close(_)))
    }
}
