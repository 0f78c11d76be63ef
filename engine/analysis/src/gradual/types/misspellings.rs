//! Finds names that are a slip away from a built-in class or function. The built-in's checks would be lost in silence.

use florist_rules::{Atom, Goal, Name, Sense, Structure, Term};
use florist_syntax::{Code, Span};

use crate::check::slips_between;
use crate::gradual::arithmetic::{expressions, visit_operands};
use crate::gradual::finding::Finding;
use crate::gradual::source::Source;

pub(super) fn in_class(source: &Source<'_>, atom: &Atom) -> Option<Finding> {
    let (Sense::Signature | Sense::Membership, [_, Term::Symbol(name)]) = (source.sense(atom), &*atom.arguments) else {
        return None;
    };
    let classes = source.gradual.builtin_classes().iter().map(|&(class, _)| class);
    source.gradual.is_reserved_class(name).then(|| finding(source, name, "built-in class", classes, atom.span))?
}

pub(super) fn in_expressions(source: &Source<'_>, goal: &Goal) -> Option<Finding> {
    let mut found = None;
    for expression in expressions(goal) {
        visit_operands(source, expression, &mut |operand| {
            if let (None, Term::Compound(Structure::Application, parts)) = (&found, operand)
                && let [Term::Symbol(name), arguments @ ..] = parts.as_slice()
            {
                let functions = source.language.library().functions.iter().filter(|it| it.1 == arguments.len());
                found = finding(source, name, "function", functions.map(|it| it.0), goal.span);
            }
        });
    }
    found
}

fn finding(
    source: &Source<'_>,
    name: &Name,
    noun: &str,
    known: impl Iterator<Item = &'static str> + Clone,
    within: Span,
) -> Option<Finding> {
    let is_word = name.contains(char::is_alphabetic) && known.clone().all(|known| known != name);
    let (_, meant) = known.filter(|_| is_word).filter_map(|known| Some((slips_between(name, known)?, known))).min()?;
    let span = source.locate(&Term::Symbol(name.clone()), within);
    let mut finding = Finding::new(Code::Type, span, format!("there is no {noun} `{name}`; did you mean `{meant}`?"));
    if source.text.slice(span) == name {
        finding = finding.with_fix(format!("Change to `{meant}`"), meant);
    }
    Some(finding)
}
