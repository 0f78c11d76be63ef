//! Hands a program to the solver, and drives its queries.

use std::ops::ControlFlow;
use std::time::Instant;

use florist_analysis::Fault;
use florist_rules::Query;
use florist_solver::{Engine, Host, Progress, Stop, StopKind};
use florist_syntax::{Code, Severity};

use super::question::Source;
use super::{Base, Failure, Limits, Namer, Observer, Outcome, Question, Work};
use crate::report::Position;

pub(crate) struct Runner<'a> {
    base: Base,
    name: Namer<'a>,
    /// Loaded when the first query needs it.
    engine: Option<Engine>,
}

impl<'a> Runner<'a> {
    pub(crate) fn new(base: Base, name: Namer<'a>) -> Runner<'a> {
        Runner { base, name, engine: None }
    }

    pub(crate) fn base(&self) -> &Base {
        &self.base
    }

    pub(crate) fn change_base(&mut self) -> &mut Base {
        self.engine = None;
        &mut self.base
    }

    pub(crate) fn forget_tables(&mut self) {
        self.engine.iter_mut().for_each(Engine::forget_derived);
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
            unloaded => unloaded.insert(self.base.engine(observer)?),
        };
        let origin = self.base.origin(question);
        let variables: Vec<_> = query.shown.iter().map(|(name, _)| name.clone()).collect();

        let mut started = Instant::now();
        let most_answers = limits.answers.unwrap_or(usize::MAX);
        let mut run = engine.start(query, origin, florist_solver::Limits { time: limits.time, memory: limits.memory });
        let stop = loop {
            match run.resume(&mut Effects(observer)) {
                Progress::Answer if run.answer_count() > most_answers => break None,
                Progress::Answer if observer.takes_each_answer() => {
                    let paused = Instant::now();
                    let wants_more = run.latest_answer().is_none_or(|answer| observer.take_answer(&variables, &answer));
                    started += paused.elapsed();
                    if !wants_more {
                        break None;
                    }
                }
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
        let failure = stop.map(|stop| stopped(&self.base, stop));
        ControlFlow::Continue(Outcome { variables, answers, is_cut_short, failure, elapsed })
    }

    fn runnable<'q>(&self, question: &'q Question<'_>) -> Result<&'q Query, Failure> {
        if let Some(fault) = self.base.fault() {
            return Err(self.refusal("the program", fault));
        }
        question.query().ok_or_else(|| match &question.source {
            Source::Program(program, placed) => match program.fault_of(*placed) {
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

fn stopped(base: &Base, stop: Stop) -> Failure {
    Failure {
        is_limit: matches!(stop.kind, StopKind::Limit),
        code: matches!(stop.kind, StopKind::Unsupported).then_some(Code::Unsupported),
        message: stop.message,
        location: stop.place.and_then(|place| base.locate(place)),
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
