//! Reads the tokens of one statement as an operator term.

mod brackets;
mod operands;

use florist_syntax::{Continuation, Diagnostic, Grammar, NESTING_LIMIT, Priority, Span, Start, read_term};

use crate::dialect::{Meaning, USER_OPERATOR};
use crate::expression::{Expression, Level, Operator, Shape};
use crate::lexer::{Bracket, Kind};
use crate::preprocessor::Token;
use crate::state::State;

const STATEMENT_PRIORITY: Priority = Priority::MAX;
/// The brackets of a frame bind like `:`, so that in `a:b[m]` and `a.b[m]` they belong to all that precedes them.
const FRAME_PRIORITY: Priority = 400;

/// Why parsing stopped, and at which token. The index may be one past the last token.
pub(crate) struct Stop {
    pub(crate) at: usize,
    pub(crate) reason: Reason,
}

pub(crate) enum Reason {
    ExpectedTerm,
    ExpectedEnd,
    /// With the index of the opening bracket.
    ExpectedClose(usize),
    Other(Box<Diagnostic>),
}

type Parsed<T> = Result<T, Stop>;

/// The statement's term. The tokens end with its full stop.
pub(crate) fn parse(tokens: &[Token<'_>], state: &State) -> Parsed<Expression> {
    let mut parser = Parser { tokens, state, position: 0, nesting: 0, separators: Separators::None };
    let term = read_term(&mut parser, STATEMENT_PRIORITY)?;
    if parser.kind() == Some(Kind::FullStop) { Ok(term) } else { Err(parser.stop(Reason::ExpectedEnd)) }
}

struct Parser<'p> {
    tokens: &'p [Token<'p>],
    state: &'p State,
    position: usize,
    nesting: usize,
    separators: Separators,
}

/// What `,` and `|` do in the innermost brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Separators {
    /// `,` is an operator, and `|` has no place.
    None,
    /// Both end a term.
    Arguments,
    /// Both are operators.
    Braces,
}

impl Grammar for Parser<'_> {
    type Term = Expression;
    type Operator = Operator;
    type Error = Stop;

    fn start(&mut self) -> Parsed<Start<Expression, Operator>> {
        if let Some((operator, binding)) = self.prefix_operator() {
            self.position += 1;
            return Ok(Start::Prefix(operator, binding));
        }
        self.operand().map(Start::Term)
    }

    fn continuation(&self) -> Option<Continuation<Operator>> {
        let token = self.token()?;
        match token.kind {
            Kind::Open(Bracket::Square | Bracket::Class) => return Some(Continuation::Suffix(FRAME_PRIORITY)),
            // A tag at the margin starts the next statement.
            Kind::Sign
                if token.indent == Some(0)
                    && token.text == "@"
                    && self.kind_at(self.position + 1) == Some(Kind::Open(Bracket::Curly)) =>
            {
                return None;
            }
            Kind::Comma if self.separators == Separators::Arguments => return None,
            Kind::Sign if token.text == "|" && self.separators != Separators::Braces => return None,
            _ => {}
        }
        let uses = self.uses_at(self.position)?;
        let operator = self.operator(token, uses.meaning);
        match (uses.infix, uses.postfix) {
            (Some(binding), _) if matches!(uses.meaning, "," | ";") => {
                Some(Continuation::Chain(operator, binding.priority))
            }
            (Some(binding), postfix) if postfix.is_none() || self.starts_operand(self.position + 1) => {
                Some(Continuation::Infix(operator, binding))
            }
            (_, postfix) => Some(Continuation::Postfix(operator, postfix?)),
        }
    }

    fn skip_operator(&mut self) {
        self.position += 1;
    }

    fn suffix(&mut self, object: Expression) -> Parsed<Expression> {
        let level = if self.kind() == Some(Kind::Open(Bracket::Class)) { Level::Class } else { Level::Object };
        if level == Level::Class && self.state.is_classic() {
            return Err(self.stop(Reason::ExpectedEnd));
        }
        let parts = self.enclosed(Separators::None)?;
        let frame = self.node(object.span, Shape::Frame(Box::new(object), level, parts))?;
        // An aggregate's sort order may follow its grouping variables: `?X[?G](desc)`.
        if self.kind() != Some(Kind::Open(Bracket::Round)) || self.separators != Separators::Braces {
            return Ok(frame);
        }
        let order = self.arguments()?;
        self.node(frame.span, Shape::Apply(Box::new(frame), order))
    }

    fn operation(&mut self, operator: Operator, operands: Vec<Expression>) -> Parsed<Expression> {
        let start = operands.first().map_or(operator.span, |first| first.span.cover(operator.span));
        self.node(start, Shape::Operation(Box::new(operator), operands))
    }

    fn nesting(&mut self) -> &mut usize {
        &mut self.nesting
    }

    fn too_deep(&self) -> Stop {
        self.fault(self.last_span(), too_deep_message())
    }
}

pub(crate) fn too_deep_message() -> String {
    format!("terms nest more than {NESTING_LIMIT} deep here; use a list, or split the statement")
}

impl<'p> Parser<'p> {
    fn token(&self) -> Option<&'p Token<'p>> {
        self.tokens.get(self.position)
    }

    fn kind(&self) -> Option<Kind> {
        self.kind_at(self.position)
    }

    fn kind_at(&self, position: usize) -> Option<Kind> {
        self.tokens.get(position).map(|token| token.kind)
    }

    fn eat_sign(&mut self, sign: &str) -> bool {
        let found = self.token().is_some_and(|token| token.is_sign(sign));
        self.position += usize::from(found);
        found
    }

    /// The operator that the token at `position` names. Quotes hide a built-in one.
    fn uses_at(&self, position: usize) -> Option<&'p florist_syntax::Operator<Meaning>> {
        let token = self.tokens.get(position)?;
        match token.kind {
            Kind::Word | Kind::Reserved | Kind::Sign | Kind::Comma => self.state.operators.get(&token.text),
            Kind::Quoted => {
                self.state.operators.get(token.text.trim_matches('\'')).filter(|uses| uses.meaning == USER_OPERATOR)
            }
            _ => None,
        }
    }

    fn operator(&self, token: &Token<'_>, meaning: Meaning) -> Operator {
        Operator { written: token.text.trim_matches('\'').into(), meaning, span: token.span }
    }

    /// An expression from `start` to the last token that was consumed.
    fn node(&self, start: Span, shape: Shape) -> Parsed<Expression> {
        let expression = Expression::new(start.cover(self.last_span()), shape);
        if expression.height > NESTING_LIMIT { Err(self.too_deep()) } else { Ok(expression) }
    }

    fn last_span(&self) -> Span {
        self.tokens.get(self.position.saturating_sub(1)).map(|token| token.span).unwrap_or_default()
    }

    fn stop(&self, reason: Reason) -> Stop {
        Stop { at: self.position, reason }
    }

    fn fault(&self, span: Span, message: impl Into<String>) -> Stop {
        self.stop(Reason::Other(Box::new(Diagnostic::syntax(span, message))))
    }
}
