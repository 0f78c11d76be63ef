//! The piece of source that is shown under a message.

use std::ops::Range;

use florist_syntax::Span;
use ropey::Rope;

use super::character_at;
use super::text::printable_character;

/// A line with more characters is cut around the mark.
const WIDEST: usize = 120;
/// How much of a cut line is kept before the mark.
const LEAD: usize = 40;
const ELLIPSIS: &str = "...";

/// The line on which a span starts, safe to print.
pub(super) struct Excerpt {
    pub(super) text: String,
    /// The bytes of `text` that the span covers.
    pub(super) mark: Range<usize>,
}

impl Excerpt {
    pub(super) fn new(rope: &Rope, span: Span) -> Excerpt {
        let start = character_at(rope, span.start());
        let line = rope.char_to_line(start);
        let line_start = rope.line_to_char(line);
        let mut line_end = rope.line_to_char(line + 1);
        while line_end > start && matches!(rope.char(line_end - 1), '\n' | '\r') {
            line_end -= 1;
        }

        let from = start.saturating_sub(LEAD).min(line_end.saturating_sub(WIDEST)).max(line_start);
        let to = line_end.min(from + WIDEST);
        let end = character_at(rope, span.end()).min(to);
        let printable = |range| rope.slice::<Range<usize>>(range).chars().map(printable_character);

        let mut text = String::from(if from > line_start { ELLIPSIS } else { "" });
        text.extend(printable(from..start));
        let mark_start = text.len();
        text.extend(printable(start..end));
        let mark = mark_start..text.len();
        text.extend(printable(end..to));
        if to < line_end {
            text.push_str(ELLIPSIS);
        }
        Excerpt { text, mark }
    }
}
