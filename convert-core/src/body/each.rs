//! `each`: a field's own conversion, on the items that [`inside`](super::inside) has found.

use core::marker::PhantomData;

use super::expected::Expected;
use super::field::located;
use super::ladder;
use super::witness::Witness;
use crate::apply::container::{Traverse, TryTraverse};
use crate::apply::option::Open;
use crate::error::cast::RouteError;
use crate::error::failure::Failure;
use crate::error::nested::NestedError;
use crate::graph::body::Checks;

// The levels `Outer` lead to an `A` that must become a `B`, and the function gives an `R`.
ladder!(<Outer, A, B, Fails, R> Giving GivingAnOption GivingAnother);

/// Each row is a rung of `fit`, which leaves the target's innermost `Option` to a function that gives one.
macro_rules! fits {
    ($([$($generics:tt)*] $rung:ident<$outer:ty, $gives:ty> => $levels:ty, $target:ty;)*) => {$(
        impl<Outer, A, B, Fails, $($generics)*> $rung<$outer, A, B, Fails, $gives> {
            #[inline]
            pub fn fit(&self) -> Giving<$levels, A, $target, Fails, $gives> {
                Giving::NEW
            }
        }
    )*};
}

fits! {
    [] Giving<Outer, B> => Outer, B;
    [R] GivingAnOption<(Outer, Wrapping), Option<R>> => Outer, Option<B>;
    [R] GivingAnOption<(Outer, Lifting), Option<R>> => (Outer, Flattening), Option<B>;
    [R] GivingAnother<Outer, R> => Outer, B;
}

impl<Outer, A, B, Fails, R> Giving<Outer, A, B, Fails, R> {
    pub(super) const NEW: Self = Self(PhantomData);

    #[inline]
    pub fn item(&self) -> Expected<B> {
        Expected::NEW
    }

    #[inline]
    pub fn map<S, T>(&self, source: S, _: Expected<T>, function: impl FnMut(A) -> B) -> T
    where
        Outer: Traverse<S, T, Item = A, TargetItem = B>,
    {
        Outer::map_each(source, function)
    }

    /// [`map`](Self::map), in an explicit operator. The result of the function is wrapped, since
    /// clippy objects to a closure whose error is large.
    #[inline]
    pub fn try_map<C: Checks, S, T, E, In>(
        &self,
        source: S,
        _: Expected<T>,
        name: Option<&'static str>,
        _: &Witness<Fails>,
        mut function: impl FnMut(A) -> (Result<B, Failure<E, In>>,),
    ) -> Result<T, NestedError>
    where
        Outer: TryTraverse<S, T, Item = A, TargetItem = B>,
    {
        let checked = |item| function(item).0.map_err(|it| C::raise(it.dropping_input::<B>()));
        Outer::try_map_each(source, checked).map_err(|error| located::<S, T>(name, error))
    }
}

/// No level.
pub struct Whole;
pub struct Lifting;
/// Into an `Option`, with a function that gives one.
pub struct Flattening;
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
    [S: Open, B] Flattening: S => Option<B>, of S::Content => Option<B>,
        |value, map| value.open().map_or(Ok(None), map), or [S: Open, B] value.open().and_then(map);
    [S, B] Wrapping: S => Option<B>, of S => B, |value, map| map(value).map(Some), or [S, B] Some(map(value));
    [S: Open, T] Unwrapping: S => T, of S::Content => T,
        |value, map| map(value.open().ok_or_else(E::no_value::<S, S::Content>)?);
    [S, T, Outer: TryTraverse<S, T>, Inner: TryTraverse<Outer::Item, Outer::TargetItem>] (Outer, Inner): S => T,
        of Inner::Item => Inner::TargetItem,
        |value, map| Outer::try_map_each(value, |item| Inner::try_map_each(item, &mut map)),
        or [S, T, Outer: Traverse<S, T>, Inner: Traverse<Outer::Item, Outer::TargetItem>]
            Outer::map_each(value, |item| Inner::map_each(item, &mut map));
}
