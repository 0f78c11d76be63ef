//! Operator terms: what the text says before anything is known about what it means.

use florist_rules::{Name, Term};
use florist_syntax::Span;

use crate::dialect::Meaning;

/// The name that empty round brackets read as.
pub(crate) const EMPTY_TUPLE: &str = "()";

#[derive(Debug)]
pub(crate) struct Expression {
    pub(crate) span: Span,
    pub(crate) shape: Shape,
    /// The length of the longest way down to a leaf.
    pub(crate) height: usize,
}

#[derive(Debug)]
pub(crate) enum Shape {
    Name(Name, Spelling),
    /// With its `?`.
    Variable(Name),
    Number(Term),
    /// `"text"`.
    Text(Name),
    /// `"text"^^type`, or one of its short forms.
    Literal(Name, Box<Expression>),
    /// `prefix#local`.
    Prefixed(Name, Name),
    /// `?X^^class`, or `[...]^^class`.
    Typed(Box<Expression>, Box<Expression>),
    /// What follows the first `#`.
    Skolem(Name),
    /// Without its sigil: `@`, `@L`, `?L`.
    Quasi(Name),
    Apply(Box<Expression>, Vec<Expression>),
    List(Vec<Expression>, Option<Box<Expression>>),
    Group(Box<Expression>),
    /// `{...}` by itself.
    Braces(Option<Box<Expression>>),
    /// `name{...}`.
    Braced(Box<Expression>, Option<Box<Expression>>),
    /// `${...}`.
    Reified(Box<Expression>),
    Frame(Box<Expression>, Level, Option<Box<Expression>>),
    Percent(Box<Expression>),
    /// One operand for a prefix or postfix operator, two for an infix one, and two or more for `,` and `;`.
    Operation(Box<Operator>, Vec<Expression>),
    /// A descriptor, with what it describes unless it stands alone.
    Described(DescriptorKind, Box<Expression>, Option<Box<Expression>>),
    /// The words and terms of `\(...\)`.
    Phrase(Vec<Expression>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spelling {
    Plain,
    Quoted,
    /// With a backslash.
    Reserved,
}

/// Whom a part of a frame is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Object,
    /// The members of the class.
    Class,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DescriptorKind {
    /// `@!{...}`.
    Id,
    /// `@{...}`.
    Tag,
    /// `@@{...}`.
    Flag,
}

#[derive(Debug)]
pub(crate) struct Operator {
    pub(crate) written: Name,
    pub(crate) meaning: Meaning,
    pub(crate) span: Span,
}

impl PartialEq for Operator {
    fn eq(&self, other: &Self) -> bool {
        self.meaning == other.meaning
    }
}

impl Expression {
    pub(crate) fn new(span: Span, shape: Shape) -> Expression {
        let mut expression = Expression { span, shape, height: 0 };
        expression.height = expression.children().map(|child| child.height + 1).max().unwrap_or(0);
        expression
    }

    /// In the order of the text.
    pub(crate) fn children(&self) -> impl Iterator<Item = &Expression> {
        let (first, middle, last): (Option<&Expression>, &[Expression], Option<&Expression>) = match &self.shape {
            Shape::Literal(_, only) | Shape::Group(only) | Shape::Reified(only) | Shape::Percent(only) => {
                (Some(only), &[], None)
            }
            Shape::Typed(variable, class) => (Some(variable), &[], Some(class)),
            Shape::Apply(functor, arguments) => (Some(functor), arguments, None),
            Shape::List(items, tail) => (None, items, tail.as_deref()),
            Shape::Braces(inside) => (inside.as_deref(), &[], None),
            Shape::Braced(first, last) | Shape::Frame(first, _, last) | Shape::Described(_, first, last) => {
                (Some(first), &[], last.as_deref())
            }
            Shape::Operation(_, parts) | Shape::Phrase(parts) => (None, parts, None),
            _ => (None, &[], None),
        };
        first.into_iter().chain(middle).chain(last)
    }

    /// Visits this expression and all that it holds, outer ones first.
    pub(crate) fn walk<'e>(&'e self, visit: &mut impl FnMut(&'e Expression)) {
        visit(self);
        self.children().for_each(|child| child.walk(visit));
    }

    pub(crate) fn ungrouped(&self) -> &Expression {
        match &self.shape {
            Shape::Group(inner) => inner.ungrouped(),
            _ => self,
        }
    }

    /// What its descriptors describe.
    pub(crate) fn undescribed(&self) -> &Expression {
        match &self.shape {
            Shape::Described(_, _, Some(inner)) => inner.undescribed(),
            _ => self,
        }
    }

    pub(crate) fn name(&self) -> Option<&Name> {
        match &self.shape {
            Shape::Name(name, _) => Some(name),
            _ => None,
        }
    }

    pub(crate) fn variable(&self) -> Option<&Name> {
        match &self.shape {
            Shape::Variable(name) => Some(name),
            _ => None,
        }
    }

    pub(crate) fn operation(&self) -> Option<(Meaning, &[Expression])> {
        match &self.shape {
            Shape::Operation(operator, operands) => Some((operator.meaning, operands)),
            _ => None,
        }
    }

    pub(crate) fn infix(&self, meaning: Meaning) -> Option<(&Expression, &Expression)> {
        match self.operation()? {
            (found, [left, right]) if found == meaning => Some((left, right)),
            _ => None,
        }
    }

    /// The name and the arguments of `name(...)`.
    pub(crate) fn application(&self) -> Option<(&str, &[Expression])> {
        match &self.shape {
            Shape::Apply(functor, arguments) => Some((functor.name()?, arguments)),
            _ => None,
        }
    }

    /// The parts between its commas.
    pub(crate) fn items(&self) -> &[Expression] {
        match self.operation() {
            Some((",", items)) => items,
            _ => std::slice::from_ref(self),
        }
    }
}

/// The parts between the commas in a pair of braces.
pub(crate) fn items(inside: Option<&Expression>) -> &[Expression] {
    inside.map_or(&[], Expression::items)
}
