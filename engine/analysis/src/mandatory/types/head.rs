//! Whether the body has narrowed each variable of the head to its declared type.

use florist_rules::Type;

use super::Inference;
use super::classes::{Class, Doubt, Id, Length};
use crate::mandatory::finding::Checked;

impl Inference<'_> {
    pub(super) fn keep_promises(&mut self) -> Checked<()> {
        for (variable, declared, site) in std::mem::take(&mut self.promised) {
            if !self.is_within(variable.0 as Id, &declared) {
                return self.too_wide(variable, &declared, &site).stop();
            }
            if let Some(doubt) = self.classes.doubt.take() {
                self.doubt(doubt, &site);
            }
        }
        Ok(())
    }

    /// The class started with the type's shape, so only the names can differ.
    fn is_within(&mut self, id: Id, declared: &Type) -> bool {
        let types = self.classes.types;
        match (self.classes.get(id).clone(), declared) {
            (_, Type::Exact(inner)) => self.is_within(id, inner),
            (Class::List(element, length), Type::List(declared)) => {
                length == Length::Zero || self.is_within(element, declared)
            }
            (Class::Tuple(items), Type::Tuple(declared)) => {
                items.iter().zip(declared).all(|(&item, declared)| self.is_within(item, declared))
            }
            (Class::Named(bounds), Type::Named(name, arguments)) => {
                if let Some(stray) = bounds.names().iter().find(|own| !types.is_subtype(own, name)) {
                    // The original lets a mixture of its built-in types pass for any of them.
                    let some_fit = bounds.values.iter().any(|value| types.is_subtype(value, name));
                    if !some_fit || !bounds.values.iter().all(|value| types.is_builtin(value)) {
                        return false;
                    }
                    self.classes.doubt = Some(Doubt::Stray { value: stray.clone(), declared: name.clone() });
                }
                let mut parameters = types.slots(name).into_iter().zip(arguments);
                parameters.all(|(slot, it)| bounds.parameter(types, &slot).is_none_or(|id| self.is_within(id, it)))
            }
            _ => true,
        }
    }
}
