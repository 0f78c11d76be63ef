//! The tree of an open document, which is brought up to date only when a request needs it.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use florist_grammars::Grammar;
use ropey::Rope;

use crate::features::{Check, Parsed};

/// A clone belongs to the version of the document that it was made from.
#[derive(Clone, Default)]
pub(super) struct KeptTree {
    /// Of whichever version was parsed last.
    latest: Arc<Mutex<Option<Arc<Parsed>>>>,
    is_outdated: Arc<AtomicBool>,
}

impl KeptTree {
    /// Tells the work on the versions so far to stop, and does not wait for it.
    pub(super) fn outdate(&mut self) {
        std::mem::take(&mut self.is_outdated).store(true, Ordering::Relaxed);
    }

    pub(super) fn is_outdated(&self) -> bool {
        self.is_outdated.load(Ordering::Relaxed)
    }

    /// Requests take turns, so that each starts from the tree of the one before. `None` if the check stops it.
    pub(super) fn parse(&self, grammar: &'static Grammar, text: &Rope, check: Check<'_>) -> Option<Arc<Parsed>> {
        let mut latest = self.latest.lock().unwrap_or_else(PoisonError::into_inner);
        if check() == ControlFlow::Break(()) {
            return None;
        }
        let parsed = Parsed::new(grammar, text.into(), latest.as_deref(), check)?;
        Some(latest.insert(Arc::new(parsed)).clone())
    }
}
