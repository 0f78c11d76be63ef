//! Answers the requests about one document.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, CodeActionParams, CodeLens, Command, Hover, HoverContents,
    MarkupContent, MarkupKind, Position,
};
use serde_json::json;
use tower_lsp::jsonrpc::{Error, Result};

use super::view::Subject;
use super::{run_query, to_protocol};
use crate::features::{Markup, fixes, hover};

pub(super) fn hover(subject: &Subject<'_>, position: Position) -> Result<Option<Hover>> {
    let offset = subject.positions.offset(position).map_err(Error::invalid_params)?;
    let markup = subject.profile.hover_markup;
    let kind = match markup {
        Markup::Markdown => MarkupKind::Markdown,
        Markup::Plain => MarkupKind::PlainText,
    };
    let found =
        subject.root.and_then(|root| hover::hover(subject.snapshot, root, subject.document.file, offset, markup));
    Ok(found.map(|found| Hover {
        contents: HoverContents::Markup(MarkupContent { kind, value: found.text }),
        range: Some(subject.positions.range(found.span)),
    }))
}

pub(super) fn code_actions(subject: &Subject<'_>, params: &CodeActionParams) -> Result<Vec<CodeActionOrCommand>> {
    let selection = subject.positions.span(params.range).map_err(Error::invalid_params)?;
    let covers_fixes = |kind: &CodeActionKind| [CodeActionKind::EMPTY, CodeActionKind::QUICKFIX].contains(kind);
    let wants_fixes = params.context.only.as_ref().is_none_or(|kinds| kinds.iter().any(covers_fixes));
    let Some(root) = subject.root.filter(|_| wants_fixes) else { return Ok(Vec::new()) };

    let mut actions = Vec::new();
    for diagnostic in fixes::fixable(subject.snapshot, root, subject.document.file, selection) {
        actions.extend(diagnostic.fixes.iter().map(|fix| {
            CodeActionOrCommand::CodeAction(CodeAction {
                title: fix.title.clone(),
                kind: Some(CodeActionKind::QUICKFIX),
                diagnostics: Some(vec![to_protocol::diagnostic(subject.positions, &diagnostic)]),
                edit: Some(to_protocol::workspace_edit(subject, &fix.edits)),
                // Editors apply a preferred fix without asking, so a choice between fixes has none.
                is_preferred: Some(diagnostic.fixes.len() == 1),
                ..CodeAction::default()
            })
        }));
    }
    Ok(actions)
}

pub(super) fn code_lenses(subject: &Subject<'_>) -> Vec<CodeLens> {
    let queries = subject.root.map(|root| subject.snapshot.queries(root, subject.document.file));
    let lens = |span| {
        let range = subject.positions.range(span);
        let argument = json!({ "uri": subject.document.uri, "position": range.start });
        let command = Command::new("Run".to_owned(), run_query::COMMAND.to_owned(), Some(vec![argument]));
        CodeLens { range, command: Some(command), data: None }
    };
    queries.into_iter().flatten().map(lens).collect()
}
