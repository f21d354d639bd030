//! The operator that leads all others toward one end, found in one cheap pass over a list.
//!
//! An operator for exactly that end is the most specific there can be. So is the only one that a
//! step joins to it. Where neither is certain, the rule set must rank.

use core::marker::PhantomData;

use super::optional::{Mapped, Unwrapped, Wrapped};
use super::vertex::Vertex;
use crate::branches::IfLead;
use crate::logic::boolean::{Bool, False, True};

/// `()` if no operator is joined to the end, one of the four types below, or the lead between the
/// contents of `Option`s, as [`Mapped`], [`Wrapped`] or [`Unwrapped`].
pub trait Lead {
    type IsEmpty: Bool;
    type With<Other: Lead>: Lead;
    type WithExact<O>: Lead;
    type WithInexact: Lead;
    type WithWidened<O, S>: Lead;
}

/// A lead that is computed only when it is needed.
pub trait LazyLead {
    type Of: Lead;
}

/// The lead among the operators of both ends.
pub type LeadBetween<Source, Target> =
    <<Source as Vertex>::LeadTo<Target> as Lead>::With<<Target as Vertex>::LeadFrom<Source>>;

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
    ($([$($generics:tt)*] $lead:ty, empty $empty:ty => $with:ty, $exact:ty, $inexact:ty, $widened:ty;)*) => {$(
        impl<$($generics)*> Lead for $lead {
            type IsEmpty = $empty;
            type With<Other: Lead> = $with;
            type WithExact<O> = $exact;
            type WithInexact = $inexact;
            type WithWidened<O, S> = $widened;
        }
    )*};
}

leads! {
    [] (), empty True => Other, Exact<O>, Inexact, Widened<O, S>;
    [A] Exact<A>, empty False => Other::WithExact<A>, Contested, Self, Self;
    [A, B] Widened<A, B>, empty False => Other::WithWidened<A, B>, Exact<O>, Inexact, Inexact;
    [] Inexact, empty False => Other::WithInexact, Exact<O>, Self, Self;
    [] Contested, empty False => Self, Self, Self, Self;
    [L] Mapped<L>, empty False => Alone<Self, Other>, Contested, Contested, Contested;
    [L] Wrapped<L>, empty False => Alone<Self, Other>, Contested, Contested, Contested;
    [L] Unwrapped<L>, empty False => Alone<Self, Other>, Contested, Contested, Contested;
}

/// The lead `L`, unless the other end has one too.
type Alone<L, Other> = IfLead<<Other as Lead>::IsEmpty, L, Contested>;

impl LazyLead for () {
    type Of = ();
}
