//! Editor features, in plain offsets. Nothing here knows the protocol.

pub(crate) mod fixes;
pub(crate) mod hover;
mod markup;

pub(crate) use markup::Markup;
