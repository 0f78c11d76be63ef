//! Durations. Months have no fixed length, so they are counted apart from the rest.

use florist_rules::Term;

use super::Outcome;
use super::conversion::make;
use super::datum::{Datum, Number};
use crate::dialect::Dialect;

/// In nanoseconds, as all lengths of time here are.
pub(super) const SECOND: i128 = 1_000_000_000;
pub(super) const MINUTE: i128 = 60 * SECOND;
pub(super) const HOUR: i128 = 60 * MINUTE;
pub(super) const DAY: i128 = 24 * HOUR;
const MEAN_MONTH: i128 = 2_629_746 * SECOND;

const FIELDS: [&str; 6] = ["year", "month", "day", "hour", "minute", "second"];

pub(super) struct Duration<'a> {
    fields: Vec<&'a str>,
    pub(super) months: i128,
    pub(super) rest: i128,
}

impl<'a> Duration<'a> {
    pub(super) fn of(datum: Datum<'a>) -> Option<Duration<'a>> {
        let (Some("duration"), text) = datum.literal()? else { return None };
        let sign = if text.starts_with('-') { -1 } else { 1 };
        let fields: Vec<&str> =
            text.split(['-', 'P', 'Y', 'M', 'D', 'T', 'H', 'S']).filter(|it| !it.is_empty()).collect();
        let [years, months, days, hours, minutes, seconds] = fields[..] else { return None };
        let count = |field: &str| field.parse::<u64>().ok().map(i128::from);
        let rest = count(days)? * DAY + count(hours)? * HOUR + count(minutes)? * MINUTE + read_seconds(seconds)?;
        Some(Duration { months: sign * (12 * count(years)? + count(months)?), rest: sign * rest, fields })
    }

    pub(super) fn argument(datum: Datum<'a>) -> Result<Duration<'a>, String> {
        Duration::of(datum).ok_or_else(|| datum.expected("a duration"))
    }

    pub(super) fn mean_length(&self) -> i128 {
        self.months * MEAN_MONTH + self.rest
    }

    pub(super) fn method(&self, method: &str, arguments: &[Datum<'_>], dialect: Dialect) -> Outcome {
        match (method, arguments) {
            ("add" | "minus", &[other]) => {
                let (other, sign) = (Duration::argument(other)?, if method == "add" { 1 } else { -1 });
                duration(self.months + sign * other.months, self.rest + sign * other.rest, dialect)
            }
            _ => Ok(FIELDS.iter().position(|name| *name == method).and_then(|index| field(self.fields[index]))),
        }
    }
}

pub(super) fn field(digits: &str) -> Option<Term> {
    Number::parse(digits, "number").map(Number::into_term)
}

pub(super) fn duration(months: i128, rest: i128, dialect: Dialect) -> Outcome {
    if months.signum() * rest.signum() < 0 {
        return Err("the result would have months and days of opposite signs, which no duration can".to_owned());
    }
    let sign = if months < 0 || rest < 0 { "-" } else { "" };
    let (months, rest) = (months.abs(), rest.abs());
    let date = format!("{}Y{}M{}D", months / 12, months % 12, rest / DAY);
    let time = format!("{}H{}M{}S", rest % DAY / HOUR, rest % HOUR / MINUTE, write_seconds(rest % MINUTE));
    make("duration", &format!("{sign}P{date}T{time}"), dialect)
}

pub(super) fn read_seconds(text: &str) -> Option<i128> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    Some(i128::from(whole.parse::<u64>().ok()?) * SECOND + format!("{fraction:0<9.9}").parse::<i128>().ok()?)
}

pub(super) fn write_seconds(length: i128) -> String {
    format!("{}.{:09}", length / SECOND, length % SECOND)
}
