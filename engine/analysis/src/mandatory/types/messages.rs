//! Saying why a term does not fit.

use florist_rules::{Term, Type, Variable};
use florist_syntax::{Code, Severity, Span};

use super::Inference;
use super::classes::{Clash, Doubt, Id};
use super::terms::{Site, name_in};
use crate::mandatory::finding::{Finding, predicate_symbol, type_symbol};
use crate::mandatory::type_table::Definition;

impl Site {
    /// As in "argument 2 of `age`".
    fn name(&self) -> String {
        let argument =
            self.argument.as_ref().map(|(symbol, index)| format!("argument {} of `{}`", index + 1, symbol.name));
        match (&self.constructor, argument) {
            (Some(constructor), _) => format!("`{constructor}`"),
            (None, Some(argument)) => argument,
            (None, None) => "the collection".to_owned(),
        }
    }

    fn error(&self, span: Span, message: String) -> Finding {
        let rests_on = self.constructor.as_ref().map(type_symbol).or(self.argument.clone().map(|(symbol, _)| symbol));
        Finding { rests_on: rests_on.into_iter().collect(), ..Finding::error(Code::Type, span, message) }
    }
}

impl Inference<'_> {
    pub(super) fn show(&self, shown: &Type) -> String {
        format!("`{}`", self.clause.language.print_type(shown))
    }

    pub(super) fn misplaced_value(&self, term: &Term, clash: &Clash, own: Id, id: Id, site: &Site) -> Finding {
        let (found, expected) = (self.classes.type_of(own), self.classes.type_of(id));
        let described = match found {
            Type::List(_) => "a list".to_owned(),
            Type::Tuple(ref items) => format!("a tuple of {}", items.len()),
            _ => self.show(&found),
        };
        if let Clash::Rigid(name) = clash {
            return self.less_general(name, &described, site.span);
        }
        let mut message = format!("{} needs {} here, not {described}", site.name(), self.show(&expected));
        if let Some(name) = name_in(&expected)
            && let Some(Definition::Constructor { representation, .. }) =
                self.classes.types.get(name).map(|it| &it.definition)
            && self.is_fitting_constant(term, representation)
        {
            message += &format!("; cast the constant to `{name}`");
        }
        site.error(site.span, message)
    }

    pub(super) fn misplaced_variable(&self, variable: Variable, clash: &Clash, id: Id, site: &Site) -> Finding {
        let (name, span) = (self.clause.name_of(variable), self.span_of(variable, site.span));
        let (own, expected) = (self.classes.type_of(variable.0 as Id), self.classes.type_of(id));
        let mismatch = format!("{} needs {}, but `{name}` is {}", site.name(), self.show(&expected), self.show(&own));
        let message = match clash {
            Clash::Rigid(rigid) => {
                let fixed = if own == Type::Variable(rigid.clone()) { expected } else { own };
                return self.less_general(rigid, &self.show(&fixed), span);
            }
            Clash::Unrelated => mismatch,
            Clash::Infinite => format!("`{name}` would have to be a part of itself, and no type is"),
            Clash::Inexact { wide, exact } => {
                let strict = self.show(&Type::Exact(Box::new(Type::named(exact.clone()))));
                let conversion = format!("`{}{exact}`", self.clause.prelude.conversion_prefix);
                match self.promised.iter().find(|(promised, ..)| *promised == variable) {
                    Some((_, declared, head)) if !matches!(declared, Type::Exact(_)) => format!(
                        "`{name}` must be {strict} here, but {} is not strict; declare it so, or use {conversion}",
                        head.name()
                    ),
                    _ => format!("`{name}` cannot be both `{wide}` and {strict}; use {conversion} between them"),
                }
            }
        };
        let finding = site.error(span, message);
        let Some((origin, symbol)) = &self.origins[variable.0 as usize] else { return finding };
        let finding = finding.beside(self.span_of(variable, *origin), format!("`{name}` first gets a type here"));
        symbol.iter().fold(finding, Finding::resting_on)
    }

    pub(super) fn too_wide(&self, variable: Variable, declared: &Type, site: &Site) -> Finding {
        let (name, own) = (self.clause.name_of(variable), self.show(&self.classes.type_of(variable.0 as Id)));
        let advice = match declared {
            Type::Named(tested, parameters) if parameters.is_empty() => {
                format!("; narrow it with a goal such as `{tested}({name})`")
            }
            _ => String::new(),
        };
        let needs = format!("{} needs {}", site.name(), self.show(declared));
        site.error(
            self.span_of(variable, site.span),
            format!("{needs}, but the clause leaves `{name}` as {own}{advice}"),
        )
    }

    fn less_general(&self, variable: &str, fixed: &str, span: Span) -> Finding {
        let head = self.clause.head().and_then(|head| head.predicate());
        let rests_on: Vec<_> =
            head.map(|(name, arguments)| predicate_symbol(name, arguments.len())).into_iter().collect();
        let message = format!("the declaration allows any type for `{variable}`, but this fixes it to {fixed}");
        Finding { rests_on, ..Finding::error(Code::Type, span, message) }
    }

    pub(super) fn doubt(&mut self, doubt: Doubt, site: &Site) {
        let message = match doubt {
            Doubt::Stray { value, declared } => {
                format!("{} needs `{declared}`, but some values are `{value}`", site.name())
            }
            Doubt::Mixed { composite, builtin } => format!(
                "`{composite}` and `{builtin}` stand for one type here, but they share only `{}`",
                self.clause.prelude.top
            ),
        };
        if self.remarks.last().is_none_or(|last| last.diagnostic.span != site.span) {
            self.remarks.push(site.error(site.span, message).at_level(Severity::Warning));
        }
    }

    fn span_of(&self, variable: Variable, within: Span) -> Span {
        self.clause.occurrence(within, variable).map_or(within, |occurrence| occurrence.span)
    }
}
