//! Running a route on each item of a container.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, collections::VecDeque, vec::Vec};
use core::marker::PhantomData;

use super::{Run, TryRun};
use crate::error::cast::RouteError;
use crate::error::path::Segment;
use crate::graph::body::Checks;
use crate::graph::container::Map;
use crate::logic::same::Arrives;
use crate::resolve::route::{Each, EachValue};

/// A way to map `S` to `T` item by item.
pub trait TryTraverse<S, T> {
    type Item;
    type TargetItem;

    /// Stops at the first item that fails, and says where it is.
    fn try_map_each<E: RouteError>(
        source: S,
        map: impl FnMut(Self::Item) -> Result<Self::TargetItem, E>,
    ) -> Result<T, E>;
}

/// One that cannot fail by itself.
pub trait Traverse<S, T>: TryTraverse<S, T> {
    fn map_each(source: S, map: impl FnMut(Self::Item) -> Self::TargetItem) -> T;
}

/// Through a container with one kind of item.
pub struct Sequence;

/// Through the values of a map.
pub struct Values;

/// `map`, with each failure's index.
#[inline]
fn numbering<A, B, E: RouteError>(
    mut map: impl FnMut(A) -> Result<B, E>,
) -> impl FnMut(A) -> Result<B, E> {
    let mut index = 0_usize;
    move |item| {
        let result = map(item).map_err(|error| error.within(Segment::Index(index)));
        index = index.wrapping_add(1);
        result
    }
}

/// Each row is a source, its item, and an expression of `items` for each of the two functions.
macro_rules! sequences {
    ($(
        $(#[$condition:meta])*
        [$($generics:tt)*] $source:ty => $target:ty, of $item:ty: |$items:ident, $map:ident| $total:expr, or $checked:expr;
    )*) => {$(
        $(#[$condition])*
        impl<$($generics)*> Traverse<$source, $target> for Sequence {
            #[inline]
            #[allow(unused_mut, reason = "only a box calls the function itself")]
            fn map_each($items: $source, mut $map: impl FnMut($item) -> B) -> $target {
                $total
            }
        }

        $(#[$condition])*
        impl<$($generics)*> TryTraverse<$source, $target> for Sequence {
            type Item = $item;
            type TargetItem = B;

            #[inline]
            #[allow(unused_mut, reason = "only a box calls the function itself")]
            fn try_map_each<E: RouteError>(
                $items: $source,
                mut $map: impl FnMut($item) -> Result<B, E>,
            ) -> Result<$target, E> {
                $checked
            }
        }
    )*};
}

macro_rules! collections {
    ($([$($generics:tt)*] $source:ty => $target:ty, of $item:ty;)*) => {
        sequences! {$(
            #[cfg(feature = "alloc")]
            [$($generics)*] $source => $target, of $item: |items, map|
                IntoIterator::into_iter(items).map(map).collect(),
                or IntoIterator::into_iter(items).map(numbering(map)).collect();
        )*}
    };
}

collections! {
    [A, B] Vec<A> => Vec<B>, of A;
    [A, B] VecDeque<A> => VecDeque<B>, of A;
    ['a, A, B] &'a Vec<A> => Vec<B>, of &'a A;
    ['a, A, B] &'a VecDeque<A> => VecDeque<B>, of &'a A;
    ['a, A, B] &'a [A] => Vec<B>, of &'a A;
    ['a, A, B, const N: usize] &'a [A; N] => Vec<B>, of &'a A;
}

sequences! {
    [A, B, const N: usize] [A; N] => [B; N], of A: |items, map| items.map(map), or try_map(items, map);
    ['a, A, B, const N: usize] &'a [A; N] => [B; N], of &'a A: |items, map|
        items.each_ref().map(map), or try_map(items.each_ref(), map);
    #[cfg(feature = "alloc")]
    [A, B] Box<A> => Box<B>, of A: |item, map| Box::new(map(*item)), or map(*item).map(Box::new);
    #[cfg(feature = "alloc")]
    ['a, A, B] &'a Box<A> => Box<B>, of &'a A: |item, map| Box::new(map(item)), or map(item).map(Box::new);
}

/// Stable Rust has no `try_map` for arrays.
#[inline]
fn try_map<A, B, E: RouteError, const N: usize>(
    items: [A; N],
    map: impl FnMut(A) -> Result<B, E>,
) -> Result<[B; N], E> {
    let (mut map, mut failure) = (numbering(map), None);
    let results = items.map(|item| match failure {
        None => map(item).map_err(|error| failure = Some(error)).ok(),
        Some(_) => None,
    });
    match failure {
        Some(error) => Err(error),
        None => Ok(results.map(|item| item.unwrap_or_else(|| unreachable!("no item failed")))),
    }
}

impl<S: Map, T: Map<Key = S::Key> + FromIterator<(S::Key, T::Value)>> Traverse<S, T> for Values {
    #[inline]
    fn map_each(source: S, mut map: impl FnMut(S::Value) -> T::Value) -> T {
        source.into_iter().map(move |(key, value)| (key, map(value))).collect()
    }
}

impl<S: Map, T: Map<Key = S::Key> + FromIterator<(S::Key, T::Value)>> TryTraverse<S, T> for Values {
    type Item = S::Value;
    type TargetItem = T::Value;

    #[inline]
    fn try_map_each<E: RouteError>(
        source: S,
        mut map: impl FnMut(S::Value) -> Result<T::Value, E>,
    ) -> Result<T, E> {
        let entries = source.into_iter().map(move |(key, value)| Ok((key, map(value)?)));
        entries.collect::<Result<T, E>>().map_err(|error| error.within(Segment::Entry))
    }
}

/// The route `R`, from the item `A` to the item `B`.
pub struct OnItem<R, A, B>(PhantomData<(R, A, B)>);

impl<R, A, B> OnItem<R, A, B> {
    #[inline]
    pub fn run(item: A) -> B
    where
        R: Run<A, B, Output: Arrives<B>>,
    {
        R::run(item).arrive()
    }

    #[inline]
    pub fn try_run<C: Checks>(item: A) -> Result<B, C::Error<R::Error>>
    where
        R: TryRun<A, B, Output: Arrives<B>>,
    {
        R::try_run::<C>(item).map(Arrives::arrive)
    }
}

macro_rules! routes {
    ($($route:ident by $way:ty;)*) => {$(
        impl<In, Goal, R, A, B> Run<In, Goal> for $route<(R, ())>
        where
            $way: Traverse<In, Goal, Item = A, TargetItem = B>,
            R: Run<A, B, Output: Arrives<B>>,
        {
            type Output = Goal;

            #[inline]
            fn run(input: In) -> Goal {
                <$way>::map_each(input, OnItem::<R, A, B>::run)
            }
        }

        impl<In, Goal, R, A, B> TryRun<In, Goal> for $route<(R, ())>
        where
            $way: Traverse<In, Goal, Item = A, TargetItem = B>,
            R: TryRun<A, B, Output: Arrives<B>>,
        {
            type Output = Goal;
            type Error = R::Error;

            #[inline]
            fn try_run<C: Checks>(input: In) -> Result<Goal, C::Error<R::Error>> {
                <$way>::try_map_each(input, OnItem::<R, A, B>::try_run::<C>)
            }
        }
    )*};
}

routes! {
    Each by Sequence;
    EachValue by Values;
}
