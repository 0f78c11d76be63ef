//! Formats in the manner of C's `printf`. `%s` writes any term, `%S` shows it as an answer, and `%w` quotes nothing.

use std::iter::Peekable;
use std::str::Chars;

use florist_rules::Style;

use super::Number;
use crate::machine::{Fault, Machine};
use crate::term::Word;

const WIDEST_FIELD: usize = 4096;

struct Conversion {
    flags: String,
    width: usize,
    precision: Option<usize>,
    letter: char,
}

impl Machine {
    pub(super) fn format(&mut self, format: Word, arguments: Word) -> Result<String, Fault> {
        let format = self.symbol_name(format)?;
        let mut arguments = self.list_items(arguments)?.into_iter();
        let mut characters = format.chars().peekable();
        let mut text = String::new();
        while let Some(character) = characters.next() {
            if character != '%' || characters.next_if_eq(&'%').is_some() {
                text.push(character);
                continue;
            }
            let conversion =
                Conversion::read(&mut characters).ok_or_else(|| Fault::error("the format ends inside a `%`"))?;
            let argument =
                arguments.next().ok_or_else(|| Fault::error("the format needs more arguments than it has"))?;
            text += &conversion.pad(self.convert(&conversion, argument)?);
        }
        Ok(text)
    }

    fn convert(&mut self, conversion: &Conversion, argument: Word) -> Result<String, Fault> {
        let precision = conversion.precision.unwrap_or(6);
        let digits = match (conversion.letter, Number::of(&self.terms, argument)) {
            (letter @ ('s' | 'S' | 'w'), _) => {
                let style = match letter {
                    's' => Style::Output,
                    'S' => Style::Answer,
                    _ => Style::Plain,
                };
                let text = self.print(argument, style)?;
                return Ok(text.chars().take(conversion.precision.unwrap_or(usize::MAX)).collect());
            }
            ('c', _) => return Ok(self.character(argument)?.to_string()),
            ('d' | 'i' | 'u', Some(Number::Integer(value))) => value.to_string(),
            ('o', Some(Number::Integer(value))) => format!("{value:o}"),
            ('x' | 'X', Some(Number::Integer(value))) => format!("{value:x}"),
            ('d' | 'i' | 'u' | 'o' | 'x' | 'X', _) => return Err(self.expected("an integer to format", argument)),
            ('f', Some(number)) => format!("{:.precision$}", number.to_float()),
            ('e' | 'E', Some(number)) => scientific(number.to_float(), precision),
            ('g' | 'G', Some(number)) => shortest(number.to_float(), precision.max(1)),
            ('f' | 'e' | 'E' | 'g' | 'G', None) => return Err(self.expected("a number to format", argument)),
            (letter, _) => return Err(Fault::error(format!("the format has an unknown conversion, `%{letter}`"))),
        };
        let sign = if conversion.flags.contains('+') && !digits.starts_with('-') { "+" } else { "" };
        Ok(sign.to_owned() + &if conversion.letter.is_uppercase() { digits.to_uppercase() } else { digits })
    }
}

impl Conversion {
    fn read(characters: &mut Peekable<Chars<'_>>) -> Option<Conversion> {
        let flags = std::iter::from_fn(|| characters.next_if(|flag| "-+0 #".contains(*flag))).collect();
        let width = read_count(characters);
        let precision = characters.next_if_eq(&'.').map(|_| read_count(characters));
        let letter = characters.find(|&letter| letter != 'l')?;
        Some(Conversion { flags, width, precision, letter })
    }

    fn pad(&self, text: String) -> String {
        let width = self.width;
        if self.flags.contains('-') {
            format!("{text:<width$}")
        } else if self.flags.contains('0') && !"sSc".contains(self.letter) {
            let (sign, digits) = text.split_at(usize::from(text.starts_with(['-', '+'])));
            format!("{sign}{digits:0>0$}", width.saturating_sub(sign.len()))
        } else {
            format!("{text:>width$}")
        }
    }
}

fn read_count(characters: &mut Peekable<Chars<'_>>) -> usize {
    let digits = std::iter::from_fn(|| characters.next_if(char::is_ascii_digit)?.to_digit(10));
    digits.fold(0, |count, digit| (count * 10 + digit as usize).min(WIDEST_FIELD))
}

fn mantissa_and_exponent(value: f64, decimals: usize) -> (String, i32) {
    let text = format!("{value:.decimals$e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (mantissa.to_owned(), exponent.parse().unwrap_or(0))
}

fn scientific(value: f64, decimals: usize) -> String {
    let (mantissa, exponent) = mantissa_and_exponent(value, decimals);
    format!("{mantissa}e{exponent:+03}")
}

fn shortest(value: f64, significant: usize) -> String {
    let trim = |digits: &str| {
        if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }.to_owned()
    };
    let (mantissa, exponent) = mantissa_and_exponent(value, significant - 1);
    if exponent < -4 || exponent >= significant as i32 {
        format!("{}e{exponent:+03}", trim(&mantissa))
    } else {
        trim(&format!("{value:.0$}", (significant as i32 - 1 - exponent) as usize))
    }
}
