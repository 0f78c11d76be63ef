//! What an operator applies to: names, literals, and the brackets that follow them directly.

use florist_rules::Name;
use florist_syntax::{Binding, Fixity, Grammar, NESTING_LIMIT, read_term};

use super::{Parsed, Parser, Reason, STATEMENT_PRIORITY, Separators};
use crate::dialect::USER_OPERATOR;
use crate::expression::{DescriptorKind, Expression, Operator, Shape, Spelling};
use crate::lexer::quoted::unquote;
use crate::lexer::{Bracket, Kind};
use crate::literals;
use crate::preprocessor::Token;

/// A descriptor belongs to the first literal after it.
const DESCRIBED_PRIORITY: u16 = 1399;
/// `udf f(?)` and `sensor s(?)`, in `symbol_context{...}`.
const ROLE: Binding = Binding { priority: 1300, fixity: Fixity::Fx };

impl Parser<'_> {
    /// The operator at the cursor, unless the name stands for itself or is applied to arguments.
    pub(super) fn prefix_operator(&self) -> Option<(Operator, Binding)> {
        let (token, next) = (self.token()?, self.tokens.get(self.position + 1)?);
        let Some(uses) = self.uses_at(self.position) else {
            let is_role = next.kind == Kind::Word
                && matches!(&*token.text, "udf" | "sensor")
                && self.tokens.get(1).is_some_and(|directive| directive.text == "symbol_context");
            return is_role.then(|| (self.operator(token, USER_OPERATOR), ROLE));
        };
        let binding = uses.prefix?;
        let is_operator = match next.kind {
            Kind::Open(Bracket::Round) if next.is_glued => match uses.meaning {
                "=" | r"\is" | "=>" => !self.holds_comma(self.position + 1),
                meaning => {
                    meaning.starts_with('\\') || matches!(meaning, ":-" | "?-" | "!-" | "*" | "*=>" | "<>" | "~<>")
                }
            },
            Kind::Open(Bracket::Square) if next.is_glued && token.kind == Kind::Word => false,
            Kind::Number if next.is_glued && matches!(uses.meaning, "-" | "+") => false,
            _ => self.starts_operand(self.position + 1) || matches!(uses.meaning, ":-" | "?-") && self.position == 0,
        };
        is_operator.then(|| (self.operator(token, uses.meaning), binding))
    }

    pub(super) fn starts_operand(&self, position: usize) -> bool {
        let Some(token) = self.tokens.get(position) else { return false };
        match self.uses_at(position) {
            _ if token.kind == Kind::Comma => false,
            Some(uses) if uses.prefix.is_none() && token.kind != Kind::Word => {
                token.text == "!"
                    || self.descriptor_at(position).is_some()
                    || self.tokens.get(position + 1).is_some_and(|next| next.is_glued && next.text == "(")
            }
            _ => token.kind.starts_term() || matches!(token.kind, Kind::Sign | Kind::Invalid(_)),
        }
    }

    /// Whether the round brackets that open at `position` hold several arguments.
    fn holds_comma(&self, position: usize) -> bool {
        let mut depth = 0_usize;
        for token in &self.tokens[position..] {
            match token.kind {
                Kind::Open(_) => depth += 1,
                Kind::Close(_) if depth == 1 => break,
                Kind::Close(_) => depth -= 1,
                Kind::Comma if depth == 1 => return true,
                _ => {}
            }
        }
        false
    }

    pub(super) fn operand(&mut self) -> Parsed<Expression> {
        if let Some(kind) = self.descriptor_at(self.position) {
            return self.described(kind);
        }
        let Some(percent) = self.token().filter(|token| token.kind == Kind::Percent) else { return self.applied() };
        self.position += 1;
        let name = self.applied()?;
        self.node(percent.span, Shape::Percent(Box::new(name)))
    }

    fn descriptor_at(&self, position: usize) -> Option<DescriptorKind> {
        let token = self.tokens.get(position).filter(|token| token.kind == Kind::Sign)?;
        let kind = match &*token.text {
            "@!" => DescriptorKind::Id,
            "@" => DescriptorKind::Tag,
            "@@" => DescriptorKind::Flag,
            _ => return None,
        };
        let next = self.tokens.get(position + 1)?;
        // A tag that is a name needs no braces. After a bracket, `@name` is a module.
        let is_bare = next.is_glued
            && matches!(next.kind, Kind::Word | Kind::Quoted)
            && !(token.is_glued && self.follows_close(position));
        (!self.state.is_classic() && (next.kind == Kind::Open(Bracket::Curly) || is_bare)).then_some(kind)
    }

    fn follows_close(&self, position: usize) -> bool {
        matches!(position.checked_sub(1).and_then(|previous| self.kind_at(previous)), Some(Kind::Close(_)))
    }

    fn described(&mut self, kind: DescriptorKind) -> Parsed<Expression> {
        self.position += 1;
        let start = self.last_span();
        let has_arguments = self.tokens.get(self.position + 1).is_some_and(|next| next.is_glued && next.text == "(");
        let descriptor = match self.kind() {
            Some(Kind::Open(_)) => self.enclosed_term(Separators::Braces)?,
            _ if has_arguments => Box::new(self.applied()?),
            _ => Box::new(self.primary()?),
        };
        let described = match self.token() {
            Some(token) if matches!(&*token.text, "!-" | r"\udf") => Some(read_term(self, STATEMENT_PRIORITY)?),
            _ if self.descriptor_at(self.position).is_some() => Some(self.nested(Parser::operand)?),
            _ if self.starts_operand(self.position) => Some(read_term(self, DESCRIBED_PRIORITY)?),
            _ => None,
        };
        self.node(start, Shape::Described(kind, descriptor, described.map(Box::new)))
    }

    /// A primary term with the arguments and braces after it.
    pub(super) fn applied(&mut self) -> Parsed<Expression> {
        let mut term = self.primary()?;
        while let Some(token) = self.token() {
            // A brace at the margin after a complete term starts the next statement: a full stop is missing.
            let attaches = token.indent != Some(0) || term.name().is_some();
            let start = term.span;
            let shape = match token.kind {
                Kind::Open(Bracket::Round) => Shape::Apply(Box::new(term), self.arguments()?),
                Kind::Open(Bracket::Curly) if attaches => {
                    Shape::Braced(Box::new(term), self.enclosed(Separators::Braces)?)
                }
                _ => break,
            };
            term = self.node(start, shape)?;
        }
        Ok(term)
    }

    pub(super) fn primary(&mut self) -> Parsed<Expression> {
        let token = self.token().ok_or_else(|| self.stop(Reason::ExpectedTerm))?;
        if let Kind::Open(bracket) = token.kind {
            return self.bracketed(bracket, token.span);
        }
        if !self.is_readable(token) {
            return Err(self.stop(Reason::ExpectedTerm));
        }
        self.position += 1;
        let shape = match token.kind {
            Kind::Number => self.number(token, "")?,
            Kind::Variable => {
                return self.typed(Expression::new(token.span, Shape::Variable(token.text.as_ref().into())));
            }
            Kind::Text => self.text(token)?,
            Kind::Skolem => Shape::Skolem(token.text[2..].into()),
            Kind::Quasi => Shape::Quasi(token.text[1..].into()),
            _ => self.named(token)?,
        };
        self.node(token.span, shape)
    }

    /// Whether the token can be a term here, in this dialect.
    fn is_readable(&self, token: &Token<'_>) -> bool {
        match token.kind {
            Kind::Skolem | Kind::Quasi => token.text.starts_with(self.state.dialect.sigil()),
            Kind::Reserved => !self.state.is_classic(),
            Kind::Sign => !matches!(&*token.text, ";" | "|" | "."),
            kind => kind.is_atomic(),
        }
    }

    fn number(&self, token: &Token<'_>, sign: &str) -> Parsed<Shape> {
        let number = literals::number(&token.text, sign == "-", self.state.dialect);
        number.map(Shape::Number).ok_or_else(|| self.fault(token.span, format!("`{}` is not a number", token.text)))
    }

    /// The variable or list, with the class after it if it has one.
    pub(super) fn typed(&mut self, term: Expression) -> Parsed<Expression> {
        if !self.eat_sign("^^") {
            return Ok(term);
        }
        let class = self.nested(Parser::applied)?;
        self.node(term.span, Shape::Typed(Box::new(term), Box::new(class)))
    }

    fn text(&mut self, token: &Token<'_>) -> Parsed<Shape> {
        let text = self.unquoted(token)?;
        if !self.eat_sign("^^") {
            return Ok(Shape::Text(text));
        }
        Ok(Shape::Literal(text, Box::new(self.nested(Parser::primary)?)))
    }

    /// A name, or the signed number, short literal or IRI that it starts.
    fn named(&mut self, token: &Token<'_>) -> Parsed<Shape> {
        let (name, spelling) = match token.kind {
            Kind::Quoted => (self.unquoted(token)?, Spelling::Quoted),
            Kind::Reserved => (token.text.as_ref().into(), Spelling::Reserved),
            _ => (token.text.as_ref().into(), Spelling::Plain),
        };
        let Some(next) = self.token() else { return Ok(Shape::Name(name, spelling)) };
        let sigil = self.state.dialect.sigil();
        match (token.kind, next.kind) {
            (Kind::Sign, Kind::Number) if next.is_glued && matches!(&*name, "-" | "+") => {
                self.position += 1;
                self.number(next, &name)
            }
            (Kind::Word | Kind::Reserved, Kind::Text) if next.is_glued && name.starts_with(sigil) => {
                self.position += 1;
                let name = if name.len() == 1 { format!("{sigil}iri").into() } else { name };
                let kind = Expression::new(token.span, Shape::Name(name, spelling));
                Ok(Shape::Literal(self.unquoted(next)?, Box::new(kind)))
            }
            (Kind::Word | Kind::Quoted, Kind::Sign) if next.text == "#" && next.indent.is_none() => {
                self.position += 1;
                Ok(Shape::Prefixed(name, self.local_name()?))
            }
            _ => Ok(Shape::Name(name, spelling)),
        }
    }

    fn local_name(&mut self) -> Parsed<Name> {
        let name = match self.token() {
            Some(token) if matches!(token.kind, Kind::Quoted | Kind::Text) => self.unquoted(token)?,
            Some(token) if matches!(token.kind, Kind::Word | Kind::Number) => token.text.as_ref().into(),
            _ => return Err(self.fault(self.last_span(), "expected a name after `#`, as in `prefix#name`")),
        };
        self.position += 1;
        Ok(name)
    }

    fn unquoted(&self, token: &Token<'_>) -> Parsed<Name> {
        unquote(&token.text, self.state.dialect).map_err(|message| self.fault(token.span, message))
    }

    /// Recursion that passes through no operator term counts against the limit too.
    pub(super) fn nested(&mut self, read: fn(&mut Self) -> Parsed<Expression>) -> Parsed<Expression> {
        if self.nesting >= NESTING_LIMIT {
            return Err(self.too_deep());
        }
        self.nesting += 1;
        let term = read(self);
        self.nesting -= 1;
        term
    }
}
