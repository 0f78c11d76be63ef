//! Terms that a running program reads from a file.

use florist_rules::{GoalKind, Language, Node, Primitive, StatementKind, Term, Value};
use florist_syntax::Severity;

use crate::Flora;
use crate::lexer::{Kind, Lexer};

/// The names of the native functions that turn a text into a term.
pub(crate) const HILOG_TERM: &str = "read_hilog_term";
pub(crate) const PROLOG_TERM: &str = "read_prolog_term";

/// How much of the text its first term takes, with the full stop.
pub(crate) fn term_length(text: &str) -> usize {
    let stop = Lexer::new(text).find(|lexeme| lexeme.kind == Kind::FullStop);
    stop.map_or(text.len(), |stop| stop.start + stop.text.len())
}

pub(crate) fn read_term(language: &Flora, function: &str, text: &Value<'_>) -> Result<Term, String> {
    let Some(Node::Symbol(text)) = text.nodes.first() else { return Err("expected the text of a term".to_owned()) };
    let mut lexemes = Lexer::new(text).filter(|lexeme| !matches!(lexeme.kind, Kind::Whitespace | Kind::Comment));
    let Some(first) = lexemes.next() else { return Ok(Term::symbol("end_of_file")) };
    let stop = lexemes.last().filter(|last| last.kind == Kind::FullStop);
    let written = &text[first.start..stop.as_ref().map_or(text.len(), |stop| stop.start)];
    let refusal = |cause: &str| format!("cannot read `{written:.60}` as a term: {cause}");
    stop.ok_or_else(|| refusal("it has no full stop"))?;

    let mut chunk = language.read_query(&format!("?_ = ({written}\n)"), &language.initial_state());
    if let Some(error) = chunk.diagnostics.iter().find(|found| found.severity == Severity::Error) {
        return Err(refusal(&error.message));
    }
    if let Some(StatementKind::Query(query)) = chunk.statements.pop().map(|statement| statement.kind)
        && let GoalKind::Primitive(Primitive::Unify, mut sides) = query.goal.kind
        && let Some(term) = sides.pop()
    {
        return Ok(if function == PROLOG_TERM { crate::lower::first_order(term, true) } else { term });
    }
    Err(refusal("it is a formula, or has a part that must be worked out"))
}
