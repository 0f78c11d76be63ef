//! What is shown for the name under the pointer.

use florist_analysis::{File, Root, Snapshot, SymbolDescription};
use florist_rules::SymbolKind;
use florist_syntax::{Offset, Span};

use super::Markup;
use crate::wording::counted;

/// More signatures or superclasses than this would fill the screen.
const MOST_LISTED: usize = 12;

pub(crate) struct Hover {
    pub(crate) span: Span,
    pub(crate) text: String,
}

pub(crate) fn hover(snapshot: &Snapshot, root: Root, file: File, offset: Offset, markup: Markup) -> Option<Hover> {
    let description = snapshot.describe(root, file, offset)?;
    let SymbolDescription { symbol, documentation, signatures, superclasses, .. } = &description;
    let language = root.language().name();

    let heading = match symbol.kind {
        SymbolKind::Object if symbol.arity == 0 => symbol.name.to_string(),
        _ => format!("{}/{}", symbol.name, symbol.arity),
    };
    let mut paragraphs = vec![markup.code_block(language, &heading), nature(&description)];
    // The line about a built-in is Florist's own, and its backquotes are meant as markup.
    let prose = |text: &String| if symbol.kind == SymbolKind::Builtin { text.clone() } else { markup.prose(text) };
    paragraphs.extend(documentation.as_ref().map(prose));
    if !superclasses.is_empty() {
        let names: Vec<_> = superclasses.iter().take(MOST_LISTED).map(|name| markup.code(name)).collect();
        let more = unlisted(superclasses).map_or(String::new(), |count| format!(" and {count} more"));
        paragraphs.push(format!("Subclass of {}{more}", names.join(", ")));
    }
    if !signatures.is_empty() {
        paragraphs.push(markup.code_block(language, &signatures[..signatures.len().min(MOST_LISTED)].join("\n")));
        paragraphs.extend(unlisted(signatures).map(|count| format!("and {}", counted(count, "more signature"))));
    }
    Some(Hover { span: description.span, text: paragraphs.join("\n\n") })
}

/// As in "Predicate, 2 clauses".
fn nature(description: &SymbolDescription) -> String {
    let is_class = !description.superclasses.is_empty() || !description.signatures.is_empty();
    let kind = match description.symbol.kind {
        SymbolKind::Builtin => return "Built-in".to_owned(),
        SymbolKind::Predicate => "Predicate",
        SymbolKind::Method => "Method",
        SymbolKind::Object if is_class => "Class",
        SymbolKind::Object if description.symbol.arity > 0 => "Function symbol",
        SymbolKind::Object => "Object",
    };
    match description.clauses {
        0 if description.symbol.kind == SymbolKind::Object => kind.to_owned(),
        0 => format!("{kind}, no clauses"),
        clauses => format!("{kind}, {}", counted(clauses, "clause")),
    }
}

fn unlisted<T>(items: &[T]) -> Option<usize> {
    items.len().checked_sub(MOST_LISTED).filter(|&count| count > 0)
}
