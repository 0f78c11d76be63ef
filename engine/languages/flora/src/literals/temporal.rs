//! The lexical forms of dates, times and durations. Each function gives the canonical form of a text that has one.
//!
//! They are looser than XML Schema's: a field may lack its leading zeros, and a `dateTime` its time.

use std::fmt::Write;

pub(super) fn date(text: &str) -> Option<String> {
    let mut rest = Fields(text.trim());
    Some(rest.date()? + &rest.zone()?)
}

pub(super) fn time(text: &str) -> Option<String> {
    let mut rest = Fields(text.trim());
    Some(rest.time()? + &rest.zone()?)
}

pub(super) fn date_time(text: &str) -> Option<String> {
    let mut rest = Fields(text.trim());
    let date = rest.date()?;
    let time = if rest.eat('T') || rest.eat(' ') { rest.time()? } else { "00:00:00".to_owned() };
    Some(format!("{date}T{time}{}", rest.zone()?))
}

pub(super) fn duration(text: &str) -> Option<String> {
    let mut rest = Fields(text.trim());
    let mut canonical = if rest.eat('-') { "-P" } else { "P" }.to_owned();
    rest.expect('P')?;
    let (date, time) = rest.0.split_once('T').unwrap_or((rest.0, ""));
    for (part, units, end) in [(date, "YMD", "T"), (time, "HMS", "")] {
        let mut rest = Fields(part);
        for unit in units.chars() {
            let (amount, fraction) = rest.amount(unit).unwrap_or_default();
            let width = if unit == 'Y' { 4 } else { 2 };
            write!(canonical, "{amount:0width$}{fraction}{unit}").ok()?;
        }
        rest.0.is_empty().then(|| canonical.push_str(end))?;
    }
    Some(canonical)
}

#[derive(Clone, Copy)]
struct Fields<'a>(&'a str);

impl<'a> Fields<'a> {
    fn date(&mut self) -> Option<String> {
        let sign = if self.eat('-') { "-" } else { "" };
        let year = self.number(u64::MAX)?;
        self.expect('-')?;
        let month = self.number(12).filter(|month| *month > 0)?;
        self.expect('-')?;
        let day = self.number(31).filter(|day| *day > 0)?;
        Some(format!("{sign}{year:04}-{month:02}-{day:02}"))
    }

    fn time(&mut self) -> Option<String> {
        let hours_and_minutes = self.hours_and_minutes()?;
        self.expect(':')?;
        Some(format!("{hours_and_minutes}:{:02}{}", self.number(60)?, self.fraction()))
    }

    /// The time zone, if any, which must end the text.
    fn zone(&mut self) -> Option<String> {
        let zone = match ['Z', '+', '-'].into_iter().find(|sign| self.eat(*sign)) {
            Some('Z') => "Z".to_owned(),
            Some(sign) => format!("{sign}{}", self.hours_and_minutes()?),
            None => String::new(),
        };
        self.0.is_empty().then_some(zone)
    }

    fn hours_and_minutes(&mut self) -> Option<String> {
        let hours = self.number(24)?;
        self.expect(':')?;
        Some(format!("{hours:02}:{:02}", self.number(59)?))
    }

    /// Moves on only if the next amount has this unit.
    fn amount(&mut self, unit: char) -> Option<(u64, &'a str)> {
        let mut rest = *self;
        let amount = (rest.number(u64::MAX)?, if unit == 'S' { rest.fraction() } else { "" });
        rest.expect(unit)?;
        *self = rest;
        Some(amount)
    }

    /// With its point, and without the zeros at its end.
    fn fraction(&mut self) -> &'a str {
        let digits = self.0.strip_prefix('.').map_or(0, |rest| rest.bytes().take_while(u8::is_ascii_digit).count());
        let (fraction, rest) = self.0.split_at(if digits == 0 { 0 } else { digits + 1 });
        self.0 = rest;
        fraction.trim_end_matches('0').trim_end_matches('.')
    }

    fn number(&mut self, highest: u64) -> Option<u64> {
        let (digits, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        self.0 = rest;
        digits.parse().ok().filter(|number| *number <= highest)
    }

    fn eat(&mut self, mark: char) -> bool {
        self.expect(mark).is_some()
    }

    fn expect(&mut self, mark: char) -> Option<()> {
        self.0 = self.0.strip_prefix(mark)?;
        Some(())
    }
}
