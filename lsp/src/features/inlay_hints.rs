//! Types and modes, shown within the text.

use florist_analysis::{File, Root, Snapshot, SymbolDescription, VariableDescription, VariableState};
use florist_syntax::{Offset, Span};
use ropey::Rope;
use rustc_hash::FxHashSet;

use super::signature;

/// Some editors ask about the whole document after each edit.
const LONGEST_SPAN: Offset = Offset::new(256 << 10);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InlaySettings {
    pub(crate) variable_types: bool,
    pub(crate) variable_bindings: bool,
    pub(crate) predicates: bool,
    /// Of a variable's type, in characters.
    pub(crate) longest_type: Option<usize>,
}

pub(crate) struct Inlay {
    pub(crate) offset: Offset,
    pub(crate) kind: InlayKind,
    pub(crate) label: String,
    /// The whole of a label that was cut.
    pub(crate) tooltip: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum InlayKind {
    /// After a variable.
    Type,
    /// Before a variable.
    Binding,
    /// At the end of a line.
    Predicate,
}

impl Default for InlaySettings {
    fn default() -> InlaySettings {
        InlaySettings { variable_types: true, variable_bindings: false, predicates: false, longest_type: Some(25) }
    }
}

/// In order of position.
pub(crate) fn inlay_hints(
    snapshot: &Snapshot,
    root: Root,
    file: File,
    span: Span,
    settings: InlaySettings,
) -> Vec<Inlay> {
    let Ok(text) = snapshot.text(file) else { return Vec::new() };
    let (rope, span) = (text.rope(), Span::at(span.start(), span.len().min(LONGEST_SPAN)));
    let mut found = Vec::new();
    if settings.variable_types || settings.variable_bindings {
        let mut variables = snapshot.variables(root, file, span);
        // A variable that a macro made is not in the text.
        variables.retain(|it| {
            rope.get_byte_slice(std::ops::Range::<usize>::from(it.span)).is_some_and(|text| text == *it.name)
        });
        if settings.variable_types {
            let statements = snapshot.statements(root, file, span);
            found.extend(first_occurrences(&statements, &variables).filter_map(|it| type_hint(it, rope, settings)));
        }
        if settings.variable_bindings {
            found.extend(variables.iter().filter_map(binding_hint));
        }
    }
    if settings.predicates {
        let heads = snapshot.rule_heads(root, file, span).into_iter();
        found.extend(heads.filter_map(|head| predicate_hint(&snapshot.describe(root, file, head.start())?, rope)));
    }
    found.retain(|hint| span.contains_inclusive(hint.offset));
    found.sort_by_key(|hint| hint.offset);
    found
}

fn first_occurrences<'a>(
    statements: &'a [Span],
    variables: &'a [VariableDescription],
) -> impl Iterator<Item = &'a VariableDescription> {
    let mut seen = FxHashSet::default();
    variables.iter().filter(move |variable| {
        let statement = statements.partition_point(|statement| statement.start() <= variable.span.start());
        seen.insert((statement, &variable.name, &variable.inferred_type))
    })
}

fn type_hint(variable: &VariableDescription, rope: &Rope, settings: InlaySettings) -> Option<Inlay> {
    let inferred =
        variable.inferred_type.as_ref().filter(|inferred| !is_written_at(rope, variable.span.end(), inferred))?;
    let cut = settings.longest_type.filter(|&longest| inferred.chars().count() > longest);
    let shown =
        cut.map_or_else(|| inferred.clone(), |longest| inferred.chars().take(longest - 1).chain(['…']).collect());
    let tooltip = cut.map(|_| inferred.clone());
    Some(Inlay { offset: variable.span.end(), kind: InlayKind::Type, label: format!(": {shown}"), tooltip })
}

/// Whether the text goes on with the type, as in `?X:person`.
fn is_written_at(rope: &Rope, offset: Offset, written: &str) -> bool {
    let mut after = rope.chars_at(rope.byte_to_char(offset.into())).skip_while(|next| " :^".contains(*next));
    written.chars().all(|letter| after.next() == Some(letter)) && !after.next().is_some_and(char::is_alphanumeric)
}

/// Most occurrences just use a value, and are left bare.
fn binding_hint(variable: &VariableDescription) -> Option<Inlay> {
    let label = match variable.state {
        VariableState::Bound | VariableState::UpToCaller => return None,
        VariableState::BoundHere => "binds",
        VariableState::BoundLater => "awaits",
        VariableState::BoundInSomeBranches => "maybe unbound",
        VariableState::Unbound => "unbound",
    };
    Some(Inlay { offset: variable.span.start(), kind: InlayKind::Binding, label: label.to_owned(), tooltip: None })
}

fn predicate_hint(description: &SymbolDescription, rope: &Rope) -> Option<Inlay> {
    let modes = description.modes.iter().map(ToString::to_string);
    let parts: Vec<_> = signature::types(description).into_iter().chain(modes).collect();
    let line = rope.byte_to_line(description.span.start().into());
    let text = rope.line(line);
    let line_break = text.bytes_at(text.len_bytes()).reversed().take_while(|last| b"\r\n".contains(last)).count();
    let offset = Offset::try_from(rope.line_to_byte(line + 1) - line_break).ok()?;
    let label = format!("{}: {}", description.symbol.name, parts.join(", "));
    (!parts.is_empty()).then_some(Inlay { offset, kind: InlayKind::Predicate, label, tooltip: None })
}
