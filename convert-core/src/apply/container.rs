//! Running a route on each item of a container.

use core::marker::PhantomData;

use super::{Run, TryRun};
use crate::error::cast::RouteError;
use crate::error::path::Segment;
use crate::graph::body::Checks;
use crate::graph::container::containers;
use crate::graph::map::Entries;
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

/// Through the values of a map, or if `IsLent` of a reference to one.
pub struct Values<IsLent>(PhantomData<IsLent>);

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

/// Traverses a row of the table of containers, if it has one kind of item.
macro_rules! sequence {
    (boxed_slice $($row:tt)*) => { sequence!(collected $($row)*); };
    (collected $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        sequence!(@iterated $items $source => $target, of A);
        sequence!(viewed $parts $items $source => $target,);
    };
    (viewed $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        sequence!(@iterated $items &'a $source => $target, of &'a A);
    };
    (array $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        sequence!(@ $items $source => $target, of A: |items, map| items.map(map), or try_map(items, map));
        sequence!(@ $items &'a $source => $target, of &'a A:
            |items, map| items.each_ref().map(map), or try_map(items.each_ref(), map));
    };
    (boxed $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        sequence!(@ $items $source => $target, of A:
            |item, map| <$target>::new(map(*item)), or map(*item).map(<$target>::new));
        sequence!(@ $items &'a $source => $target, of &'a A:
            |item, map| <$target>::new(map(item)), or map(item).map(<$target>::new));
    };
    ($several_kinds:ident $($row:tt)*) => {};
    (@iterated $items:tt $source:ty => $target:ty, of $item:ty) => {
        sequence!(@ $items $source => $target, of $item: |items, map|
            IntoIterator::into_iter(items).map(map).collect(),
            or IntoIterator::into_iter(items).map(numbering(map)).collect());
    };
    (@ [A => B $(; $length:ident)?] $source:ty => $target:ty, of $item:ty:
        |$items:ident, $map:ident| $total:expr, or $checked:expr
    ) => {
        impl<'a, A, B, $(const $length: usize)?> Traverse<$source, $target> for Sequence {
            #[inline]
            #[allow(unused_mut, reason = "only a box calls the function itself")]
            fn map_each($items: $source, mut $map: impl FnMut($item) -> B) -> $target {
                $total
            }
        }

        impl<'a, A, B, $(const $length: usize)?> TryTraverse<$source, $target> for Sequence {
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
    };
}

containers!(sequence);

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

impl<S: Entries<T, IsLent>, T: FromIterator<(S::Key, S::TargetValue)>, IsLent> Traverse<S, T>
    for Values<IsLent>
{
    #[inline]
    fn map_each(source: S, mut map: impl FnMut(S::Value) -> S::TargetValue) -> T {
        source.entries().map(move |(key, value)| (key, map(value))).collect()
    }
}

impl<S: Entries<T, IsLent>, T: FromIterator<(S::Key, S::TargetValue)>, IsLent> TryTraverse<S, T>
    for Values<IsLent>
{
    type Item = S::Value;
    type TargetItem = S::TargetValue;

    #[inline]
    fn try_map_each<E: RouteError>(
        source: S,
        mut map: impl FnMut(S::Value) -> Result<S::TargetValue, E>,
    ) -> Result<T, E> {
        let entries = source.entries().map(move |(key, value)| Ok((key, map(value)?)));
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
    ($($route:ident $(<$lent:ident>)? by $way:ty;)*) => {$(
        impl<In, Goal, R, A, B, $($lent)?> Run<In, Goal> for $route<(R, ()), $($lent)?>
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

        impl<In, Goal, R, A, B, $($lent)?> TryRun<In, Goal> for $route<(R, ()), $($lent)?>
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
    EachValue<IsLent> by Values<IsLent>;
}
