//! Running a route on each item of a container.

use core::marker::PhantomData;

use super::items::{all_pass, try_map_array, try_map_values};
use super::{Run, TryRun};
use crate::error::cast::RouteError;
use crate::graph::body::{Checks, Unchecked};
use crate::graph::container::containers;
use crate::graph::map::Entries;
use crate::logic::same::Arrives;
use crate::resolve::route::{Each, EachValue};

/// A way to map `S` to `T` item by item.
pub trait TryTraverse<S, T> {
    type Item;
    type TargetItem;

    /// Says where an item fails. It stops there, unless `E` can hold several failures.
    fn try_map_each<E: RouteError>(
        source: S,
        map: impl FnMut(Self::Item) -> Result<Self::TargetItem, E>,
    ) -> Result<T, E>;

    /// Whether every item passes. It is `false` where the items cannot be seen beforehand.
    #[inline]
    fn all_pass(_source: &S, _passes: impl Fn(&Self::Item) -> bool) -> bool {
        false
    }
}

/// One that cannot fail by itself.
pub trait Traverse<S, T>: TryTraverse<S, T> {
    fn map_each(source: S, map: impl FnMut(Self::Item) -> Self::TargetItem) -> T;
}

/// Through a container with one kind of item.
pub struct Sequence;

/// Through the values of a map, or if `IsLent` of a reference to one.
pub struct Values<IsLent>(PhantomData<IsLent>);

/// Traverses a row of the table of containers, if it has one kind of item.
macro_rules! sequence {
    (boxed_slice $($row:tt)*) => { sequence!(collected $($row)*); };
    (collected $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        sequence!(@iterated $items $source => $target, of A, by try_collect_in_place, seen |item| item);
        sequence!(viewed $parts $items $source => $target,);
    };
    (viewed $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        sequence!(@iterated $items &'a $source => $target, of &'a A, by try_collect, seen |item| &item);
    };
    (array $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        sequence!(@ $items $source => $target, of A:
            |items, map| items.map(map), or try_map_array(items, map), seen |item| item);
        sequence!(@ $items &'a $source => $target, of &'a A:
            |items, map| items.each_ref().map(map), or try_map_array(items.each_ref(), map), seen |item| &item);
    };
    (boxed $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        sequence!(@ $items $source => $target, of A:
            |item, map| <$target>::new(map(*item)), or map(*item).map(<$target>::new));
        sequence!(@ $items &'a $source => $target, of &'a A:
            |item, map| <$target>::new(map(item)), or map(item).map(<$target>::new));
    };
    ($several_kinds:ident $($row:tt)*) => {};
    (@iterated $items:tt $source:ty => $target:ty, of $item:ty, by $collect:ident, $($seen:tt)*) => {
        sequence!(@ $items $source => $target, of $item: |items, map|
            IntoIterator::into_iter(items).map(map).collect(),
            or super::items::$collect(IntoIterator::into_iter(items), map).map(super::items::into_collection),
            $($seen)*);
    };
    (@ [A => B $(; $length:ident)?] $source:ty => $target:ty, of $item:ty:
        |$items:ident, $map:ident| $total:expr, or $checked:expr $(, seen |$borrowed:ident| $seen:expr)?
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

            $(#[inline]
            fn all_pass(items: &$source, passes: impl Fn(&$item) -> bool) -> bool {
                all_pass(items.iter(), |$borrowed| passes($seen))
            })?
        }
    };
}

containers!(sequence);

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
        map: impl FnMut(S::Value) -> Result<S::TargetValue, E>,
    ) -> Result<T, E> {
        try_map_values(source.entries(), map)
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

    /// Converts an item that is known to pass every check.
    #[inline]
    fn run_foreseen(item: A) -> B
    where
        R: TryRun<A, B, Output: Arrives<B>>,
    {
        match R::try_run::<Unchecked>(item) {
            Ok(output) => output.arrive(),
            Err(_) => unreachable!("an item that passes its checks cannot fail without them"),
        }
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
                // Two loops without an exit are faster than one that may end at any item.
                if R::FORESEES && <$way>::all_pass(&input, R::foresee::<C>) {
                    return Ok(<$way>::map_each(input, OnItem::<R, A, B>::run_foreseen));
                }
                <$way>::try_map_each(input, OnItem::<R, A, B>::try_run::<C>)
            }
        }
    )*};
}

routes! {
    Each by Sequence;
    EachValue<IsLent> by Values<IsLent>;
}
