//! The characters of a text. As in Java, `\uXXXX` stands for a character wherever it is written.

use std::borrow::Cow;

#[derive(Clone, Copy)]
pub(crate) struct Characters<'a> {
    text: &'a str,
    pub(crate) position: usize,
}

impl<'a> Characters<'a> {
    pub(crate) fn new(text: &'a str, position: usize) -> Characters<'a> {
        Characters { text, position }
    }

    pub(crate) fn peek(mut self) -> Option<char> {
        self.next()
    }

    pub(crate) fn eat(&mut self, is_wanted: impl Fn(char) -> bool) -> bool {
        let mut ahead = *self;
        let is_eaten = ahead.next().is_some_and(is_wanted);
        if is_eaten {
            *self = ahead;
        }
        is_eaten
    }

    pub(crate) fn eat_one_of(&mut self, wanted: &str) -> bool {
        self.eat(|character| wanted.contains(character))
    }

    /// Says whether there was any.
    pub(crate) fn eat_all(&mut self, is_wanted: impl Fn(char) -> bool) -> bool {
        let start = self.position;
        while self.eat(&is_wanted) {}
        self.position > start
    }

    /// A backslash that is itself escaped starts nothing.
    fn escape(&self) -> Option<(char, usize)> {
        let (before, rest) = self.text.split_at(self.position);
        let (first, length) = unit(rest)?;
        if before.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1 {
            return None;
        }
        if let Some((second, more)) = unit(&rest[length..])
            && let Some(Ok(pair)) = char::decode_utf16([first, second]).next()
            && pair.len_utf16() == 2
        {
            return Some((pair, length + more));
        }
        Some((char::from_u32(first.into()).unwrap_or(char::REPLACEMENT_CHARACTER), length))
    }
}

/// The UTF-16 unit that the text starts by escaping, and the length of the escape.
fn unit(text: &str) -> Option<(u16, usize)> {
    let digits = text.strip_prefix("\\u")?.trim_start_matches('u');
    let four = digits.get(..4).filter(|four| four.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    Some((u16::from_str_radix(four, 16).ok()?, text.len() - digits.len() + 4))
}

impl Iterator for Characters<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let plain = self.text[self.position..].chars().next()?;
        let escaped = if plain == '\\' { self.escape() } else { None };
        let (character, length) = escaped.unwrap_or((plain, plain.len_utf8()));
        self.position += length;
        Some(character)
    }
}

pub(crate) fn decoded(text: &str) -> Cow<'_, str> {
    if text.contains("\\u") { Characters::new(text, 0).collect() } else { text.into() }
}

/// The block after Latin-1 counts whole, since the accents and vowel signs that go on a letter are in it.
pub(crate) fn is_letter(character: char) -> bool {
    matches!(character, 'A'..='Z' | 'a'..='z' | '_' | '$' | '\u{100}'..='\u{1fff}')
        || (character >= 'À' && character.is_alphanumeric())
}

pub(crate) fn is_letter_or_digit(character: char) -> bool {
    character.is_ascii_digit() || is_letter(character)
}

pub(crate) fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r')
}
