//! Warns of tabled rules that depend on an update, an output or a procedure.

use florist_syntax::{Code, Span};

use super::conditions::Conditions;
use super::digest::name_id;
use super::finding::{Finding, Place};
use super::relations::Relations;
use super::scope::OWN_MODULE;
use super::sketch::{Sketch, StepKind};
use super::source::{Id, Source};

pub(super) struct Dependence {
    /// The goal of the rule itself.
    span: Span,
    /// The effect, if the goal only leads to it.
    through: Option<Place>,
}

impl Dependence {
    pub(super) fn end(&self, sketch: &Sketch) -> Place {
        self.through.unwrap_or(sketch.place(self.span))
    }
}

/// The body's first effect of its own, or else the first that it leads to.
pub(super) fn dependence(
    sketch: &Sketch,
    module: Id,
    relations: &Relations,
    conditions: &Conditions,
) -> Option<Dependence> {
    let (mut own, mut inherited) = (None, None);
    sketch.walk(&mut |step| match &step.kind {
        StepKind::Effect(name) if !conditions.excused.contains(&name_id(name)) => _ = own.get_or_insert(step.span),
        StepKind::Call(call) if conditions.excuses(call.label) => {}
        StepKind::Call(call) if !call.is_tabled && !conditions.excuses_procedures => _ = own.get_or_insert(step.span),
        StepKind::Call(call) if inherited.is_none() => {
            let mut effects = relations.get(&call.relation(module)).into_iter().flat_map(|callee| &callee.effects);
            let effect = effects.find(|effect| call.can_match(&effect.pattern));
            inherited = effect.map(|effect| Dependence { span: step.span, through: Some(effect.place) });
        }
        _ => {}
    });
    own.map(|span| Dependence { span, through: None }).or(inherited)
}

pub(super) fn check(
    source: &Source<'_>,
    sketch: &Sketch,
    relations: &Relations,
    conditions: &Conditions,
) -> Option<Finding> {
    let is_excused = |head| source.view(head).is_some_and(|view| conditions.excuses(view.label()));
    let head = source.heads().iter().find(|head| head.family.tabled && !is_excused(head))?;
    let Dependence { span, through } = dependence(sketch, OWN_MODULE, relations, conditions)?;
    let (goal, subject) = (source.absolute(span), source.quote(head.span));
    let start = format!("`{subject}` is tabled, so a repeated call does not run ");
    let finding = Finding::new(Code::TabledSideEffect, head.span, start.clone());
    Some(match through {
        Some(place) => finding.quoting(place, "the side effect", " again").beside(goal, "this call leads to it"),
        None => Finding::new(Code::TabledSideEffect, head.span, format!("{start}`{}` again", source.quote(goal)))
            .beside(goal, "the side effect"),
    })
}
