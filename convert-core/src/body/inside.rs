//! Going into a field's `Option`s and containers, one level for each call of `peel`.

use core::marker::PhantomData;

use super::each::{Giving, Lifting, Unwrapping, Whole, Wrapping};
use super::expected::Expected;
use super::field::Hint;
use super::ladder;
use super::leaf::Walk;
use crate::apply::container::{Sequence, TryTraverse, Values};
use crate::apply::option::Open;
use crate::diagnostics::words::{by_operator, explicit};
use crate::graph::container::Container;
use crate::graph::map::Map;
use crate::logic::boolean::{False, True};
use crate::plan::ends::Ends;

// The levels `Outer` lead from the field to an `A` that must become a `B`. `Kind` is the
// operator's, `Fails` is whether an `Option` is removed on the way, and `Goal` says how far to go.
ladder!(<Outer, A, B, Kind, Fails, Goal>
    Inside Arrived Declared InsideSequence InsideMap InsideLentMap InsideOption OutOfOption IntoOption Innermost);

/// The goal of `each`: the innermost items. It enters a wary container only if `IsFirst`.
pub struct ToTheItems<IsFirst = True>(PhantomData<IsFirst>);

/// The goal of `each` with a closure that names the type of its parameter.
pub struct ToAnItem<A>(PhantomData<A>);

/// The goal of a field without a function, which only looks for the words of an error and for hints.
pub struct ToDescribe;

pub trait Goal {
    /// The same goal, one level further in.
    type Next;
}

/// A goal that lies inside a container, of which `IsWary` tells.
pub trait LiesInside<IsWary> {}

impl<IsFirst> Goal for ToTheItems<IsFirst> {
    type Next = ToTheItems<False>;
}

impl<A> Goal for ToAnItem<A> {
    type Next = Self;
}

impl Goal for ToDescribe {
    type Next = Self;
}

impl<G> LiesInside<False> for G {}
impl LiesInside<True> for ToTheItems<True> {}
impl<A> LiesInside<True> for ToAnItem<A> {}
impl LiesInside<True> for ToDescribe {}

impl<T> Expected<T> {
    #[inline]
    pub fn inside<Kind, G, S>(self, _: &S) -> Inside<Whole, S, T, Kind, False, G> {
        Inside(PhantomData)
    }
}

/// Each row is a rung: the level that it goes through, and the items there.
macro_rules! rungs {
    ($(
        [$($generics:tt)*] $rung:ident<$source:ty, $target:ty, $kind:ty, $goal:ty>, if [$($bounds:tt)*]
            => $outer:ty, $item:ty, $target_item:ty, $fails:ty;
    )*) => {$(
        impl<Outer, Fails, $($generics)*> $rung<Outer, $source, $target, $kind, Fails, $goal>
        where
            $($bounds)*
        {
            #[inline]
            pub fn peel(&self) -> Inside<$outer, $item, $target_item, $kind, $fails, <$goal as Goal>::Next> {
                Inside(PhantomData)
            }
        }
    )*};
}

rungs! {
    [S, B, Kind] Inside<S, Option<B>, Kind, ToAnItem<S>>, if [] => (Outer, Wrapping), S, B, Fails;
    [S, T, Kind] Arrived<S, T, Kind, ToAnItem<S>>, if [] => Outer, S, T, Fails;
    [S: Map, T: Map, Kind] Declared<S, T, Kind, ToDescribe>, if [by_operator: Ends<S, T>] => Outer, S, T, Fails;
    [S: Container<T>, T, Kind, G: Goal + LiesInside<S::IsWary>, A, B] InsideSequence<S, T, Kind, G>,
        if [Sequence: TryTraverse<S, T, Item = A, TargetItem = B>] => (Outer, Sequence), A, B, Fails;
    [S, T, Kind, G: Goal, A, B] InsideMap<S, T, Kind, G>,
        if [Values<False>: TryTraverse<S, T, Item = A, TargetItem = B>] => (Outer, Values<False>), A, B, Fails;
    [S, T, Kind, G: Goal + LiesInside<True>, A, B] InsideLentMap<S, T, Kind, G>,
        if [Values<True>: TryTraverse<S, T, Item = A, TargetItem = B>] => (Outer, Values<True>), A, B, Fails;
    [S: Open, B, Kind, G: Goal] InsideOption<S, Option<B>, Kind, G>, if [] => (Outer, Lifting), S::Content, B, Fails;
    [S: Open, T, G: Goal] OutOfOption<S, T, explicit, G>, if [] => (Outer, Unwrapping), S::Content, T, True;
    [S, B, Kind, G: Goal] IntoOption<S, Option<B>, Kind, G>, if [] => (Outer, Wrapping), S, B, Fails;
    [S, T, Kind, G: Goal] Innermost<S, T, Kind, G>, if [] => Outer, S, T, Fails;
}

impl<A, B, List> Hint<A, B, List> {
    /// The hint of a field whose items are these.
    pub fn of_items<Outer, Kind, Fails, Left>(
        _: Inside<Outer, A, B, Kind, Fails, ToDescribe>,
        _: Walk<Left, List>,
    ) -> Self {
        Self::NEW
    }

    /// The hint of a field that is its own item.
    pub fn of<Left>(_: Walk<Left, List>) -> Self {
        Self::NEW
    }
}

impl<Outer, A, B, Kind, Fails, G> Inside<Outer, A, B, Kind, Fails, G> {
    /// The items, and a function of them that gives `R`.
    #[inline]
    pub fn giving<R, F: FnMut(A) -> R>(&self, function: F) -> (Giving<Outer, A, B, Fails, R>, F) {
        (Giving::NEW, function)
    }

    /// The same for a function that can fail.
    #[inline]
    pub fn trying<E, R, F: FnMut(A) -> Result<R, E>>(
        &self,
        function: F,
    ) -> (Giving<Outer, A, B, Fails, R>, F) {
        (Giving::NEW, function)
    }

    /// The items, for a conversion that gives whatever is expected.
    #[inline]
    pub fn items(&self) -> Giving<Outer, A, B, Fails, B> {
        Giving::NEW
    }
}
