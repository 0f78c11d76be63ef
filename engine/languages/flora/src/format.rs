//! The formats of Prolog's `format`, put as the solver's, which are like C's.

use florist_rules::{Node, Term, Value};

/// The name of the native function.
pub(crate) const CONVERT: &str = "convert_format";

const MOST_REPEATS: usize = 4096;

pub(crate) fn convert(format: &Value<'_>) -> Result<Term, String> {
    let Some(Node::Symbol(format)) = format.nodes.first() else {
        return Err("expected a symbol or a string as the format".to_owned());
    };
    let (mut converted, mut rest) = (String::new(), *format);
    while let Some((text, directive)) = rest.split_once('~') {
        let (digits, after) = directive.split_at(directive.bytes().take_while(u8::is_ascii_digit).count());
        let mut characters = after.chars();
        let letter = characters.next().ok_or("the format ends inside a `~`")?;
        converted += &text.replace('%', "%%");
        converted += &match (letter, digits) {
            ('w' | 'a' | 'p', "") => "%w".to_owned(),
            ('q' | 'k', "") => "%S".to_owned(),
            ('d' | 'c' | 'e' | 'f' | 'g', "") => format!("%{letter}"),
            ('e' | 'f' | 'g', _) => format!("%.{digits}{letter}"),
            ('i', "") => "%.0w".to_owned(),
            ('~', "") => "~".to_owned(),
            ('n', "") => "\n".to_owned(),
            ('n', _) if let Ok(count @ ..=MOST_REPEATS) = digits.parse() => "\n".repeat(count),
            _ => return Err(format!("Florist's `format` has no directive `~{digits}{letter}`")),
        };
        rest = characters.as_str();
    }
    Ok(Term::symbol(converted + &rest.replace('%', "%%")))
}
