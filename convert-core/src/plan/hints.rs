//! What the asker of a way tells the search, beyond the two types.
//!
//! Hints are a list, `()` or `(first, rest)`, or one of the markers that stand in its place. A field
//! lists the foreign types in its own type, which are thereby known to be no `Option`s, and the
//! conversions that the bounds of its declaration promise.

use core::marker::PhantomData;

use crate::diagnostics::words::{the_first, the_next, with_the_same_items};
use crate::logic::boolean::{False, True};
use crate::logic::same::IsKnown;

/// A bound promises the conversion from `S` to `T` by this call.
pub struct Promise<S, T, Call>(PhantomData<fn(S, Call) -> T>);

/// The hint of a call, which leaves the ways of a container's items open.
pub struct ItemsLater;

/// A list, for a pair of types that look like maps and that an operator joins.
pub struct NoMaps<List>(PhantomData<List>);

/// Hints under which a type that can do what a map can is taken for one.
pub trait GuessesMaps {
    /// The hints for its values, which alone tell whether the map is unchanged.
    type InAMap;
}

/// Hints under which items are looked at.
pub trait LooksAtItems {}

/// Hints under which an item may change.
pub trait LetsItemsChange {}

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty: $($trait:ident)*;)*) => {$(
        lists!(@ [$($generics)*] $list: $($trait)*);
    )*};
    (@ $generics:tt $list:ty: $($trait:ident)*) => { $(lists!(@@ $trait $generics $list);)* };
    (@@ GuessesMaps [$($generics:tt)*] $list:ty) => {
        impl<$($generics)*> GuessesMaps for $list {
            type InAMap = Self;
        }
    };
    (@@ $trait:ident [$($generics:tt)*] $list:ty) => { impl<$($generics)*> $trait for $list {} };
}

lists! {
    [] (): GuessesMaps LooksAtItems LetsItemsChange;
    [First, Rest] (First, Rest): GuessesMaps LooksAtItems LetsItemsChange;
    [List] NoMaps<List>: LooksAtItems LetsItemsChange;
    [] with_the_same_items: GuessesMaps LooksAtItems;
}

impl GuessesMaps for ItemsLater {
    type InAMap = ();
}

/// A list that has `T` at this position.
pub trait Has<T, Position> {}

impl<T, Rest> Has<T, the_first> for (T, Rest) {}

impl<T, First, Rest: Has<T, Position>, Position> Has<T, the_next<Position>> for (First, Rest) {}

impl<T, List: Has<T, Position>, Position> Has<T, Position> for NoMaps<List> {}

/// The search enters a container of these items. `Self` is whether the container is wary, and then
/// an item that has yet to be inferred leaves it whole.
pub trait Enters<Items, Targets, Hints> {}

impl<Items, Targets, Hints> Enters<Items, Targets, Hints> for False {}

impl<Items, Targets> Enters<Items, Targets, ItemsLater> for True {}

impl<Items: AreKnown, Targets: AreKnown, Hints: LooksAtItems> Enters<Items, Targets, Hints>
    for True
{
}

/// A list of types that have all been inferred.
pub trait AreKnown {}

impl AreKnown for () {}

impl<First, Rest: AreKnown> AreKnown for (First, Rest) where (): IsKnown<First> {}
