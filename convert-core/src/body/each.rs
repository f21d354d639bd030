//! `each`: a field's own function, on the items inside its `Option`s and containers.
//!
//! Generated code calls `peel` a few times. Each call goes one level further in, if there is one.

use core::marker::PhantomData;

use super::cloning::Expected;
use super::ladder;
use super::witness::Witness;
use crate::apply::container::{Sequence, Traverse, TryTraverse, Values};
use crate::apply::option::Open;
use crate::diagnostics::words::explicit;
use crate::error::cast::{CastError, RouteError};
use crate::error::failure::Failure;
use crate::error::nested::NestedError;
use crate::logic::boolean::{False, True};

// The levels `Outer` lead from the field to an `A` that must become a `B`. `Kind` is the
// operator's, and `Fails` is whether an `Option` is removed on the way.
ladder!(<Outer, A, B, Kind, Fails> Inside InsideMap InsideOption OutOfOption IntoOption Innermost);

/// The items at the end of some levels.
pub type Items<A, B> = PhantomData<fn(&A) -> B>;

impl<T> Expected<T> {
    #[inline]
    pub fn inside<Kind, S>(&self, _: &S) -> Inside<Whole, S, T, Kind, False> {
        Inside(PhantomData)
    }
}

/// Each row is a rung: the level that it goes through, and the items there.
macro_rules! rungs {
    ($(
        [$($generics:tt)*] $rung:ident<$source:ty, $target:ty, $kind:ty>, if [$($bounds:tt)*]
            => $outer:ty, $item:ty, $target_item:ty, $fails:ty;
    )*) => {$(
        impl<Outer, Fails, $($generics)*> $rung<Outer, $source, $target, $kind, Fails>
        where
            $($bounds)*
        {
            #[inline]
            pub fn peel(&self) -> Inside<$outer, $item, $target_item, $kind, $fails> {
                Inside(PhantomData)
            }
        }
    )*};
}

rungs! {
    [S, T, Kind, A, B] Inside<S, T, Kind>, if [Sequence: TryTraverse<S, T, Item = A, TargetItem = B>]
        => (Outer, Sequence), A, B, Fails;
    [S, T, Kind, A, B] InsideMap<S, T, Kind>, if [Values<False>: TryTraverse<S, T, Item = A, TargetItem = B>]
        => (Outer, Values<False>), A, B, Fails;
    [S: Open, B, Kind] InsideOption<S, Option<B>, Kind>, if [] => (Outer, Lifting), S::Content, B, Fails;
    [S: Open, T] OutOfOption<S, T, explicit>, if [] => (Outer, Unwrapping), S::Content, T, True;
    [S, B, Kind] IntoOption<S, Option<B>, Kind>, if [] => (Outer, Wrapping), S, B, Fails;
    [S, T, Kind] Innermost<S, T, Kind>, if [] => Outer, S, T, Fails;
}

impl<Outer, A, B, Kind, Fails> Inside<Outer, A, B, Kind, Fails> {
    #[inline]
    pub fn items(&self) -> Items<A, B> {
        PhantomData
    }

    #[inline]
    pub fn map<S, T>(&self, source: S, _: &Expected<T>, function: impl FnMut(A) -> B) -> T
    where
        Outer: Traverse<S, T, Item = A, TargetItem = B>,
    {
        Outer::map_each(source, function)
    }

    /// [`map`](Self::map), in an explicit mapping.
    #[inline]
    pub fn cast_items<S, T>(
        &self,
        source: S,
        _: &Expected<T>,
        name: &'static str,
        _: &Witness<Fails>,
        mut function: impl FnMut(A) -> B,
    ) -> Result<T, NestedError>
    where
        Outer: TryTraverse<S, T, Item = A, TargetItem = B>,
    {
        Outer::try_map_each::<CastError>(source, |item| Ok(function(item)))
            .map_err(|error| NestedError::at_field(name, error))
    }

    #[inline]
    pub fn try_map<E, S, T>(
        &self,
        source: S,
        _: &Expected<T>,
        name: &'static str,
        mut function: impl FnMut(A) -> Result<B, E>,
        reject: impl Fn(E) -> Failure<E, A>,
    ) -> Result<T, NestedError>
    where
        Outer: TryTraverse<S, T, Item = A, TargetItem = B>,
    {
        let checked = |item| function(item).map_err(|error| reject(error).dropping_input::<B>());
        Outer::try_map_each(source, checked).map_err(|error| NestedError::at_field(name, error))
    }
}

/// No level.
pub struct Whole;
pub struct Lifting;
pub struct Wrapping;
pub struct Unwrapping;

/// Each row is a level: its items, its checked body and, if it cannot fail, its plain one.
macro_rules! levels {
    ($(
        [$($generics:tt)*] $level:ty: $source:ty => $target:ty, of $item:ty => $target_item:ty,
            |$value:ident, $map:ident| $checked:expr $(, or [$($total_generics:tt)*] $total:expr)?;
    )*) => {$(
        impl<$($generics)*> TryTraverse<$source, $target> for $level {
            type Item = $item;
            type TargetItem = $target_item;

            #[inline]
            #[allow(unused_mut, reason = "only some levels call the function themselves")]
            fn try_map_each<E: RouteError>(
                $value: $source,
                mut $map: impl FnMut($item) -> Result<$target_item, E>,
            ) -> Result<$target, E> {
                $checked
            }
        }

        $(impl<$($total_generics)*> Traverse<$source, $target> for $level {
            #[inline]
            #[allow(unused_mut, reason = "only some levels call the function themselves")]
            fn map_each($value: $source, mut $map: impl FnMut($item) -> $target_item) -> $target {
                $total
            }
        })?
    )*};
}

levels! {
    [S, T] Whole: S => T, of S => T, |value, map| map(value), or [S, T] map(value);
    [S: Open, B] Lifting: S => Option<B>, of S::Content => B,
        |value, map| value.open().map(map).transpose(), or [S: Open, B] value.open().map(map);
    [S, B] Wrapping: S => Option<B>, of S => B, |value, map| map(value).map(Some), or [S, B] Some(map(value));
    [S: Open, T] Unwrapping: S => T, of S::Content => T,
        |value, map| map(value.open().ok_or_else(E::no_value::<S, S::Content>)?);
    [S, T, Outer: TryTraverse<S, T>, Inner: TryTraverse<Outer::Item, Outer::TargetItem>] (Outer, Inner): S => T,
        of Inner::Item => Inner::TargetItem,
        |value, map| Outer::try_map_each(value, |item| Inner::try_map_each(item, &mut map)),
        or [S, T, Outer: Traverse<S, T>, Inner: Traverse<Outer::Item, Outer::TargetItem>]
            Outer::map_each(value, |item| Inner::map_each(item, &mut map));
}
