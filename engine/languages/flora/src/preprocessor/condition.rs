//! The C-like expressions of `#if` and `#elif`.

use std::cmp::Ordering;

use florist_syntax::NESTING_LIMIT;

use super::Settings;
use super::commands::{expanded, is_defined, split_word};

/// From the loosest to the tightest.
const LEVELS: &[&[&str]] =
    &[&["||"], &["&&"], &["|"], &["^"], &["&"], &["==", "!="], &["<=", ">=", "<", ">"], &["+", "-"], &["*", "/", "%"]];

/// As in GPP, text that is no number counts as true, and compares as text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Value<'a> {
    Number(i64),
    Text(&'a str),
}

pub(super) fn holds(settings: &Settings, condition: &str, file_exists: &dyn Fn(&str) -> bool) -> Result<bool, String> {
    let text = expanded(settings, &answer_tests(settings, condition, file_exists))?;
    let mut reader = Reader { rest: &text, depth: 0 };
    match reader.expression(0) {
        Some(value) if reader.rest.trim().is_empty() => Ok(value.is_true()),
        _ => Err("expected a condition that has a value, such as `defined(NAME) && LIMIT > 2`".to_owned()),
    }
}

/// Puts 1 or 0 for each `defined(...)` and `exists(...)`, whose arguments macros must leave alone.
fn answer_tests(settings: &Settings, mut rest: &str, file_exists: &dyn Fn(&str) -> bool) -> String {
    let mut text = String::new();
    while let Some(first) = rest.chars().next() {
        let (word, after) = split_word(rest);
        let argument = || match after.trim_start().strip_prefix('(') {
            Some(inside) => inside.split_once(')'),
            None => Some(split_word(after.trim_start())),
        };
        if matches!(word, "defined" | "exists")
            && let Some((name, after)) = argument()
        {
            let name = name.trim().trim_matches('"');
            let holds = if word == "defined" { is_defined(settings, name) } else { file_exists(name) };
            text.push(if holds { '1' } else { '0' });
            rest = after;
        } else {
            let (piece, after) = rest.split_at(word.len().max(first.len_utf8()));
            text.push_str(piece);
            rest = after;
        }
    }
    text
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn expression(&mut self, loosest: usize) -> Option<Value<'a>> {
        self.depth += 1;
        let mut left = (self.depth < NESTING_LIMIT).then(|| self.operand())??;
        while let Some((level, operator)) = self.operator().filter(|(level, _)| *level >= loosest) {
            self.eat(operator);
            left = Value::Number(apply(operator, left, self.expression(level + 1)?)?);
        }
        self.depth -= 1;
        Some(left)
    }

    fn operator(&self) -> Option<(usize, &'static str)> {
        let mut operators =
            LEVELS.iter().enumerate().flat_map(|(level, names)| names.iter().map(move |name| (level, *name)));
        operators.find(|(_, name)| self.rest.trim_start().starts_with(name))
    }

    fn operand(&mut self) -> Option<Value<'a>> {
        if self.eat("(") {
            let value = self.expression(0)?;
            return self.eat(")").then_some(value);
        }
        if self.eat("!") {
            return Some(Value::Number(i64::from(!self.expression(LEVELS.len())?.is_true())));
        }
        if self.eat("-") {
            return apply("-", Value::Number(0), self.expression(LEVELS.len())?).map(Value::Number);
        }
        let text = self.rest.trim_start();
        let (word, rest) = match text.chars().next()? {
            mark @ ('"' | '\'') => text[1..].split_once(mark)?,
            _ => Some(split_word(text)).filter(|(word, _)| !word.is_empty())?,
        };
        self.rest = rest;
        Some(word.parse().map_or(Value::Text(word), Value::Number))
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }
}

impl Value<'_> {
    fn is_true(self) -> bool {
        self != Value::Number(0)
    }
}

fn apply(operator: &str, left: Value<'_>, right: Value<'_>) -> Option<i64> {
    let order = left.cmp(&right);
    let truth = match (operator, left, right) {
        ("||", ..) => left.is_true() || right.is_true(),
        ("&&", ..) => left.is_true() && right.is_true(),
        ("==", ..) => order == Ordering::Equal,
        ("!=", ..) => order != Ordering::Equal,
        ("<", ..) => order.is_lt(),
        ("<=", ..) => order.is_le(),
        (">", ..) => order.is_gt(),
        (">=", ..) => order.is_ge(),
        (_, Value::Number(left), Value::Number(right)) => {
            return match operator {
                "|" => Some(left | right),
                "^" => Some(left ^ right),
                "&" => Some(left & right),
                "+" => left.checked_add(right),
                "-" => left.checked_sub(right),
                "*" => left.checked_mul(right),
                "/" => left.checked_div(right),
                _ => left.checked_rem(right),
            };
        }
        _ => return None,
    };
    Some(i64::from(truth))
}
