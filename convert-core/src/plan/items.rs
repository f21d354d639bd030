//! The second half of a call's way: that of a container's items.
//!
//! Where no way holds, the compiler cannot say which was meant. So a call settles on the container
//! first, and the error is then about the items.

use core::marker::PhantomData;

use super::finding::{IsOrHasARouteTo, Toward};
use crate::diagnostics::unjoined::unjoined;

/// What this way from `S` to `T` has left open.
pub trait LeavesOpen<S, T> {
    /// `()`, [`TheItems`], or a pair of such.
    type Items;
}

/// The item `A`, which must go to `B` by a `Way` that is still to be inferred.
pub struct TheItems<A, B, Way>(PhantomData<(A, B, Way)>);

impl<A, B, Way> LeavesOpen<(A, ()), (B, ())> for (Way, ()) {
    type Items = TheItems<A, B, Way>;
}

impl<A, B, Items, Targets, Way, Next, Ways> LeavesOpen<(A, Items), (B, Targets)>
    for (Way, (Next, Ways))
where
    (Next, Ways): LeavesOpen<Items, Targets>,
{
    type Items = (TheItems<A, B, Way>, <(Next, Ways) as LeavesOpen<Items, Targets>>::Items);
}

/// Defines the traits that infer what a way has left open: for the way, for a list, and for an item.
///
/// The first and the last have one impl each and wait for the target. With more, an unknown target
/// would get a second error which lists them.
macro_rules! joining {
    ($($kind:ident $way:ident $items:ident $item:ident;)*) => {$(
        pub trait $way<S, T> {}

        impl<S, T, Way: LeavesOpen<S, T, Items: $items<S, T>>> $way<S, T> for Way {}

        pub trait $items<S, T> {}

        impl<S, T> $items<S, T> for () {}
        impl<S, T, First: $items<S, T>, Rest: $items<S, T>> $items<S, T> for (First, Rest) {}
        impl<S, T, A, B, Way> $items<S, T> for TheItems<A, B, Way> where Toward<B, A>: $item<B, Way, S, T> {}

        unjoined! { $kind item: pub trait $item<T, Way, Source, Target> {} }

        #[diagnostic::do_not_recommend]
        impl<S, T, Item: IsOrHasARouteTo<B, Way>, B, Way> $item<B, Way, S, T> for Item {}
    )*};
}

joining! {
    implicit ConvertsTheItemsOf ConvertAsPartOf ConvertsAsAnItemTo;
    explicit CastsTheItemsOf CastAsPartOf CastsAsAnItemTo;
}
