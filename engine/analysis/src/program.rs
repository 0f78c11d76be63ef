//! A whole program, laid out for the solver.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use florist_rules::{Chunk, Language, Name, ReaderState, Statement, StatementKind};
use florist_syntax::{Code, Diagnostic, Severity, Span};
use ropey::str_utils::byte_to_line_idx;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::check::unfinished;
use crate::database::Db;
use crate::file::text;
use crate::mandatory::check_program;
use crate::reading::{ChunkAt, Inclusion, included, read_chunk, read_file};
use crate::settings::settings_error;
use crate::text::ChunkText;
use crate::{File, Root, Text};

/// A few files that each include the next twice would otherwise expand without practical end.
pub(crate) const MOST_INCLUSIONS: usize = 100_000;

/// The statements of a root with its includes expanded. It holds no snapshot, so edits do not wait for it.
pub struct Program {
    language: &'static dyn Language,
    state: ReaderState,
    sources: Vec<Source>,
    /// Runs of statements, each from one source.
    order: Vec<(u32, Range<usize>)>,
    fault: Option<Fault>,
    /// How many statements the fault leaves as their author meant them.
    sound: usize,
}

/// A statement, and where it stands.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub statement: &'a Statement,
    /// Identifies the chunk to which the statement's spans are relative.
    pub source: u32,
    /// Among the statements of that chunk.
    pub index: usize,
    /// How many statements of the program come before it.
    pub position: usize,
    pub file_name: &'a str,
    /// From 1.
    pub line: u32,
    pub is_included: bool,
}

#[derive(Clone, Debug)]
pub struct Location {
    pub file: File,
    pub path: Arc<Path>,
    pub text: Text,
    pub span: Span,
}

/// An error that keeps a query from running.
#[derive(Clone, Debug)]
pub struct Fault {
    pub code: Code,
    pub message: String,
    pub location: Location,
}

struct Source {
    /// Of the whole chunk.
    location: Location,
    file_name: Arc<str>,
    first_line: u32,
    is_included: bool,
    text: ChunkText,
    chunk: Arc<Chunk>,
    errors: Vec<Diagnostic>,
}

impl Program {
    pub(crate) fn assemble(db: &dyn Db, root: Root) -> Program {
        let inclusion = root.inclusion(db);
        let mut program = Program {
            language: root.language(),
            state: read_file(db, inclusion).state.clone(),
            sources: Vec::new(),
            order: Vec::new(),
            fault: settings_error(db, root.file()).map(|(file, error)| Fault::new(error, &start_of(db, file))),
            sound: 0,
        };
        let has_sound_settings = program.fault.is_none();
        program.expand(db, inclusion, &mut 0);
        if has_sound_settings && root.language().prelude().is_some() {
            program.find_first_fault(db, inclusion);
        }
        program
    }

