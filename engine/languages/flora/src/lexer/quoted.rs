//! Quoted symbols and strings: where they end, and what their escapes stand for.

use florist_rules::Name;

use super::{Flaw, Kind, Lexer, is_word};
use crate::dialect::Dialect;

impl Lexer<'_> {
    /// Quotes may span lines, so one mark too few would turn the rest of the file inside out. A mark with a word right
    /// after it is therefore taken to open a quote, not to close one from an earlier line.
    pub(super) fn quote(&mut self, start: usize) -> (Kind, usize) {
        let mark = self.byte(start);
        if mark == b'\'' && start > 0 && is_word(self.byte(start - 1)) && self.has_odd_apostrophes(start) {
            return (Kind::Invalid(Flaw::StrayApostrophe), start + 1);
        }
        let Some(end) = self.closing_mark(start + 1, mark) else {
            self.horizon = usize::MAX;
            return self.unclosed(start);
        };
        let kind = if mark == b'"' { Kind::Text } else { Kind::Quoted };
        if !is_word(self.byte(end)) && !self.text[end..].starts_with(|next: char| next.is_alphabetic() || next == '?') {
            return (kind, end);
        }
        if self.text[start..end].contains(super::LINE_BREAKS) {
            self.horizon = self.horizon.max(end);
            return self.unclosed(start);
        }
        if kind == Kind::Quoted
            && self.has_odd_apostrophes(end)
            && let Some(length) = self.text[end..].find('\'')
        {
            return (Kind::Invalid(Flaw::InnerApostrophe), end + length + 1);
        }
        (kind, end)
    }

    /// The position after the mark that closes a quote.
    fn closing_mark(&self, mut position: usize, mark: u8) -> Option<usize> {
        loop {
            match *self.text.as_bytes().get(position)? {
                b'\\' => position += 2,
                byte if byte != mark => position += 1,
                _ if self.byte(position + 1) == mark => position += 2,
                _ => return Some(position + 1),
            }
        }
    }

    fn has_odd_apostrophes(&self, from: usize) -> bool {
        self.text[from..self.line_end(from)].matches('\'').count() % 2 == 1
    }

    /// It takes the rest of its line, short of a full stop.
    fn unclosed(&self, start: usize) -> (Kind, usize) {
        let line = self.text[start..self.line_end(start)].trim_end();
        (Kind::Invalid(Flaw::UnclosedQuote), start + line.strip_suffix('.').unwrap_or(line).len())
    }
}

/// The text between the marks of a closed quote, or what is wrong with one of its escapes.
pub(crate) fn unquote(quoted: &str, dialect: Dialect) -> Result<Name, &'static str> {
    let mark = if quoted.starts_with('"') { '"' } else { '\'' };
    let mut rest = quoted.get(1..quoted.len().saturating_sub(1)).unwrap_or_default();
    if !rest.contains([mark, '\\']) {
        return Ok(rest.into());
    }
    let mut text = String::with_capacity(rest.len());
    while let Some(position) = rest.find([mark, '\\']) {
        text.push_str(&rest[..position]);
        let after = &rest[position + 1..];
        let (character, length) = if rest[position..].starts_with(mark) { (mark, 1) } else { escape(after, dialect)? };
        text.push(character);
        rest = after.get(length..).unwrap_or_default();
    }
    text.push_str(rest);
    Ok(text.into())
}

/// The character that a backslash stands for, and how many bytes after it the escape takes.
pub(crate) fn escape(after: &str, dialect: Dialect) -> Result<(char, usize), &'static str> {
    const ITSELF: (char, usize) = ('\\', 0);
    let letter = match (after.bytes().next(), dialect) {
        (Some(letter), Dialect::Today) => letter,
        (Some(letter), Dialect::Classic) => letter.to_ascii_lowercase(),
        (None, _) => return Ok(ITSELF),
    };
    let radix = match letter {
        b'\\' | b'\'' | b'"' => return Ok((char::from(letter), 1)),
        b'x' => 16,
        b'u' if dialect == Dialect::Today => 10,
        _ => return Ok(control_character(letter).map_or(ITSELF, |character| (character, 1))),
    };
    let digits = after[1..].chars().take_while(|digit| digit.is_digit(radix)).count();
    let (digits, length) = match dialect {
        _ if digits == 0 => return Ok(ITSELF),
        Dialect::Classic => (digits.min(2), digits.min(2) + 1),
        Dialect::Today if after[1 + digits..].starts_with('|') => (digits, digits + 2),
        Dialect::Today => {
            return Err(r"expected `|` after the character's code, as in `\x41|` (hex) or `\u65|` (decimal)");
        }
    };
    let character = u32::from_str_radix(&after[1..=digits], radix).ok().and_then(char::from_u32);
    Ok((character.ok_or("an escape here gives a code that no character has")?, length))
}

fn control_character(letter: u8) -> Option<char> {
    Some(match letter {
        b'n' => '\n',
        b't' => '\t',
        b'r' => '\r',
        b'v' => '\u{b}',
        b'b' => '\u{8}',
        b'f' => '\u{c}',
        b'e' => '\u{1b}',
        b'd' => '\u{7f}',
        b's' => ' ',
        _ => return None,
    })
}
