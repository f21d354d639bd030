//! Letting a trait imply a bound on another type than `Self`.

/// As a supertrait, `Implies<X, __Of: Bound>` gives `X: Bound` to all who have the trait. A `where`
/// clause would ask it of them.
pub trait Implies<X>: Mentions<X, __Of = X> {}

impl<S, X> Implies<X> for S {}

pub trait Mentions<X> {
    #[doc(hidden)]
    type __Of;
}

impl<S, X> Mentions<X> for S {
    type __Of = X;
}