    /// Under mandatory checking a query sees only what comes before it, so a later error does not concern it.
    fn find_first_fault<'db>(&mut self, db: &'db dyn Db, root: Inclusion<'db>) {
        let errors = check_program(db, root).iter().filter(|found| found.diagnostic.severity == Severity::Error);
        let errors: FxHashMap<_, _> = errors.rev().map(|found| (found.position, found)).collect();
        let fault_in = |placed: Placed<'_>| match (&placed.statement.kind, errors.get(&placed.position)) {
            (StatementKind::Broken, _) => self.fault_of(placed),
            (StatementKind::Query(_), _) | (_, None) => None,
            (_, Some(error)) => Some(Fault::new(&error.diagnostic, &start_of(db, error.file))),
        };
        let first = self.statements().find_map(|placed| Some((placed.position, fault_in(placed)?)));
        if let Some((position, fault)) = first {
            (self.sound, self.fault) = (position, Some(fault));
        }
    }

    /// The fault that keeps one of the program's own queries from running.
    pub fn fault_before(&self, query: Placed<'_>) -> Option<&Fault> {
        self.fault.as_ref().filter(|_| query.position >= self.sound)
    }

    pub fn chunk(&self, source: u32) -> &Chunk {
        &self.sources[source as usize].chunk
    }

    pub fn language(&self) -> &'static dyn Language {
        self.language
    }

    /// The reader's state at the end of the root.
    pub fn state(&self) -> &ReaderState {
        &self.state
    }

    /// The first error that is not in a query. With one, the program's rules are not what its author meant.
    pub fn fault(&self) -> Option<&Fault> {
        self.fault.as_ref()
    }

    pub fn statements(&self) -> impl Iterator<Item = Placed<'_>> {
        self.select(|_| true)
    }

    /// Sources are numbered from 0 up to this.
    pub fn source_count(&self) -> u32 {
        self.sources.len() as u32
    }

    /// Each name in the text, as often as it occurs.
    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.sources.iter().flat_map(|source| &source.chunk.mentions).map(|mention| &mention.symbol.name)
    }

    /// Broken ones too.
    pub fn queries(&self) -> impl Iterator<Item = Placed<'_>> {
        self.select(|statement| matches!(statement.kind, StatementKind::Query(_) | StatementKind::BrokenQuery))
    }

    fn select(&self, is_wanted: fn(&Statement) -> bool) -> impl Iterator<Item = Placed<'_>> {
        let mut before = 0;
        self.order.iter().flat_map(move |(id, range)| {
            let source = &self.sources[*id as usize];
            let (mut counted, mut line) = (0.into(), source.first_line);
            let positions = before..;
            before += range.len();
            let statements = source.chunk.statements[range.clone()].iter().zip(range.clone().zip(positions));
            statements.filter(move |(statement, _)| is_wanted(statement)).map(move |(statement, (index, position))| {
                let start = statement.span.start().max(counted);
                line += line_breaks(source.text.slice(Span::new(counted, start)));
                counted = start;
                let (file_name, is_included) = (&source.file_name, source.is_included);
                Placed { statement, source: *id, index, position, file_name, line, is_included }
            })
        })
    }

    /// Where a span of a source lies in its file.
    pub fn locate(&self, source: u32, span: Span) -> Option<Location> {
        Some(self.sources.get(source as usize)?.location.narrowed(span))
    }

    /// The statement as it is written.
    pub fn text_of(&self, placed: Placed<'_>) -> &str {
        self.sources[placed.source as usize].text.slice(placed.statement.span)
    }

    /// What is wrong with a broken query.
    pub fn fault_of(&self, query: Placed<'_>) -> Option<Fault> {
        let source = &self.sources[query.source as usize];
        source.errors.get(source.error_of(query.statement)).map(|error| Fault::new(error, &source.location))
    }

    fn expand<'db>(&mut self, db: &'db dyn Db, inclusion: Inclusion<'db>, inclusions: &mut usize) {
        let setting = inclusion.setting(db);
        let file = start_of(db, setting.file);
        let file_name: Arc<str> = file.path.file_name().unwrap_or_default().to_string_lossy().into();
        let mut first_line = 1;
        for &ChunkAt { start, key } in &read_file(db, inclusion).chunks {
            let (id, chunk, text) = (self.sources.len() as u32, &read_chunk(db, key).chunk, key.text(db));
            let location = file.narrowed(Span::empty(start));
            let source = Source {
                location: location.clone(),
                file_name: file_name.clone(),
                first_line,
                is_included: setting.depth > 0,
                text: text.clone(),
                chunk: chunk.clone(),
                errors: errors_in_order(chunk),
            };
            self.note_fault(source.error_outside_queries(), &location);
            self.sources.push(source);
            first_line += line_breaks(text.as_str());

            let mut next = 0;
            for (index, statement) in chunk.statements.iter().enumerate() {
                let StatementKind::Include(name, state) = &statement.kind else { continue };
                self.order.push((id, next..index));
                next = index + 1;
                *inclusions += 1;
                if *inclusions > MOST_INCLUSIONS {
                    let message = format!("the program includes files more than {MOST_INCLUSIONS} times");
                    self.note_fault(Some(&Diagnostic::syntax(statement.span, message)), &location);
                } else if let Ok(inner) = included(db, setting, name, state) {
                    self.expand(db, inner, inclusions);
                }
            }
            self.order.push((id, next..chunk.statements.len()));
        }
        self.note_fault(unfinished(db, inclusion).as_ref(), &file);
    }

    fn note_fault(&mut self, error: Option<&Diagnostic>, base: &Location) {
        if self.fault.is_none() {
            self.fault = error.map(|error| Fault::new(error, base));
        }
    }
}

impl Location {
    /// `span` is relative to the start of this location.
    fn narrowed(&self, span: Span) -> Location {
        Location { span: span + self.span.start(), ..self.clone() }
    }
}

impl Fault {
    fn new(error: &Diagnostic, base: &Location) -> Fault {
        Fault { code: error.code, message: error.message.clone(), location: base.narrowed(error.span) }
    }
}

fn start_of(db: &dyn Db, file: File) -> Location {
    let text = text(db, file).clone().unwrap_or_default();
    Location { file, path: file.path(db).into(), text, span: Span::default() }
}

impl Source {
    /// The index of a broken statement's one error, which may lie just past its end.
    fn error_of(&self, statement: &Statement) -> usize {
        self.errors.partition_point(|error| error.span.start() < statement.span.start())
    }

    fn error_outside_queries(&self) -> Option<&Diagnostic> {
        self.errors.first()?;
        let broken = self.chunk.statements.iter().filter(|it| matches!(it.kind, StatementKind::BrokenQuery));
        let of_queries: FxHashSet<_> = broken.map(|query| self.error_of(query)).collect();
        self.errors.iter().enumerate().find(|(index, _)| !of_queries.contains(index)).map(|(_, error)| error)
    }
}

fn errors_in_order(chunk: &Chunk) -> Vec<Diagnostic> {
    let mut errors: Vec<_> = chunk.diagnostics.iter().filter(|it| it.severity == Severity::Error).cloned().collect();
    errors.sort_by_key(|error| error.span.start());
    errors
}

fn line_breaks(text: &str) -> u32 {
    byte_to_line_idx(text, text.len()) as u32
}
