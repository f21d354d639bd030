//! What the asker of a way tells the search, beyond the two types.
//!
//! Hints are a list, `()` or `(first, rest)`, or one of the markers that stand in its place. A field
//! lists the foreign types in its own type, which are thereby known to be no `Option`s, and the
//! conversions that the bounds of its declaration promise.

use core::marker::PhantomData;

use super::ends::Ends;
use super::finding::Toward;
use crate::diagnostics::words::{by_operator, the_first, the_next, with_the_same_items};
use crate::logic::boolean::{False, True};
use crate::logic::unless::{Holds, IsRuledOut};

/// A bound promises the conversion from `S` to `T` by this call.
pub struct Promise<S, T, Call>(PhantomData<fn(S, Call) -> T>);

/// The hint of a call, which leaves the ways of a container's items open.
pub struct ItemsLater;

/// The hint of `fields(clone)`, which clones a map or a wary container rather than enter it.
pub struct BeforeCloning;

/// Hints under which a wary container may be entered.
pub trait EntersWarily {}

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
    [] (): EntersWarily GuessesMaps LooksAtItems LetsItemsChange;
    [First, Rest] (First, Rest): EntersWarily GuessesMaps LooksAtItems LetsItemsChange;
    [] with_the_same_items: EntersWarily GuessesMaps LooksAtItems;
    [] BeforeCloning: LooksAtItems LetsItemsChange;
}

impl GuessesMaps for ItemsLater {
    type InAMap = ();
}

/// A list that has `T` at this position.
pub trait Has<T, Position> {}

impl<T, Rest> Has<T, the_first> for (T, Rest) {}

impl<T, First, Rest: Has<T, Position>, Position> Has<T, the_next<Position>> for (First, Rest) {}

/// The search enters a container, of which `Self` tells whether it is wary. If so, it is left whole
/// where it may turn out to be its target, so that its items are inferred from that.
pub trait Enters<Target, Question, Ways, Hints> {}

impl<T, Question, Ways, Hints> Enters<T, Question, Ways, Hints> for False {}

impl<T, Question, Ways> Enters<T, Question, Ways, ItemsLater> for True {}

impl<T, Question, Ways, Hints: EntersWarily> Enters<T, Question, Ways, Hints> for True where
    Toward<T, Question>: IsRuledOut<Ways>
{
}

/// Asks whether `S` is `T`, or a reference to it, and is left out of the search as such.
pub struct IsWhole<S, T, NotSame, NotCopy>(PhantomData<(S, T, NotSame, NotCopy)>);

impl<T, NotCopy> Holds for IsWhole<T, T, True, NotCopy> {}

impl<T: Copy, NotSame> Holds for IsWhole<&T, T, NotSame, True> {}

/// Asks whether the graph has the pair, which is then no pair of maps.
pub struct IsInTheGraph<S, T>(PhantomData<(S, T)>);

impl<S, T> Holds for IsInTheGraph<S, T> where by_operator: Ends<S, T> {}
