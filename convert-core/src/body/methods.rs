//! The bodies of the inherent methods.
//!
//! Every derive has three, and the compiler checks a call to one of these functions faster than a
//! call to the trait's method.

use crate::{Explicit, Implicit, TryExplicit};

#[inline]
pub fn convert<S: Implicit<T>, T>(source: S) -> T {
    source.__convert()
}

#[inline]
pub fn cast<S: Explicit<T>, T>(source: S) -> T {
    source.__cast()
}

#[inline]
pub fn try_cast<S: TryExplicit<T>, T>(source: S) -> Result<T, S::Error> {
    source.__try_cast()
}
