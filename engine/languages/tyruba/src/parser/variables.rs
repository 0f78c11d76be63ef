//! Numbering the variables of a statement.

use florist_rules::{Name, Occurrence, Variable};
use florist_syntax::Span;
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub(super) struct Variables {
    count: u32,
    in_scope: FxHashMap<Name, Variable>,
    /// Of named variables.
    pub(super) occurrences: Vec<Occurrence>,
}

/// What a name meant outside a quantifier.
pub(super) struct Hidden(Name, Option<Variable>);

impl Variables {
    pub(super) fn fresh(&mut self) -> Variable {
        self.count += 1;
        Variable(self.count - 1)
    }

    pub(super) fn occurrence(&mut self, name: Name, span: Span) -> Variable {
        if name == "?" {
            return self.fresh();
        }
        let variable = self.in_scope.get(&name).copied().unwrap_or_else(|| self.fresh());
        self.in_scope.insert(name.clone(), variable);
        self.occurrences.push(Occurrence { name, span, variable });
        variable
    }

    pub(super) fn hide(&mut self, name: Name) -> Hidden {
        let outer = self.in_scope.remove(&name);
        Hidden(name, outer)
    }

    pub(super) fn reveal(&mut self, Hidden(name, outer): Hidden) {
        match outer {
            Some(variable) => self.in_scope.insert(name, variable),
            None => self.in_scope.remove(&name),
        };
    }

    /// In order of first occurrence.
    pub(super) fn named(&self) -> Vec<(Name, Variable)> {
        let mut seen = FxHashSet::default();
        self.occurrences.iter().filter(|it| seen.insert(it.variable)).map(|it| (it.name.clone(), it.variable)).collect()
    }
}
