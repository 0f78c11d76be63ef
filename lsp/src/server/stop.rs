//! Stops work in the pool when its request is cancelled.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// `$/cancelRequest` drops the handler, and this with it.
pub(super) struct StopOnDrop(pub(super) Arc<AtomicBool>);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}
