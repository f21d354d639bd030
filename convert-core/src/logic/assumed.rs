//! Bounds that a method assumes.

use super::boolean::False;

/// Ends the search for an impl of a bound that is assumed anyway.
///
/// Inside a method, the solver tries the impl of the method's bound in full before it prefers the
/// bound. So that impl first asks for `__Assumed = False`, which holds everywhere but there: the
/// bound implies this supertrait, and the solver does not look up a type of a trait that is assumed.
pub trait MayAssume<Call>: Sized {
    #[doc(hidden)]
    type __Assumed;
}

impl<S, Call> MayAssume<Call> for S {
    type __Assumed = False;
}
