//! Frames, `:` and `::`.

use florist_syntax::Span;

use super::formulas::is_relation;
use super::{Checker, Place, check_goal};
use crate::ast::{Claim, Formula, Negation, Part, PartKind, Term, TermKind};

use crate::expression::{Expression, Level, Operator, Shape};
use crate::slips::respell;
use crate::{Checked, refuse};

impl Checker<'_> {
    pub(super) fn molecule(&mut self, molecule: &Expression, place: Place) -> Checked<Term> {
        let span = molecule.span;
        let kind = match (&molecule.shape, molecule.operation()) {
            (Shape::Frame(object, level, parts), _) => {
                let object = Box::new(self.term(object, place)?);
                let part = match parts {
                    Some(parts) => self.part(parts, *level, place)?,
                    None => Part { span, kind: PartKind::Empty },
                };
                TermKind::Frame(object, Box::new(part))
            }
            (_, Some((":", [object, class]))) => TermKind::Member(self.pair(object, class, place)?),
            (_, Some(("::", [class, superclass]))) => TermKind::Subclass(self.pair(class, superclass, place)?),
            _ => return refuse(span, "expected a frame, `:` or `::`"),
        };
        Ok(Term { span, kind })
    }

    fn part(&mut self, part: &Expression, level: Level, place: Place) -> Checked<Part> {
        let kind = match &part.shape {
            Shape::Group(inner) => return self.part(inner, level, place),
            Shape::Operation(operator, operands) => self.operator_part(part, operator, operands, level, place),
            _ => self.boolean(part, level, place, (Claim::Flag, Claim::Action)),
        }?;
        Ok(Part { span: part.span, kind })
    }

    fn operator_part(
        &mut self,
        part: &Expression,
        operator: &Operator,
        operands: &[Expression],
        level: Level,
        place: Place,
    ) -> Checked<PartKind> {
        let goal_only = || check_goal(operator.span, format_args!("`{}`", operator.written), place);
        let starred = operator.meaning.strip_prefix('*').filter(|_| self.state.is_classic());
        let (meaning, own_level) = starred.map_or((operator.meaning, level), |arrow| (arrow, Level::Class));
        match (meaning, operands) {
            (",", _) => self.parts(operands, level, place).map(PartKind::All),
            (";", _) => {
                if self.state.is_classic() || place == Place::Deleted {
                    goal_only()?;
                }
                self.parts(operands, level, place).map(PartKind::Any)
            }
            (r"\neg", [inner]) => Ok(PartKind::Not(Negation::Explicit, Box::new(self.part(inner, level, place)?))),
            (r"\naf" | r"\+", [inner]) => {
                goal_only()?;
                let negation = if meaning == r"\+" { Negation::Prolog } else { Negation::Default };
                Ok(PartKind::Not(negation, Box::new(self.part(inner, level, place)?)))
            }
            ("^", [binder, body]) if let Some((binder, place)) = self.binder(binder, body, place)? => {
                Ok(PartKind::Quantified(binder, Box::new(self.part(body, level, place)?)))
            }
            ("~~>" | "<~~" | "<~~>" | "==>" | "<==" | "<==>", [left, right]) => {
                let place = place.first_order();
                Ok(PartKind::Implies {
                    arrow: operator.meaning,
                    sides: Box::new([self.part(left, level, place)?, self.part(right, level, place)?]),
                })
            }
            // `~` binds more loosely than the arrow, so `m -> ?X ~ f` reads as `(m -> ?X) ~ f`.
            ("~" | "!~", [left, right])
                if let Some((arrow @ ("->" | "=>"), [method, value])) = left.operation()
                    && let Some(variable) = value.variable() =>
            {
                goal_only()?;
                let span = value.span.cover(right.span);
                let test = Box::new(Formula { span, kind: self.meta_unify(operator, value, right)? });
                self.valued(method, arrow, Term { span, kind: TermKind::Tested(variable.clone(), test) }, level, place)
            }
            ("->" | "=>" | "->->" | "+>>", [method, value]) => {
                if !matches!(meaning, "->" | "=>") {
                    goal_only()?;
                }
                let value = self.value(value, place)?;
                self.valued(method, meaning, value, own_level, place)
            }
            ("=>", [method]) => self.boolean(method, own_level, place, (Claim::FlagSignature, Claim::ActionSignature)),
            ("", [method]) if starred.is_some() => self.boolean(method, own_level, place, (Claim::Flag, Claim::Action)),
            _ => self.boolean(part, level, place, (Claim::Flag, Claim::Action)),
        }
    }

    fn parts(&mut self, parts: &[Expression], level: Level, place: Place) -> Checked<Vec<Part>> {
        parts.iter().map(|part| self.part(part, level, place)).collect()
    }

    /// A method with no value. `claims` holds its claim without `%`, and with it.
    fn boolean(
        &mut self,
        method: &Expression,
        level: Level,
        place: Place,
        claims: (Claim, Claim),
    ) -> Checked<PartKind> {
        let (method, claim) = match &method.shape {
            Shape::Percent(method) => (&**method, claims.1),
            _ => (method, claims.0),
        };
        Ok(PartKind::Method { level, method: self.term(method, place)?, claim })
    }

    fn valued(
        &mut self,
        method: &Expression,
        arrow: &str,
        value: Term,
        level: Level,
        place: Place,
    ) -> Checked<PartKind> {
        let (method, bounds) = match &method.shape {
            Shape::Braced(method, Some(bounds)) if arrow == "=>" => (&**method, Some(self.bounds(bounds, place)?)),
            _ => (method, None),
        };
        let method = match &method.shape {
            // `%(m)` is the symbol `%` with an argument.
            Shape::Percent(inner) if let Shape::Group(arguments) = &inner.shape => {
                let functor =
                    Term { span: Span::at(method.span.start(), 1.into()), kind: TermKind::Symbol("%".into()) };
                Term { span: method.span, kind: self.apply(functor, arguments.items(), place)? }
            }
            Shape::Percent(_) => {
                return refuse(method.span, format!("a `%` method has no `{arrow}`; pass the value as an argument"));
            }
            _ => self.term(method, place)?,
        };
        let claim = match arrow {
            "->" => Claim::Value(value),
            "->->" => Claim::AllValues(value),
            "+>>" => Claim::SomeValues(value),
            _ => Claim::Signature { class: value, bounds },
        };
        Ok(PartKind::Method { level, method, claim })
    }

    fn value(&mut self, value: &Expression, place: Place) -> Checked<Term> {
        if let Some((meaning, [left, _])) = value.operation()
            && let Some(variable) = left.variable()
            && is_relation(meaning)
            && !place.is_stated()
            && !self.state.is_classic()
        {
            return Ok(Term { span: value.span, kind: TermKind::Tested(variable.clone(), self.boxed(value, place)?) });
        }
        self.term(value, place)
    }

    fn bounds(&mut self, bounds: &Expression, place: Place) -> Checked<Box<[Term; 2]>> {
        let (own, other) = if self.state.is_classic() { (":", "..") } else { ("..", ":") };
        let Some((low, high)) = bounds.infix(own) else {
            return match &bounds.shape {
                Shape::Operation(operator, _) if operator.meaning == other => {
                    Err(Box::new(respell(operator.span, other, own, self.state.dialect)))
                }
                _ => refuse(bounds.span, format!("expected bounds such as `{{0{own}1}}` or `{{1{own}*}}`")),
            };
        };
        for (bound, may_be_open) in [(low, false), (high, true)] {
            match &bound.shape {
                Shape::Variable(_) | Shape::Number(florist_rules::Term::Integer(0..)) => {}
                Shape::Name(name, _) if name == "*" && may_be_open || !place.is_stated() => {}
                _ => return refuse(bound.span, "expected a count, a variable, or `*` for no upper bound"),
            }
        }
        self.pair(low, high, place)
    }
}
