//! Editor features, in plain offsets. Nothing here knows the protocol.

pub(crate) mod folding;
pub(crate) mod hover;
pub(crate) mod inlay_hints;
mod markup;
mod parsed;
pub(crate) mod selection;
mod signature;

pub(crate) use markup::Markup;
pub(crate) use parsed::{Check, Parsed};
