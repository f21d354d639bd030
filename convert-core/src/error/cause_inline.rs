//! How a [`NestedError`] holds the failure of its part, where there is no allocator.

use super::cast::{CastError, RouteError};
use super::nested::NestedError;
use super::reason::CastReason;
use super::report::Erased;

pub struct Cause(CastError<Erased>);

impl Cause {
    #[inline]
    pub fn of(failure: impl RouteError) -> Self {
        Self(failure.erase())
    }

    #[inline]
    pub fn reason(&self) -> CastReason {
        self.0.reason()
    }

    pub fn detailed(&self) -> Option<&CastError<Erased>> {
        Some(&self.0)
    }

    pub fn read<T>(&self, read: impl FnOnce(&CastError<Erased>) -> T) -> T {
        read(&self.0)
    }

    /// Only `cast_all` finds later failures, and it needs an allocator.
    pub fn follow_with(&mut self, _: NestedError) {}
}
