//! Dates, times of day, and both together.

use std::cmp::Ordering;

use chrono::{Datelike, Months, NaiveDate};
use florist_rules::Term;

use super::conversion::{self, make};
use super::datum::Datum;
use super::duration::{DAY, Duration, HOUR, MINUTE, duration, field, read_seconds, write_seconds};
use super::{Outcome, holds};
use crate::dialect::Dialect;

const WEEKDAYS: [&str; 7] = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const TOO_FAR: &str = "the date lies more than 262,000 years away";

/// A literal's canonical text, in its parts. One that it lacks is empty.
#[derive(Clone, Copy)]
pub(super) struct Moment<'a> {
    type_name: &'static str,
    date: &'a str,
    time: &'a str,
    zone: &'a str,
}

impl<'a> Moment<'a> {
    pub(super) fn of(datum: Datum<'a>) -> Option<Moment<'a>> {
        let (Some(type_name @ ("date" | "time" | "dateTime")), text) = datum.literal()? else { return None };
        let zone_length = match text.as_bytes() {
            [.., b'Z'] => 1,
            [.., b'+' | b'-', _, _, b':', _, _] => 6,
            _ => 0,
        };
        let (text, zone) = text.split_at_checked(text.len() - zone_length)?;
        let (date, time) = if type_name == "time" { ("", text) } else { text.split_once('T').unwrap_or((text, "")) };
        Some(Moment { type_name, date, time, zone })
    }

    pub(super) fn method(self, method: &str, arguments: &[Datum<'_>], dialect: Dialect) -> Outcome {
        let Moment { type_name, date, time, zone } = self;
        match (method, arguments, type_name) {
            ("islocaltime", [], _) => holds(zone.is_empty()),
            ("date", [], "dateTime") => make("date", &format!("{date}{zone}"), dialect),
            ("time", [], "dateTime") => make("time", &format!("{time}{zone}"), dialect),
            ("toDateTime", _, "date" | "time") => self.completed(arguments, dialect),
            ("add", &[length], _) => {
                let length = Duration::argument(length)?;
                self.at(self.after_months(length.months)? + length.rest, zone, dialect)
            }
            ("minus", &[other], _) => match Moment::of(other).filter(|other| self.is_comparable(other)) {
                Some(other) => self.since(other, dialect),
                None => Err(other.expected(if date.is_empty() { "a time" } else { "a date" })),
            },
            ("localtime", [], _) => self.at(self.clock()? + self.offset(), "", dialect),
            ("toUTC", &[hours, minutes], _) => {
                let (hours, minutes) = (i128::from(hours.integer()?), i128::from(minutes.integer()?));
                let sign = if hours < 0 || minutes < 0 { '-' } else { '+' };
                let zone = format!("{sign}{}:{}", hours.abs(), minutes.abs());
                let zone = if (hours, minutes) == (0, 0) { "Z" } else { &zone };
                self.at(self.clock()? - Moment { zone, ..self }.offset(), zone, dialect)
            }
            ("weekday" | "weeknum" | "weekstart" | "weekend", [], "date" | "dateTime") => self.week(method, dialect),
            _ => Ok(self.component(method)),
        }
    }

    fn component(self, name: &str) -> Option<Term> {
        let of_date = |index| field(self.date.trim_start_matches('-').split('-').nth(index)?);
        let of_time = |index| field(self.time.split(':').nth(index)?);
        let of_zone = |value: i128| i64::try_from(value).ok().map(Term::Integer);
        match name {
            "dateSign" if !self.date.is_empty() => Some(Term::Integer(if self.date.starts_with('-') { -1 } else { 1 })),
            "year" => of_date(0),
            "month" => of_date(1),
            "day" => of_date(2),
            "hour" => of_time(0),
            "minute" => of_time(1),
            "second" => of_time(2),
            "zoneSign" => of_zone(if self.zone.starts_with('-') { -1 } else { (!self.zone.is_empty()).into() }),
            "zoneHour" => of_zone(self.offset().abs() / HOUR),
            "zoneMinute" => of_zone(self.offset().abs() % HOUR / MINUTE),
            _ => None,
        }
    }

    /// A date with the time that the arguments give, or a time with their date.
    fn completed(self, arguments: &[Datum<'_>], dialect: Dialect) -> Outcome {
        let lacks_time = self.time.is_empty();
        let (missing, zone) = match arguments {
            &[other] => match Moment::of(other) {
                Some(other @ Moment { type_name: "time", .. }) if lacks_time => (other.time.to_owned(), other.zone),
                Some(other @ Moment { type_name: "date", .. }) if !lacks_time => (other.date.to_owned(), other.zone),
                _ => return Err(other.expected(if lacks_time { "a time" } else { "a date" })),
            },
            _ if lacks_time => (conversion::time(arguments)?, ""),
            _ => (conversion::date(arguments)?, ""),
        };
        let (date, time) = if lacks_time { (self.date, &*missing) } else { (&*missing, self.time) };
        make("dateTime", &format!("{date}T{time}{}", if self.zone.is_empty() { zone } else { self.zone }), dialect)
    }

    /// Weeks start on Sunday, and the first is the one that holds 1 January.
    fn week(self, method: &str, dialect: Dialect) -> Outcome {
        let day = self.day()?;
        let weekday = day.weekday().num_days_from_sunday();
        match method {
            "weekday" => Ok(Some(Term::symbol(WEEKDAYS[weekday as usize]))),
            "weeknum" => Ok(Some(Term::Integer(((day.ordinal0() + 6 - weekday) / 7 + 1).into()))),
            "weekstart" => self.at(self.clock()? - i128::from(weekday) * DAY, self.zone, dialect),
            _ => self.at(self.clock()? + i128::from(6 - weekday) * DAY, self.zone, dialect),
        }
    }

    fn is_comparable(&self, other: &Moment<'_>) -> bool {
        self.date.is_empty() == other.date.is_empty()
    }

    pub(super) fn compare(self, other: &Moment<'_>) -> Result<Option<Ordering>, String> {
        let order = (self.clock()? - self.offset()).cmp(&(other.clock()? - other.offset()));
        Ok(self.is_comparable(other).then_some(order))
    }

    /// As many whole months as fit, then the rest. Zones play no part, as in ErgoAI.
    fn since(self, other: Moment<'_>, dialect: Dialect) -> Outcome {
        let (sign, early, late) = if other.clock()? <= self.clock()? { (1, other, self) } else { (-1, self, other) };
        let month = |day: NaiveDate| i128::from(day.year()) * 12 + i128::from(day.month());
        let mut months = month(late.day()?) - month(early.day()?);
        months -= i128::from(early.after_months(months)? > late.clock()?);
        duration(sign * months, sign * (late.clock()? - early.after_months(months)?), dialect)
    }

    /// A time of day is put on an arbitrary date.
    fn day(self) -> Result<NaiveDate, String> {
        let mut fields = self.date.rsplitn(3, '-');
        let (Some(day), Some(month), Some(year)) = (fields.next(), fields.next(), fields.next()) else {
            return Ok(NaiveDate::default());
        };
        let day = || NaiveDate::from_ymd_opt(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?);
        day().ok_or_else(|| format!("the calendar has no day `{}`", self.date))
    }

    fn offset(self) -> i128 {
        let length = time_of_day(self.zone.get(1..).unwrap_or_default());
        if self.zone.starts_with('-') { -length } else { length }
    }

    /// The date and time as written, counted from the start of the era.
    fn clock(self) -> Result<i128, String> {
        self.after_months(0)
    }

    /// A day that the month lacks becomes its last.
    fn after_months(self, months: i128) -> Result<i128, String> {
        let (day, count) = (self.day()?, Months::new(months.abs().try_into().map_err(|_| TOO_FAR)?));
        let day = if months < 0 { day.checked_sub_months(count) } else { day.checked_add_months(count) };
        Ok(i128::from(day.ok_or(TOO_FAR)?.num_days_from_ce()) * DAY + time_of_day(self.time))
    }

    /// The value of this type that shows a clock.
    fn at(self, clock: i128, zone: &str, dialect: Dialect) -> Outcome {
        let day = clock.div_euclid(DAY).try_into().ok().and_then(NaiveDate::from_num_days_from_ce_opt);
        let (day, time) = (day.ok_or(TOO_FAR)?, clock.rem_euclid(DAY));
        let date = format!("{}-{}-{}", day.year(), day.month(), day.day());
        let time = format!("{}:{}:{}", time / HOUR, time % HOUR / MINUTE, write_seconds(time % MINUTE));
        let text = match self.type_name {
            "date" => date,
            "time" => time,
            _ => format!("{date}T{time}"),
        };
        make(self.type_name, &(text + zone), dialect)
    }
}

/// Of hours, minutes and seconds, as far as the text has them.
fn time_of_day(text: &str) -> i128 {
    text.split(':').zip([3600, 60, 1]).map(|(field, seconds)| read_seconds(field).unwrap_or(0) * seconds).sum()
}
