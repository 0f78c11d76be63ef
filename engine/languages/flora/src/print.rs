//! Values as Flora-2 prints them.

use florist_rules::{Style, Value};

use crate::state::State;

pub(crate) fn print(value: &Value<'_>, _style: Style, _state: &State) -> String {
    format!("{:?}", value.nodes)
}
