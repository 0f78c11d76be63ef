//! The user's settings, under `florist`.

use std::time::Duration;

use serde_json::Value;

use crate::query::{self, Limits};

pub(super) const SECTION: &str = "florist";

pub(super) fn are_in(settings: &Value) -> bool {
    settings.get(SECTION).or(settings.get("query")).is_some()
}

/// What a query from the editor may use. A setting of 0 lifts its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct QuerySettings {
    pub(super) limits: Limits,
    /// In bytes.
    pub(super) output: Option<usize>,
}

impl Default for QuerySettings {
    fn default() -> QuerySettings {
        let limits = Limits { time: Some(Duration::from_secs(30)), memory: Some(1 << 30), answers: Some(1000) };
        QuerySettings { limits, output: Some(1 << 20) }
    }
}

impl QuerySettings {
    /// Clients send either the `florist` section or all settings.
    pub(super) fn with_settings(self, settings: &Value) -> Result<QuerySettings, String> {
        match &settings.get(SECTION).unwrap_or(settings)["query"] {
            query @ (Value::Object(_) | Value::Null) => self.with_values(query, "florist.query."),
            other => Err(format!("`florist.query` must be an object, not {other}")),
        }
    }

    /// With the limits that one call gives.
    pub(super) fn with_overrides(self, argument: &Value) -> Result<QuerySettings, String> {
        self.with_values(argument, "")
    }

    fn with_values(mut self, values: &Value, prefix: &str) -> Result<QuerySettings, String> {
        let number = |key: &str| match &values[key] {
            Value::Null => Ok(None),
            value => match value.as_f64().filter(|&number| number >= 0.0) {
                Some(number) => Ok(Some(number)),
                None => Err(format!("`{prefix}{key}` must be a number that is 0 or more, not {value}")),
            },
        };
        let count = |number: f64| (number > 0.0).then_some(number.ceil() as usize);
        let limits = &mut self.limits;
        limits.time = number("timeout")?.map_or(limits.time, query::seconds);
        limits.memory = number("memory")?.map_or(limits.memory, |size| count(size).and_then(query::mebibytes));
        limits.answers = number("maxAnswers")?.map_or(limits.answers, count);
        self.output = number("maxOutput")?.map_or(self.output, count);
        Ok(self)
    }
}
