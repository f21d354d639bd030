//! The containers that convert item by item.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, collections::VecDeque, vec::Vec};
use core::ops::Index;

use super::entry::Seen;
use super::node::{Held, Node};
use super::vertex::Contained;
use crate::logic::boolean::{Bool, False, True};

/// A container, or a reference to one, that converts to `Target` if its items do.
pub trait Container<Target> {
    /// The types of the items: `()`, or `(first, rest)`.
    type Items;
    type Targets;
    /// If each item is unchanged, the two types are one.
    type IsOwned: Bool;
    /// If each item is copied, the source is a reference to the target, which is `Copy`.
    type IsCopied: Bool;
}

/// A container, inside any `Option`s and references.
pub trait Layered {
    type IsOption: Bool;
    /// It is a reference, which as a target can only be to a slice.
    type IsSlice: Bool;
}

impl<T: Layered> Layered for Option<T> {
    type IsOption = True;
    type IsSlice = False;
}

impl<T: Layered + ?Sized> Layered for &T {
    type IsOption = T::IsOption;
    type IsSlice = True;
}

macro_rules! list {
    () => { () };
    ($first:ty $(, $rest:ty)*) => { ($first, list!($($rest),*)) };
}
pub(crate) use list;

/// Each row is a container and the same container of other items, and whether it can be `Copy`.
macro_rules! containers {
    ($(
        $(#[$condition:meta])*
        [$($item:ident => $other:ident),* $(; $length:ident)?] $source:ty => $target:ty, copied $copied:ty;
    )*) => {$(
        $(#[$condition])*
        const _: () = {
            impl<$($item, $other,)* $(const $length: usize)?> Container<$target> for $source {
                type Items = list!($($item),*);
                type Targets = list!($($other),*);
                type IsOwned = True;
                type IsCopied = False;
            }

            impl<'a, $($item, $other,)* $(const $length: usize)?> Container<$target> for &'a $source {
                type Items = list!($(&'a $item),*);
                type Targets = list!($($other),*);
                type IsOwned = False;
                type IsCopied = $copied;
            }

            layer!([$($item,)* $(const $length: usize,)?] $source);
        };
    )*};
}

/// Lets a bound find a container whose target is one too.
macro_rules! layer {
    ([$($generics:tt)*] $container:ty) => {
        impl<$($generics)*> Layered for $container {
            type IsOption = False;
            type IsSlice = False;
        }

        impl<Target: Layered, $($generics)* const BEHIND: bool> Node<Target, Held<BEHIND>> for $container {
            type Entry = Seen<Contained>;
        }
    };
}

containers! {
    #[cfg(feature = "alloc")] [A => B] Vec<A> => Vec<B>, copied False;
    #[cfg(feature = "alloc")] [A => B] VecDeque<A> => VecDeque<B>, copied False;
    #[cfg(feature = "alloc")] [A => B] Box<A> => Box<B>, copied False;
    [A => B; N] [A; N] => [B; N], copied True;
    [A => U, B => V] (A, B) => (U, V), copied True;
    [A => U, B => V, C => W] (A, B, C) => (U, V, W), copied True;
    [A => U, B => V, C => W, D => X] (A, B, C, D) => (U, V, W, X), copied True;
    [A => U, B => V, C => W, D => X, E => Y] (A, B, C, D, E) => (U, V, W, X, Y), copied True;
    [A => U, B => V, C => W, D => X, E => Y, F => Z] (A, B, C, D, E, F) => (U, V, W, X, Y, Z), copied True;
}

layer!([A,][A]);

/// What is or derefs to a slice goes to a `Vec`.
macro_rules! slices {
    ($([$($length:ident)?] $source:ty;)*) => {$(
        #[cfg(feature = "alloc")]
        impl<'a, A, B, $(const $length: usize)?> Container<Vec<B>> for &'a $source {
            type Items = list!(&'a A);
            type Targets = list!(B);
            type IsOwned = False;
            type IsCopied = False;
        }
    )*};
}

slices! { [] [A]; [N] [A; N]; }

/// Lets a bound find an `Option` whose target is a container. Coherence allows no `Box` here.
macro_rules! out_of_options {
    ($($(#[$condition:meta])* [$($generics:tt)*] $target:ty;)*) => {$(
        $(#[$condition])*
        impl<S: Layered, $($generics)*, const BEHIND: bool> Node<$target, Held<BEHIND>> for Option<S> {
            type Entry = Seen<Contained>;
        }
    )*};
}

out_of_options! {
    #[cfg(feature = "alloc")] [A] Vec<A>;
    #[cfg(feature = "alloc")] [A] VecDeque<A>;
    [A, const N: usize] [A; N];
    [A, B] (A, B);
    [A, B, C] (A, B, C);
    [A, B, C, D] (A, B, C, D);
    [A, B, C, D, E] (A, B, C, D, E);
    [A, B, C, D, E, F] (A, B, C, D, E, F);
}

/// A map, known by what it can do, so that `HashMap` needs no `std`. No `Vec` or set can do both.
pub trait Map: IntoIterator<Item = (Self::Key, Self::Value)> {
    type Key;
    type Value;
}

impl<M: IntoIterator<Item = (K, V)> + for<'a> Index<&'a K>, K, V> Map for M {
    type Key = K;
    type Value = V;
}

/// A reference that goes to the slice `Target` by a standard step.
pub trait Slice<Target> {
    /// It is that slice already.
    type IsSame: Bool;

    fn slice(self) -> Target;
}

macro_rules! slice {
    ($($(#[$condition:meta])* [$($length:ident)?] $source:ty, same $same:ty;)*) => {$(
        $(#[$condition])*
        impl<'a, T, $(const $length: usize)?> Slice<&'a [T]> for &'a $source {
            type IsSame = $same;

            #[inline]
            fn slice(self) -> &'a [T] {
                self
            }
        }
    )*};
}

slice! {
    [] [T], same True;
    [N] [T; N], same False;
    #[cfg(feature = "alloc")] [] Vec<T>, same False;
}
