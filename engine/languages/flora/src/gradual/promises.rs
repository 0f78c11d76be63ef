//! Reads `@mode` and `@type` lines in comments. To the original systems they stay comments.

use florist_rules::{
    Atom, Binding, Chunk, Determinism, GoalKind, Mention, Mode, NoFiles, Promise, ReaderState, Role, StatementKind,
    SymbolKind,
};
use florist_syntax::{Code, Diagnostic, Offset, Severity, Span};

use crate::dialect::Dialect;
use crate::families::{PREDICATE, PROCEDURE};
use crate::lexer::span;
use crate::reader::Reader;

const MODE_FORM: &str = "a mode is written as in `@mode square(B, F) is det`";
const TYPE_FORM: &str = "expected a predicate with a class for each argument";

/// Adds the chunk's promises to it. Their names are read in the state in which the chunk ends.
pub(crate) fn read(text: &str, dialect: Dialect, chunk: &mut Chunk) {
    if !text.contains("@mode") && !text.contains("@type") {
        return;
    }
    let mut start = 0;
    for line in text.split_inclusive(['\n', '\r']) {
        if let Some((code, written)) = tagged(line) {
            let at = start + written.as_ptr().addr() - line.as_ptr().addr();
            let place = span(at, at + written.len());
            let read = if code == Code::Mode { read_mode } else { read_types };
            match read(written, dialect, &chunk.state) {
                Ok(Read { call, mode, name }) => {
                    chunk.mentions.push(Mention { span: name.span + place.start(), ..name });
                    chunk.promises.push(Promise { span: place, call: Atom { span: place, ..call }, mode });
                }
                Err(message) => chunk.diagnostics.push(Diagnostic::new(Severity::Warning, code, place, message)),
            }
        }
        start += line.len();
    }
    chunk.mentions.sort_by_key(|mention| mention.span.start());
}

pub(crate) fn is_promise(line: &str) -> bool {
    tagged(line).is_some()
}

/// What follows the tag that a line of a comment starts with, unless that is prose.
fn tagged(line: &str) -> Option<(Code, &str)> {
    let line = line.trim();
    let prose = line.strip_prefix("//").or(line.strip_prefix("/*")).or(line.strip_prefix('*'))?;
    let prose = prose.trim_start_matches(['/', '*', '!']).trim_end_matches("*/").trim();
    let (tag, written) = prose.split_once([' ', '\t'])?;
    let code = [("@mode", Code::Mode), ("@type", Code::Type)].into_iter().find(|(known, _)| *known == tag)?.1;
    let written = written.split_once(" //").map_or(written, |(written, _)| written).trim().trim_end_matches('.');
    let mut words = written.split_whitespace();
    let has_arguments = words.next()?.contains('(');
    let is_bare_mode = words.next() == Some("is") && words.next().and_then(Determinism::named).is_some();
    (has_arguments || (code == Code::Mode && is_bare_mode)).then_some((code, written))
}

struct Read {
    call: Atom,
    mode: Option<Mode>,
    /// Relative to what follows the tag.
    name: Mention,
}

fn read_types(written: &str, dialect: Dialect, state: &ReaderState) -> Result<Read, String> {
    let sigil = dialect.sigil();
    read_call(written, dialect, state).ok_or_else(|| format!("{TYPE_FORM}, as in `@type age(person, {sigil}integer)`"))
}

fn read_mode(written: &str, dialect: Dialect, state: &ReaderState) -> Result<Read, String> {
    let (name, arguments, rest) = match written.split_once('(') {
        Some((name, rest)) => {
            let (arguments, rest) = rest.split_once(')').ok_or(format!("expected `)`; {MODE_FORM}"))?;
            (name, arguments, rest)
        }
        None => written.split_once(' ').map_or((written, "", ""), |(name, rest)| (name, "", rest)),
    };
    let bindings: Vec<Binding> = arguments.split_terminator(',').map(read_binding).collect::<Result<_, _>>()?;
    let determinism = match rest.split_whitespace().collect::<Vec<_>>()[..] {
        [] => Determinism::NONDET,
        [is, word] if is.eq_ignore_ascii_case("is") => {
            Determinism::named(word).ok_or(format!("expected `det`, `semidet`, `multi` or `nondet`, found `{word}`"))?
        }
        _ => return Err(format!("expected `is` and a determinism; {MODE_FORM}")),
    };
    let call =
        if written.contains('(') { format!("{name}({})", vec!["?"; bindings.len()].join(",")) } else { name.into() };
    let read = read_call(&call, dialect, state).ok_or(format!("expected the name of a predicate; {MODE_FORM}"))?;
    Ok(Read { mode: Some(Mode { bindings, determinism, is_trusted: false }), ..read })
}

fn read_binding(written: &str) -> Result<Binding, String> {
    match written.trim() {
        "B" | "b" | "+" => Ok(Binding::Bound),
        "F" | "f" | "-" | "?" => Ok(Binding::Free),
        other => Err(format!("expected `B` for bound or `F` for free, found `{other}`")),
    }
}

fn read_call(written: &str, dialect: Dialect, state: &ReaderState) -> Option<Read> {
    let Chunk { mut statements, mentions, .. } = Reader::new(dialect, written, state, &NoFiles).read_query();
    let StatementKind::Query(query) = statements.pop()?.kind else { return None };
    let GoalKind::Call(call) = query.goal.kind else { return None };
    let name = mentions.into_iter().find(|mention| mention.symbol.kind == SymbolKind::Predicate)?;
    let is_within = Span::up_to(Offset::of(written)).contains_range(name.span);
    let is_predicate = [&PREDICATE, &PROCEDURE].contains(&call.family);
    (is_within && is_predicate).then_some(Read { call, mode: None, name: Mention { role: Role::Calls, ..name } })
}
