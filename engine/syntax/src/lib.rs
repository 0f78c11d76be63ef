//! What every language's reader shares. It knows no language and does no input or output.

mod decode;
mod diagnostic;

pub use decode::decode;
pub use diagnostic::{Code, Diagnostic, Edit, Fix, Severity};
pub use rowan::GreenNode;
pub use text_size::{TextRange as Span, TextSize as Offset};
