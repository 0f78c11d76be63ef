//! The solver, driven through Flora-2 text.

mod builtins;
mod control;
mod inheritance;
mod limits;
mod support;
mod waiting;
mod well_founded;
