//! Finds what a statement does, or can do, that its rules do not show.

use florist_rules::{Caveat, Mention, Name, StatementKind};

use crate::ast::{Directive, Statement};
use crate::expression::{Expression, Shape};

/// `mentions` are the statement's own.
pub(crate) fn find(
    statement: &Statement,
    expression: &Expression,
    lowered: &StatementKind,
    mentions: &[Mention],
    caveats: &mut Vec<Caveat>,
) {
    let mut finder = Finder { mentions, caveats };
    match statement {
        Statement::Directive(directive) => return finder.directive(directive, expression),
        Statement::Function { call, .. } => finder.add(Caveat::Function(call.functor().map(|(name, _)| name.clone()))),
        Statement::Clause(_) => {
            let clause = expression.undescribed();
            let head = clause.infix(":-").map_or(clause, |(head, _)| head);
            head.walk(&mut |part| finder.concluded(part, !matches!(lowered, StatementKind::Rule(_))));
        }
        Statement::Query(_) => {}
    }
    finder.find_stored(expression);
}

struct Finder<'a> {
    mentions: &'a [Mention],
    caveats: &'a mut Vec<Caveat>,
}

impl Finder<'_> {
    fn add(&mut self, caveat: Caveat) {
        self.caveats.push(caveat);
    }

    fn directive(&mut self, directive: &Directive, expression: &Expression) {
        match directive {
            Directive::Semantics(options) => {
                let is_other = |option: &str, value: &str| match option {
                    "inheritance" => value == "none",
                    "equality" | "custom" => value != "none",
                    _ => false,
                };
                if options.iter().any(|(option, value)| is_other(option, value)) {
                    self.add(Caveat::OtherSemantics);
                }
            }
            Directive::Engine(name, _) if name == "use_argumentation_theory" => self.add(Caveat::Defeasible),
            Directive::Engine(name, _) if name == "useudf" => self.add(Caveat::Function(None)),
            Directive::Engine(name, _) if name == "ignore_depchk" => {
                let patterns = expression.children().filter_map(|directive| directive.children().last());
                patterns.flat_map(Expression::items).for_each(|pattern| self.excuse(pattern));
            }
            _ => {}
        }
    }

    /// A pattern excuses every goal of its name.
    fn excuse(&mut self, pattern: &Expression) {
        match &pattern.shape {
            Shape::Name(name, _) => self.add(Caveat::Excused(Some(name.clone()))),
            Shape::Variable(_) => self.add(Caveat::Excused(None)),
            Shape::Group(inner) | Shape::Percent(inner) | Shape::Apply(inner, _) | Shape::Braced(inner, _) => {
                self.excuse(inner)
            }
            Shape::Frame(_, _, Some(inside)) => inside.items().iter().for_each(|part| self.excuse(part)),
            Shape::Operation(..) => pattern.children().take(1).for_each(|first| self.excuse(first)),
            Shape::Prefixed(..) | Shape::Literal(..) => self.add(Caveat::Excused(None)),
            _ => {}
        }
    }

    /// Looks for formulas that an update stores, or that are quoted so that one could.
    fn find_stored(&mut self, expression: &Expression) {
        let is_stored = match &expression.shape {
            Shape::Braced(name, _) => name.name().is_some_and(|name| name.contains("insert")),
            Shape::Operation(operator, _) => operator.meaning == "~",
            shape => matches!(shape, Shape::Reified(_)),
        };
        if is_stored {
            return expression.walk(&mut |part| self.concluded(part, true));
        }
        if let Shape::Braced(name, _) = &expression.shape {
            match name.name().map(Name::as_str) {
                Some("setsemantics") => self.add(Caveat::OtherSemantics),
                Some("copy2mod") => self.add(Caveat::ChangesOthers),
                _ => {}
            }
        }
        expression.children().for_each(|child| self.find_stored(child));
    }

    fn concluded(&mut self, part: &Expression, is_hidden: bool) {
        match part.operation() {
            Some((":=:", _)) => self.add(Caveat::OtherSemantics),
            Some((":" | "::", [_, class])) if is_hidden => self.open(class),
            Some(("@", _)) if is_hidden => self.add(Caveat::ChangesOthers),
            _ => {}
        }
    }

    fn open(&mut self, class: &Expression) {
        match &class.shape {
            Shape::Number(_) | Shape::Text(_) | Shape::List(..) | Shape::Skolem(_) => {}
            Shape::Name(name, _) => self.add(Caveat::Members(Some(name.clone()))),
            Shape::Prefixed(..) | Shape::Literal(..) => {
                let named = self.mentions.iter().find(|mention| mention.span == class.span);
                self.add(Caveat::Members(named.map(|mention| mention.symbol.name.clone())));
            }
            Shape::Apply(inner, _) | Shape::Frame(inner, ..) | Shape::Group(inner) | Shape::Braces(Some(inner)) => {
                self.open(inner)
            }
            Shape::Operation(operator, operands) if matches!(operator.meaning, "," | ";" | "-" | ":" | "::") => {
                operands.iter().for_each(|operand| self.open(operand))
            }
            _ => self.add(Caveat::Members(None)),
        }
    }
}
