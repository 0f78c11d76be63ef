//! Hands a program to the solver, and drives its queries.

use std::ops::ControlFlow;
use std::time::Instant;

use florist_analysis::{Fault, Placed, Program};
use florist_rules::Query;
use florist_solver::{Engine, Host, Origin, Progress, Stop, StopKind};
use florist_syntax::{Code, Severity};

use super::question::Source;
use super::{Failure, Limits, Namer, Observer, Outcome, Question, Work};
use crate::report::Position;

/// No chunk of a program has this id, so a place in a typed query has no location.
const TYPED: Origin<'static> = Origin { source: u32::MAX, file_name: "", line: 1 };

const STATEMENTS_PER_TICK: usize = 1024;

pub(crate) struct Runner<'a> {
    program: &'a Program,
    name: Namer<'a>,
    /// Loaded when the first query needs it.
    engine: Option<Engine>,
}

impl<'a> Runner<'a> {
    pub(crate) fn new(program: &'a Program, name: Namer<'a>) -> Runner<'a> {
        Runner { program, name, engine: None }
    }

    /// Breaks if the observer does.
    pub(crate) fn ask(
        &mut self,
        question: &Question<'_>,
        limits: Limits,
        observer: &mut dyn Observer,
    ) -> ControlFlow<(), Outcome> {
        let query = match self.runnable(question) {
            Ok(query) => query,
            Err(failure) => return ControlFlow::Continue(Outcome { failure: Some(failure), ..Outcome::default() }),
        };
        let engine = match &mut self.engine {
            Some(engine) => engine,
            unloaded => unloaded.insert(load(self.program, observer)?),
        };
        let origin = match question.source {
            Source::Program(placed) => origin(placed),
            Source::Typed(_) => TYPED,
        };

        let started = Instant::now();
        let most_answers = limits.answers.unwrap_or(usize::MAX);
        let mut run = engine.start(query, origin, florist_solver::Limits { time: limits.time, memory: limits.memory });
        let stop = loop {
            match run.resume(&mut Effects(observer)) {
                Progress::Answer if run.answer_count() > most_answers => break None,
                Progress::Answer => {}
                Progress::Working => observer.tick(Work { answers: run.answer_count(), steps: run.steps() })?,
                Progress::Finished => break None,
                Progress::Stopped(stop) => break Some(stop),
            }
        };
        let elapsed = started.elapsed();

        let mut answers = run.answers();
        let is_cut_short = run.answer_count() > most_answers;
        answers.truncate(most_answers);
        let variables = query.shown.iter().map(|(name, _)| name.clone()).collect();
        let failure = stop.map(|stop| stopped(self.program, stop));
        ControlFlow::Continue(Outcome { variables, answers, is_cut_short, failure, elapsed })
    }

    fn runnable<'q>(&self, question: &'q Question<'_>) -> Result<&'q Query, Failure> {
        if let Some(fault) = self.program.fault() {
            return Err(self.refusal("the program", fault));
        }
        question.query().ok_or_else(|| match &question.source {
            Source::Program(placed) => match self.program.fault_of(*placed) {
                Some(fault) => self.refusal("the query", &fault),
                None => unplaced_refusal(None, "the query has an error".to_owned()),
            },
            Source::Typed(chunk) => match chunk.diagnostics.iter().find(|found| found.severity == Severity::Error) {
                Some(error) => {
                    let Position { line, column } = Position::of(&question.written().into(), error.span.start());
                    let line = if line > 1 { format!("line {line}, ") } else { String::new() };
                    let message = format!("the query has an error at {line}column {column}: {}", error.message);
                    unplaced_refusal(Some(error.code), message)
                }
                None => unplaced_refusal(None, "this is not a query".to_owned()),
            },
        })
    }

    fn refusal(&self, subject: &str, Fault { code, message, location }: &Fault) -> Failure {
        let Position { line, column } = Position::of(location.text.rope(), location.span.start());
        let message =
            format!("{subject} has an error at {}:{line}:{column}: {message}", (self.name)(location).display());
        Failure { is_limit: false, code: Some(*code), message, location: Some(location.clone()), is_diagnostic: true }
    }
}

fn unplaced_refusal(code: Option<Code>, message: String) -> Failure {
    Failure { is_limit: false, code, message, location: None, is_diagnostic: false }
}

fn load(program: &Program, observer: &mut dyn Observer) -> ControlFlow<(), Engine> {
    let mut engine = Engine::new(program.language(), program.state().clone());
    for (index, placed) in program.statements().enumerate() {
        if index % STATEMENTS_PER_TICK == 0 {
            observer.tick(Work::default())?;
        }
        engine.add(placed.statement, origin(placed));
    }
    ControlFlow::Continue(engine)
}

fn origin(placed: Placed<'_>) -> Origin<'_> {
    Origin { source: placed.source, file_name: placed.file_name, line: placed.line }
}

fn stopped(program: &Program, stop: Stop) -> Failure {
    Failure {
        is_limit: matches!(stop.kind, StopKind::Limit),
        code: matches!(stop.kind, StopKind::Unsupported).then_some(Code::Unsupported),
        message: stop.message,
        location: stop.place.and_then(|place| program.locate(place.source, place.span)),
        is_diagnostic: false,
    }
}

/// All that a running program can do to the world.
struct Effects<'a>(&'a mut dyn Observer);

impl Host for Effects<'_> {
    fn write(&mut self, text: &str) {
        self.0.write(text);
    }
}
