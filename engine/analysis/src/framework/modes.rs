//! Chooses among the declared modes of a predicate.

use florist_rules::{Binding, Mode};

/// Of the modes that admit the call, the one that promises the fewest answers, and then the closest.
pub(crate) fn best_mode<'a>(modes: &'a [Mode], call: &[Binding]) -> Option<&'a Mode> {
    let free = |mode: &Mode| mode.bindings.iter().filter(|&&binding| binding == Binding::Free).count();
    modes.iter().filter(|mode| mode.admits(call)).min_by_key(|mode| (mode.determinism.can_repeat, free(mode)))
}
