//! The parts of a text that an editor can fold away.

mod captures;

use std::cmp::Reverse;

use florist_syntax::{Offset, Span};
use ropey::Rope;

use super::parsed::{Check, Parsed};

#[derive(Clone, Copy)]
pub(crate) struct Fold {
    pub(crate) hidden: Span,
    /// The line that stays in view, from 0.
    pub(crate) first_line: usize,
    /// Where whole lines fold, it can come before the end of `hidden`.
    pub(crate) last_line: usize,
    pub(crate) kind: FoldKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FoldKind {
    Code,
    Comment,
    /// A branch of a conditional.
    Region,
}

/// What the editor can take.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) whole_lines: bool,
    pub(crate) most: Option<u32>,
}

/// In order of their start, and properly nested. Of those that start on one line only the outermost is given, since
/// editors have one mark for a line.
pub(crate) fn folds(parsed: &Parsed, rope: &Rope, limits: Limits, check: Check<'_>) -> Vec<Fold> {
    let line = |offset: Offset| rope.byte_to_line(offset.into());
    let place = |(hidden, kind): (Span, FoldKind)| {
        // A closing bracket that starts its line stays in view.
        let visible = parsed.text[hidden].trim_end();
        let end = if limits.whole_lines { hidden.start() + Offset::of(visible) } else { hidden.end() };
        Fold { hidden, first_line: line(hidden.start()), last_line: line(end), kind }
    };
    let mut folds: Vec<Fold> = captures::hidden_spans(parsed, check).into_iter().map(place).collect();
    folds.retain(|fold| fold.first_line < fold.last_line);
    folds.sort_by_key(|fold| (fold.first_line, Reverse(fold.hidden.end())));
    folds.dedup_by_key(|fold| fold.first_line);

    let mut nested = nest(folds, limits.whole_lines);
    if let Some(most) = limits.most {
        nested.sort_by_key(|&(depth, _)| depth);
        nested.truncate(most as usize);
        nested.sort_by_key(|(_, fold)| fold.first_line);
    }
    nested.into_iter().map(|(_, fold)| fold).collect()
}

/// Gives each fold its depth. A conditional can cross the end of a clause, and then the later of the two is dropped.
fn nest(folds: Vec<Fold>, whole_lines: bool) -> Vec<(usize, Fold)> {
    let mut nested: Vec<(usize, Fold)> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    for fold in folds {
        while let Some(outer) = open.last().map(|&index| &mut nested[index].1)
            && outer.last_line <= fold.first_line
        {
            // As in `), q(`: the line must stay in view for the fold that starts on it.
            if whole_lines && outer.last_line == fold.first_line {
                outer.last_line -= 1;
            }
            open.pop();
        }
        if open.last().is_none_or(|&index| fold.last_line <= nested[index].1.last_line) {
            open.push(nested.len());
            nested.push((open.len(), fold));
        }
    }
    nested.retain(|(_, fold)| fold.first_line < fold.last_line);
    nested
}
