//! Editor features, in plain offsets. Nothing here knows the protocol.

pub(crate) mod folding;
pub(crate) mod hover;
mod markup;
mod parsed;
pub(crate) mod selection;

pub(crate) use markup::Markup;
pub(crate) use parsed::{Check, Parsed};
