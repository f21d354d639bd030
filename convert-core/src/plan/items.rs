//! The second half of a call's way: that of a container's items.
//!
//! Where no way holds, the compiler cannot say which was meant. So a call settles on the container
//! first, and the error is then about the items.

use core::marker::PhantomData;

use super::finding::{IsOrHasARouteTo, Toward};
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{
    AConversion, as_a_slice, as_the_same_map, by_operator, directly, from_a_foreign_type,
    from_an_inherited_reference, from_an_inherited_type, into_an_option, item_by_item, of_contents,
    out_of_an_option, to_a_foreign_type, value_by_value, within_an_option,
};
use crate::graph::container::Container;

/// What this way from `S` to `T` has left open.
pub trait LeavesOpen<S, T> {
    /// `()`, [`TheItems`], or a pair of such.
    type Items;
}

/// The item `A`, which must go to `B` by a `Way` that is still to be inferred.
pub struct TheItems<A, B, Way>(PhantomData<(A, B, Way)>);

/// Each row is a way, the types that it joins, the way and types inside it, and what is open.
macro_rules! open {
    ($(
        [$($generics:tt)*] $way:ty: $source:ty => $target:ty
        $(, by $inner:ty: $from:ty => $to:ty)?, leaves $items:ty;
    )*) => {$(
        impl<$($generics)*> LeavesOpen<$source, $target> for $way
        $(where $inner: LeavesOpen<$from, $to>)?
        {
            type Items = $items;
        }
    )*};
}

open! {
    [S, T] AConversion<by_operator>: S => T, leaves ();
    [S, T] AConversion<from_a_foreign_type>: S => T, leaves ();
    [S, T] AConversion<to_a_foreign_type>: S => T, leaves ();
    [S, T] AConversion<from_an_inherited_type>: S => T, leaves ();
    [S, T] AConversion<from_an_inherited_reference>: S => T, leaves ();
    [S, T] as_the_same_map: S => T, leaves ();
    [S, T] as_a_slice: S => T, leaves ();
    [S, T, Ways] value_by_value<Ways>: S => T, leaves ();

    [S, T, How] AConversion<of_contents<How>>: S => T, by How: S => T, leaves How::Items;
    [S, T, How] directly<How>: S => T, by How: S => T, leaves How::Items;
    [A, B, How] within_an_option<How>: Option<A> => Option<B>, by How: A => B, leaves How::Items;
    ['a, A, B, How] within_an_option<How>: &'a Option<A> => Option<B>, by How: &'a A => B, leaves How::Items;
    [S, B, How] into_an_option<How>: S => Option<B>, by How: S => B, leaves How::Items;
    [A, T, How] out_of_an_option<How>: Option<A> => T, by How: A => T, leaves How::Items;
    ['a, A, T, How] out_of_an_option<How>: &'a Option<A> => T, by How: &'a A => T, leaves How::Items;

    [S: Container<T>, T, Ways] item_by_item<Ways>: S => T, by Ways: S::Items => S::Targets, leaves Ways::Items;
    [A, B, Way] (Way, ()): (A, ()) => (B, ()), leaves TheItems<A, B, Way>;
    [A, B, C, D, Items, Targets, Way, Next, Ways] (Way, (Next, Ways)): (A, (C, Items)) => (B, (D, Targets)),
        by (Next, Ways): (C, Items) => (D, Targets),
        leaves (TheItems<A, B, Way>, <(Next, Ways) as LeavesOpen<(C, Items), (D, Targets)>>::Items);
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
