//! The methods of strings and symbols. Text that they make has the type of their object.

use super::conversion::make;
use super::datum::{Datum, Number};
use super::{Outcome, holds};

pub(super) fn method(object: Datum<'_>, method: &str, arguments: &[Datum<'_>]) -> Outcome {
    let (Some(kind @ ("symbol" | "string")), Some(text)) = (object.type_name(), object.text()) else { return Ok(None) };
    let other = |argument: Datum<'_>| argument.characters().ok_or_else(|| argument.expected("a string or a symbol"));
    let made = match (method, arguments) {
        ("length", []) => return Ok(Some(Number::Integer(text.chars().count().into()).into_term())),
        ("toNumber", []) => return Ok(Number::parse(text, "number").map(Number::into_term)),
        ("contains", &[part]) => return holds(text.contains(&other(part)?)),
        ("startsWith", &[part]) => return holds(text.starts_with(&other(part)?)),
        ("endsWith", &[part]) => return holds(text.ends_with(&other(part)?)),
        ("reverse", []) => text.chars().rev().collect(),
        ("toUpper", []) => text.to_uppercase(),
        ("toLower", []) => text.to_lowercase(),
        ("concat", &[end]) if end.number().is_some() => text.to_owned() + &end.printed(),
        ("concat", &[end]) => text.to_owned() + &other(end)?,
        ("substring", &[start, end]) => substring(text, start.integer()?, end.integer()?)?,
        _ => return Ok(None),
    };
    make(kind, &made, object.dialect)
}

/// Positions lie between characters, and count from 0. An end of -1 is the end of the text.
fn substring(text: &str, start: i64, end: i64) -> Result<String, String> {
    let length = text.chars().count();
    match (usize::try_from(start), if end == -1 { Ok(length) } else { usize::try_from(end) }) {
        (Ok(start), Ok(end)) if start <= end && end <= length => Ok(text.chars().take(end).skip(start).collect()),
        _ => Err(format!("a text of {length} characters has no part from {start} to {end}")),
    }
}
