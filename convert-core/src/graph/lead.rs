//! The operator that leads all others toward one end, found in one cheap pass over a list.
//!
//! An operator for exactly that end is the most specific there can be. So is the only one that a
//! step joins to it. Where neither is certain, the rule set must rank.

use core::marker::PhantomData;

/// `()` if no operator is joined to the end, and else one of the four types below.
pub trait Lead {
    type With<Other: Lead>: Lead;
    type WithExact<O>: Lead;
    type WithInexact: Lead;
    type WithWidened<O, S>: Lead;
}

/// The operator `O` is for exactly that end, and no other is.
pub struct Exact<O>(PhantomData<O>);
/// Only `O` is joined to the end, by the lossless step `S` between numbers.
pub struct Widened<O, S>(PhantomData<(O, S)>);
/// Some are joined to it, and none exactly.
pub struct Inexact;
/// Several may be exact, or the list is not all that counts.
pub struct Contested;

/// Each row gives the lead of two lists together: in general, and with each kind of other.
macro_rules! leads {
    ($([$($generics:tt)*] $lead:ty => $with:ty, $exact:ty, $inexact:ty, $widened:ty;)*) => {$(
        impl<$($generics)*> Lead for $lead {
            type With<Other: Lead> = $with;
            type WithExact<O> = $exact;
            type WithInexact = $inexact;
            type WithWidened<O, S> = $widened;
        }
    )*};
}

leads! {
    [] () => Other, Exact<O>, Inexact, Widened<O, S>;
    [A] Exact<A> => Other::WithExact<A>, Contested, Self, Self;
    [A, B] Widened<A, B> => Other::WithWidened<A, B>, Exact<O>, Inexact, Inexact;
    [] Inexact => Other::WithInexact, Exact<O>, Self, Self;
    [] Contested => Self, Self, Self, Self;
}
