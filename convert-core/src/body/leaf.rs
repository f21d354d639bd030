//! The foreign types that a field names.
//!
//! A bound cannot tell a foreign type from an `Option`, so it cannot say where an `Option` is to be
//! added or removed. A mapping can: it walks its own field's type, one type for each call of
//! `step`, and lists those that are nothing the plan knows.

use core::marker::PhantomData;

use super::ladder;
use crate::graph::container::Container;
use crate::graph::map::Collects;
use crate::graph::node::{AsTarget, Node};
use crate::plan::hints::Has;

// `Left` lists the types that have yet to be looked at, and `List` is the hints so far.
ladder!(<Left, List> Walk PastAnOption PastAContainer PastAMap PastARepeat PastAForeignType);

impl<Left, List> Walk<Left, List> {
    pub const NEW: Self = Self(PhantomData);
}

/// A foreign type in the hints of a field.
type Listed<T> = PhantomData<fn() -> T>;

/// Each row is a rung: what it finds first in the list, and the two lists after it.
macro_rules! steps {
    ($([$($generics:tt)*] $rung:ident<$before:ty> => $left:ty, $list:ty;)*) => {$(
        impl<List, $($generics)*> $rung<$before, List> {
            #[inline]
            pub fn step(&self) -> Walk<$left, $list> {
                Walk::NEW
            }
        }
    )*};
}

steps! {
    [] Walk<()> => (), List;
    [T: Node<(), AsTarget>, Rest] Walk<(T, Rest)> => Rest, List;
    [T, Rest] PastAnOption<(Option<T>, Rest)> => (T, Rest), List;
    [T, Rest] PastAnOption<(&[T], Rest)> => Rest, List;
    [T: Container<T, Items: Prepend<Rest>>, Rest] PastAContainer<(T, Rest)> => <T::Items as Prepend<Rest>>::Whole, List;
    [T: Collects, Rest] PastAMap<(T, Rest)> => (T::Value, Rest), List;
    [T, Rest] PastAForeignType<(T, Rest)> => Rest, (Listed<T>, List);
}

/// The step past a type that is listed already, at `Position`.
pub trait Repeats<Position> {
    type After;

    fn step(&self) -> Self::After;
}

impl<T, Rest, List: Has<Listed<T>, Position>, Position> Repeats<Position>
    for PastARepeat<(T, Rest), List>
{
    type After = Walk<Rest, List>;

    #[inline]
    fn step(&self) -> Self::After {
        Walk::NEW
    }
}

/// This list, in front of `Rest`.
pub trait Prepend<Rest> {
    type Whole;
}

impl<Rest> Prepend<Rest> for () {
    type Whole = Rest;
}

impl<First, Others: Prepend<Rest>, Rest> Prepend<Rest> for (First, Others) {
    type Whole = (First, Others::Whole);
}
