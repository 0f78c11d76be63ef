//! The solver, with as much of a base as the query at hand may see.

use std::borrow::Cow;
use std::ops::ControlFlow;

use florist_analysis::Linker;
use florist_rules::{Query, Rule};
use florist_solver::{Engine, Origin};
use florist_syntax::Diagnostic;

use super::base::{STATEMENTS_PER_TICK, TYPED};
use super::question::Source;
use super::{Base, Observer, Question, Work};

pub(super) struct Loaded {
    pub(super) engine: Engine,
    /// Under mandatory checking, it hands the main program over bit by bit.
    linker: Option<(Linker, u32)>,
}

impl Loaded {
    pub(super) fn new(base: &Base, observer: &mut dyn Observer) -> ControlFlow<(), Loaded> {
        ControlFlow::Continue(Loaded { engine: base.engine(observer)?, linker: base.linker() })
    }

    /// Whether it holds clauses that come after the question.
    pub(super) fn is_past(&self, question: &Question<'_>) -> bool {
        self.linker.as_ref().zip(question.position()).is_some_and(|((linker, _), own)| linker.position() > own)
    }

    /// The query as the solver is to run it, or the error that checking finds in it.
    pub(super) fn prepare<'q>(
        &mut self,
        question: &Question<'_>,
        query: &'q Query,
        observer: &mut dyn Observer,
    ) -> ControlFlow<(), Result<Cow<'q, Query>, Box<Diagnostic>>> {
        let Loaded { engine, linker: Some((linker, first_source)) } = self else {
            return ControlFlow::Continue(Ok(Cow::Borrowed(query)));
        };
        let add = |engine: &mut Engine, rule: &Rule, source: Option<u32>| {
            let origin = source.map(|source| Origin { source: source.saturating_add(*first_source), ..TYPED });
            engine.add_keeping_tables(rule, origin);
        };
        let end = question.position().unwrap_or(usize::MAX).min(linker.end());
        while linker.position() < end {
            let until = end.min(linker.position() + STATEMENTS_PER_TICK);
            if linker.advance(until, &mut |rule, source| add(engine, rule, source)) {
                engine.forget_derived();
            }
            observer.tick(Work::default())?;
        }
        let (chunk, index, source) = match &question.source {
            Source::Program(program, placed) => (program.chunk(placed.source), placed.index, placed.source),
            Source::Typed(chunk) => (&**chunk, 0, TYPED.source),
        };
        let planned = linker.query(chunk, index, source, &mut |rule, source| add(engine, rule, source));
        ControlFlow::Continue(planned.map(Cow::Owned))
    }
}
