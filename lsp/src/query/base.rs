//! The programs that queries are put to, each in its module.

use std::ops::ControlFlow;
use std::sync::Arc;

use florist_analysis::{Fault, Linker, Location, Placed, Program};
use florist_rules::{Language, MAIN_MODULE, Name, ReaderState};
use florist_solver::{Engine, Origin, Place};

use super::question::Source;
use super::{Observer, Question, Work};

/// No chunk of a program has this number, so a place in a typed query has no location.
pub(super) const TYPED: Origin<'static> = Origin { source: u32::MAX, module: MAIN_MODULE, file_name: "", line: 1 };

pub(super) const STATEMENTS_PER_TICK: usize = 1024;

pub(crate) struct Base {
    /// How queries are read and answers are printed.
    pub(crate) language: &'static dyn Language,
    pub(crate) state: ReaderState,
    parts: Vec<Part>,
}

struct Part {
    module: Name,
    program: Arc<Program>,
    /// The solver knows the program's sources by numbers from this one up.
    first_source: u32,
}

impl Base {
    pub(crate) fn empty(language: &'static dyn Language) -> Base {
        Base { language, state: language.initial_state(), parts: Vec::new() }
    }

    pub(crate) fn of(program: Arc<Program>) -> Base {
        let mut base = Base::empty(program.language());
        base.add(MAIN_MODULE.into(), program);
        base
    }

    /// Queries are read as the main module's first program would read them at its end.
    pub(crate) fn add(&mut self, module: Name, program: Arc<Program>) {
        if module == MAIN_MODULE && self.main().is_none() {
            (self.language, self.state) = (program.language(), program.state().clone());
        }
        let first_source = self.parts.last().map_or(0, |last| last.first_source + last.program.source_count());
        self.parts.push(Part { module, program, first_source });
    }

    pub(crate) fn clear(&mut self, module: &str) {
        self.parts.retain(|part| part.module != module);
    }

    pub(crate) fn programs(&self) -> impl Iterator<Item = &Program> {
        self.parts.iter().map(|part| &*part.program)
    }

    pub(super) fn fault(&self, question: &Question<'_>) -> Option<&Fault> {
        self.programs().find_map(|program| match question.source {
            Source::Program(own, placed) if std::ptr::eq(own, program) => program.fault_before(placed),
            _ => program.fault(),
        })
    }

    /// Whether the program can be loaded so. One under mandatory checking is whole by itself, in the main module.
    pub(crate) fn admits(&self, program: &Program, module: &str, replaces: bool) -> bool {
        let is_alone = module == MAIN_MODULE && (replaces || self.main().is_none());
        is_alone || (program.language().prelude().is_none() && self.language.prelude().is_none())
    }

    fn main(&self) -> Option<&Part> {
        self.parts.iter().find(|part| part.module == MAIN_MODULE)
    }

    /// With the number that the solver knows the program's first source by.
    pub(super) fn linker(&self) -> Option<(Linker, u32)> {
        let linker = Linker::new(self.language, self.main().map(|part| part.program.clone()))?;
        Some((linker, self.main().map_or(0, |part| part.first_source)))
    }

    pub(super) fn engine(&self, observer: &mut dyn Observer) -> ControlFlow<(), Engine> {
        let mut engine = Engine::new(self.language, self.state.clone());
        for part in self.parts.iter().filter(|part| part.program.language().prelude().is_none()) {
            engine.add_module(&part.module, part.program.language());
            for (index, placed) in part.program.statements().enumerate() {
                if index % STATEMENTS_PER_TICK == 0 {
                    observer.tick(Work::default())?;
                }
                engine.add(placed.statement, part.origin(placed));
            }
        }
        ControlFlow::Continue(engine)
    }

    pub(super) fn origin<'a>(&'a self, question: &Question<'a>) -> Origin<'a> {
        let Source::Program(program, placed) = question.source else { return TYPED };
        let part = self.parts.iter().find(|part| std::ptr::eq(&*part.program, program));
        part.map_or(TYPED, |part| part.origin(placed))
    }

    pub(super) fn locate(&self, place: Place) -> Option<Location> {
        let part = self.parts.iter().rfind(|part| part.first_source <= place.source)?;
        part.program.locate(place.source - part.first_source, place.span)
    }
}

impl Part {
    fn origin<'a>(&'a self, placed: Placed<'a>) -> Origin<'a> {
        let source = self.first_source + placed.source;
        Origin { source, module: &self.module, file_name: placed.file_name, line: placed.line }
    }
}
