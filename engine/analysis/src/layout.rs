//! Where the statements of a file are, and where its definitions start.

use florist_rules::{Mention, Role, Statement, SymbolKind};
use florist_syntax::Span;

use crate::database::Db;
use crate::reading::{ChunkAt, read_chunk, read_file};
use crate::summary::{has_body, mentions_in};
use crate::{File, Root};

pub(crate) fn statements(db: &dyn Db, root: Root, file: File, span: Span) -> Vec<Span> {
    let spans = chunks_around(db, root, file, span).iter().flat_map(|&ChunkAt { start, key }| {
        read_chunk(db, key).chunk.statements.iter().map(move |statement| statement.span + start)
    });
    spans.filter(|statement| statement.intersect(span).is_some()).collect()
}

pub(crate) fn rule_heads(db: &dyn Db, root: Root, file: File, span: Span) -> Vec<Span> {
    let (mut found, mut before) = (Vec::new(), Vec::new());
    for &ChunkAt { start, key } in chunks_around(db, root, file, span) {
        let chunk = &read_chunk(db, key).chunk;
        for statement in chunk.statements.iter().filter(|statement| has_body(statement)) {
            let heads = defined(&chunk.mentions, statement);
            if (statement.span + start).intersect(span).is_some() {
                found.extend(heads.clone().filter(|it| !before.contains(&&it.symbol)).map(|head| head.span + start));
            }
            before = heads.map(|head| &head.symbol).collect();
        }
    }
    found
}

/// Those that touch the span, and the one before, which may hold the rule before.
fn chunks_around(db: &dyn Db, root: Root, file: File, span: Span) -> &[ChunkAt<'_>] {
    let Some(part) = root.inclusions_of(db, file).next() else { return &[] };
    let chunks = &read_file(db, part).chunks;
    let up_to = |offset| chunks.partition_point(|chunk| chunk.start <= offset);
    &chunks[up_to(span.start()).saturating_sub(2)..up_to(span.end())]
}

fn defined<'a>(mentions: &'a [Mention], statement: &Statement) -> impl Iterator<Item = &'a Mention> + Clone + use<'a> {
    let is_callable = |mention: &Mention| matches!(mention.symbol.kind, SymbolKind::Predicate | SymbolKind::Method);
    mentions_in(mentions, statement).iter().filter(move |mention| mention.role == Role::Defines && is_callable(mention))
}
