//! The steps of text and slices.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};
use core::convert::Infallible;

use super::{Apply, Attempt};
use crate::error::failure::Failure;
use crate::graph::body::Checks;
use crate::graph::step::Viewing;
#[cfg(feature = "alloc")]
use crate::graph::step::{Allocating, Lending};

/// Each row is a step on one type, and how to undo it.
macro_rules! steps {
    ($(
        $(#[$condition:meta])*
        [$($generics:tt)*] $step:ty: $source:ty => $target:ty, $convert:expr, undo $undo:expr;
    )*) => {$(
        $(#[$condition])*
        impl<$($generics)*> Apply<$source> for $step {
            type Output = $target;

            #[inline]
            fn apply(input: $source) -> $target {
                $convert(input)
            }
        }

        $(#[$condition])*
        impl<$($generics)*> Attempt<$source> for $step {
            type Output = $target;
            type Error = Infallible;

            #[inline]
            fn attempt<C: Checks>(input: $source) -> Result<$target, Failure<Infallible, $source>> {
                Ok(Self::apply(input))
            }

            #[inline]
            fn undo(output: $target) -> Option<$source> {
                $undo(output)
            }
        }
    )*};
}

// An owned value stays as it is here. The operator is lent its inside.
steps! {
    #[cfg(feature = "alloc")] ['a] Allocating: &'a str => String, String::from, undo |_| None;
    #[cfg(feature = "alloc")] ['a] Lending: &'a String => &'a str, String::as_str, undo |_| None;
    #[cfg(feature = "alloc")] [] Lending: String => String, core::convert::identity, undo Some;
    #[cfg(feature = "alloc")] ['a] Viewing: &'a String => &'a str, String::as_str, undo |_| None;
    #[cfg(feature = "alloc")] ['a, T] Viewing: &'a Vec<T> => &'a [T], Vec::as_slice, undo |_| None;
    #[cfg(feature = "alloc")] [T] Viewing: Vec<T> => Vec<T>, core::convert::identity, undo Some;
    ['a, T, const N: usize] Viewing: &'a [T; N] => &'a [T], <[T; N]>::as_slice, undo |_| None;
    [T, const N: usize] Viewing: [T; N] => [T; N], core::convert::identity, undo Some;
}

/// A value whose inside an operator may borrow.
pub trait HasInside {
    type Inside: ?Sized;

    fn inside(&self) -> &Self::Inside;
}

macro_rules! insides {
    ($($(#[$condition:meta])* [$($generics:tt)*] $owner:ty => $inside:ty;)*) => {$(
        $(#[$condition])*
        impl<$($generics)*> HasInside for $owner {
            type Inside = $inside;

            #[inline]
            fn inside(&self) -> &$inside {
                self
            }
        }
    )*};
}

insides! {
    #[cfg(feature = "alloc")] [] String => str;
    #[cfg(feature = "alloc")] [T] Vec<T> => [T];
    [T, const N: usize] [T; N] => [T];
}
