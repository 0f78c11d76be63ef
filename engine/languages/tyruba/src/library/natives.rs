//! The functions on strings that `rules.rub` calls. Each takes a tuple, whose first item is the subject.

use florist_rules::{Node, NodeId, Term, Value};

use crate::{print, regexp};

/// In bytes. A limit on memory strikes only after a string has been made.
const LONGEST_STRING: usize = 1 << 28;

pub(crate) fn native(name: &str, argument: &Value<'_>) -> Result<Option<Term>, String> {
    let items: Vec<NodeId> = print::applied(argument, 0, Term::TUPLE).into_iter().flatten().collect();
    if argument.nodes.iter().any(|node| matches!(node, Node::Variable(_))) {
        return Err("an argument that must be bound has no value".to_owned());
    }
    let texts: Vec<String> = items.iter().map(|&item| print::text_of(argument, item)).collect();
    let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
    let pair = |(front, back): (&str, &str)| Term::tuple([Term::symbol(front), Term::symbol(back)]);
    let holds = |holds: bool| holds.then(|| Term::tuple([]));
    Ok(match (name, &texts[..]) {
        ("join", parts) => {
            fits(parts.iter().map(|part| part.len()).sum())?;
            Some(Term::symbol(parts.concat()))
        }
        ("without_prefix", [whole, prefix]) => whole.strip_prefix(prefix).map(Term::symbol),
        ("without_suffix", [whole, suffix]) => whole.strip_suffix(suffix).map(Term::symbol),
        ("length", [text]) => Some(Term::Integer(text.encode_utf16().count() as i64)),
        ("split_at", [text, index]) => index.parse().ok().and_then(|index| split_at(text, index)).map(pair),
        ("split_at_last", [text, separator]) => Some(pair(text.rsplit_once(separator).unwrap_or(("", text)))),
        ("contains", [text, part]) => holds(text.contains(part)),
        ("replace", [text, old, new]) => {
            fits(text.matches(old).count().saturating_mul(new.len()))?;
            Some(Term::symbol(text.replace(old, new)))
        }
        ("repeat", [text, count]) => match count.parse::<usize>() {
            Ok(count) => fits(text.len().saturating_mul(count)).map(|()| Some(Term::symbol(text.repeat(count))))?,
            Err(_) => None,
        },
        ("lower", [text]) => Some(Term::symbol(text.to_lowercase())),
        ("upper", [text]) => Some(Term::symbol(text.to_uppercase())),
        ("lower_first", [text]) => change_first(text, str::to_lowercase),
        ("upper_first", [text]) => change_first(text, str::to_uppercase),
        ("matches", [text, source]) => holds(regexp::matches(source, text)?),
        ("hash", [text]) => Some(Term::Integer(hash(&argument.nodes[items[0]], text).into())),
        ("separator", []) => Some(Term::symbol(std::path::MAIN_SEPARATOR_STR)),
        _ => return Err(format!("there is no function `{name}`")),
    })
}

fn fits(length: usize) -> Result<(), String> {
    if length <= LONGEST_STRING {
        Ok(())
    } else {
        Err(format!("the string would be longer than {} MiB", LONGEST_STRING >> 20))
    }
}

/// The index counts UTF-16 units. There is no split inside a character.
fn split_at(text: &str, mut index: usize) -> Option<(&str, &str)> {
    let mut characters = text.chars();
    while index > 0 {
        index = index.checked_sub(characters.next()?.len_utf16())?;
    }
    Some(text.split_at(text.len() - characters.as_str().len()))
}

fn change_first(text: &str, change: fn(&str) -> String) -> Option<Term> {
    let (first, rest) = text.split_at(text.chars().next()?.len_utf8());
    Some(Term::symbol(change(first) + rest))
}

fn hash(node: &Node<'_>, text: &str) -> i32 {
    match *node {
        Node::Integer(value) => value as i32,
        Node::Float(value) => (value as f32).to_bits().cast_signed(),
        _ => text.encode_utf16().fold(0, |hash: i32, unit| hash.wrapping_mul(31).wrapping_add(unit.into())),
    }
}
