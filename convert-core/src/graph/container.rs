//! The containers that convert item by item.

use super::entry::Seen;
use super::node::{Held, Node};
use super::vertex::Contained;
use crate::logic::boolean::{Bool, False, True};

/// The table of containers. Each layer passes in a macro, which is given each row in turn.
///
/// A row has a shape, which tells `apply` how to take it apart and to build it; its kinds of item;
/// the container of those, and that of the converted ones; and the facts [`Container::IsCopied`]
/// and [`Container::IsWary`]. A `viewed` row converts only behind a reference.
macro_rules! containers {
    ($row:ident) => {
        $crate::graph::container::containers! { @rows $row
            #[cfg(feature = "alloc")] collected [A => B] alloc::vec::Vec<A> => alloc::vec::Vec<B>, False, False;
            #[cfg(feature = "alloc")] collected [A => B] alloc::collections::VecDeque<A> => alloc::collections::VecDeque<B>, False, False;
            #[cfg(feature = "alloc")] boxed_slice [A => B] alloc::boxed::Box<[A]> => alloc::boxed::Box<[B]>, False, True;
            #[cfg(feature = "alloc")] boxed [A => B] alloc::boxed::Box<A> => alloc::boxed::Box<B>, False, False;
            #[cfg(feature = "alloc")] viewed [A => B] [A] => alloc::vec::Vec<B>, False, False;
            #[cfg(feature = "alloc")] viewed [A => B; N] [A; N] => alloc::vec::Vec<B>, False, False;
            array [A => B; N] [A; N] => [B; N], True, False;
            variants(Ok P, Err Q) [A => U, B => V] Result<A, B> => Result<U, V>, True, True;
            fields(0 P, 1 Q) [A => U, B => V] (A, B) => (U, V), True, False;
            fields(0 P, 1 Q, 2 R) [A => U, B => V, C => W] (A, B, C) => (U, V, W), True, False;
            fields(0 P, 1 Q, 2 R, 3 L) [A => U, B => V, C => W, D => X] (A, B, C, D) => (U, V, W, X), True, False;
            fields(0 P, 1 Q, 2 R, 3 L, 4 M) [A => U, B => V, C => W, D => X, E => Y] (A, B, C, D, E) => (U, V, W, X, Y), True, False;
            fields(0 P, 1 Q, 2 R, 3 L, 4 M, 5 O) [A => U, B => V, C => W, D => X, E => Y, F => Z] (A, B, C, D, E, F) => (U, V, W, X, Y, Z), True, False;
        }
    };
    (@rows $row:ident $(
        $(#[$condition:meta])* $shape:ident $(($($part:tt $route:ident),*))?
        [$($items:tt)*] $source:ty => $target:ty, $copied:ident, $wary:ident;
    )*) => {$(
        $(#[$condition])*
        $row!($shape [$($($part $route),*)?] [$($items)*] $source => $target, $copied, $wary);
    )*};
}
pub(crate) use containers;

/// A container, or a reference to one, that converts to `Target` if its items do.
pub trait Container<Target> {
    /// The types of the items: `()`, or `(first, rest)`.
    type Items;
    type Targets;
    /// If each item is unchanged, the two types are one.
    type IsOwned: Bool;
    /// If each item is copied, the source is a reference to the target, which is `Copy`.
    type IsCopied: Bool;
    /// It is passed whole wherever a program may mean that: as an argument whose items are left to
    /// be inferred, and to the function of `each`.
    type IsWary: Bool;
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

macro_rules! container {
    (viewed $parts:tt [$($item:ident => $other:ident),* $(; $length:ident)?] $source:ty => $target:ty, $copied:ty, $wary:ty) => {
        impl<'a, $($item, $other,)* $(const $length: usize)?> Container<$target> for &'a $source {
            type Items = list!($(&'a $item),*);
            type Targets = list!($($other),*);
            type IsOwned = False;
            type IsCopied = $copied;
            type IsWary = $wary;
        }
    };
    ($shape:ident $parts:tt [$($item:ident => $other:ident),* $(; $length:ident)?] $source:ty => $target:ty, $copied:ty, $wary:ty) => {
        impl<$($item, $other,)* $(const $length: usize)?> Container<$target> for $source {
            type Items = list!($($item),*);
            type Targets = list!($($other),*);
            type IsOwned = True;
            type IsCopied = False;
            type IsWary = $wary;
        }

        container!(viewed $parts [$($item => $other),* $(; $length)?] $source => $target, $copied, $wary);
        layer!($shape [$($item,)* $(const $length: usize,)?] $source);
    };
}

/// Lets a bound find a container whose target is one too, and an `Option` whose target is this
/// container. Coherence does not allow the second for a `Box` of any type. All boxes share the
/// first, so that one whose content has yet to be inferred is found too.
macro_rules! layer {
    (boxed $generics:tt $container:ty) => {
        layer!(@layered $generics $container);
        layer!(@source [A: ?Sized,] $container);
    };
    (boxed_slice $generics:tt $container:ty) => {
        layer!(@layered $generics $container);
        layer!(@target $generics $container);
    };
    ($shape:ident $generics:tt $container:ty) => {
        layer!(boxed_slice $generics $container);
        layer!(@source $generics $container);
    };
    (@layered [$($generics:tt)*] $container:ty) => {
        impl<$($generics)*> Layered for $container {
            type IsOption = False;
            type IsSlice = False;
        }
    };
    (@source [$($generics:tt)*] $container:ty) => {
        impl<Target: Layered, $($generics)* const BEHIND: bool> Node<Target, Held<BEHIND>> for $container {
            type Entry = Seen<Contained>;
        }
    };
    (@target [$($generics:tt)*] $container:ty) => {
        impl<S: Layered, $($generics)* const BEHIND: bool> Node<$container, Held<BEHIND>> for Option<S> {
            type Entry = Seen<Contained>;
        }
    };
}

containers!(container);
layer!(@layered [A,] [A]);
layer!(@source [A,] [A]);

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
    #[cfg(feature = "alloc")] [] alloc::vec::Vec<T>, same False;
}
