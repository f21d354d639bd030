//! The verdict on a way. The impls for each way are in [`ways`](super::ways).

use super::verdict::{Proceed, Verdict};
use crate::diagnostics::words::{
    AConversion, as_a_slice, as_it_is, as_the_named_type, as_the_same_map, by_a_bound, by_copy,
    directly, into_a_chain, into_an_option, item_by_item, lent_value_by_value, of_contents,
    out_of_a_chain, out_of_an_option, the_first, the_next, value_by_value, within_an_option,
};

/// The verdict on converting `S` to `T` in this way, for the [`Request`](super::site::Request) `R`.
pub trait Plan<S, T, R> {
    type Verdict: Verdict;
}

impl<R> Plan<(), (), R> for () {
    type Verdict = Proceed<()>;
}

impl<A, B, Items, Targets, R, First, Rest, OnFirst: Verdict, OnRest: Verdict>
    Plan<(A, Items), (B, Targets), R> for (First, Rest)
where
    First: Plan<A, B, R, Verdict = OnFirst>,
    Rest: Plan<Items, Targets, R, Verdict = OnRest>,
{
    type Verdict = OnFirst::Before<OnRest>;
}

/// A way that inference has found in full.
///
/// The trait solver remembers a bound across functions only if nothing in it is left to infer. So
/// all the work hangs on `Then`, which is stuck until that is so, and is then done once a crate.
pub trait Inferred {
    type Then<X>;
}

macro_rules! inferred {
    ($($leaf:ty),*; $($wrapper:ident),*) => {
        $(impl Inferred for $leaf {
            type Then<X> = X;
        })*

        $(impl<Inner: Inferred> Inferred for $wrapper<Inner> {
            type Then<X> = Inner::Then<X>;
        })*
    };
}

inferred!(
    (), as_it_is, by_copy, as_the_same_map, as_a_slice, the_first;
    within_an_option, into_an_option, out_of_an_option, directly, item_by_item, value_by_value,
    lent_value_by_value, as_the_named_type, into_a_chain, out_of_a_chain, the_next
);

impl<Call, Position: Inferred> Inferred for by_a_bound<Call, Position> {
    type Then<X> = Position::Then<X>;
}

impl<How: Inferred> Inferred for AConversion<of_contents<How>> {
    type Then<X> = How::Then<X>;
}

impl<First: Inferred, Rest: Inferred> Inferred for (First, Rest) {
    type Then<X> = First::Then<Rest::Then<X>>;
}

/// `Way`, once it is known.
pub type Known<Way> = <Way as Inferred>::Then<Way>;
