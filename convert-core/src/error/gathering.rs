//! The failures of the fields of one mapping or tuple.

use super::nested::NestedError;

/// The failures so far. It stays empty unless the cast goes on after a failure.
pub struct Failures(Option<NestedError>);

impl Failures {
    pub const NEW: Self = Self(None);

    #[cold]
    pub(crate) fn remember(&mut self, error: NestedError) {
        match &mut self.0 {
            Some(first) => first.cause.follow_with(error),
            None => self.0 = Some(error),
        }
    }

    /// All that was remembered, in order.
    #[inline]
    pub fn into_error(self) -> NestedError {
        self.0.unwrap_or_else(|| unreachable!("a field without a value has left its failure"))
    }
}
