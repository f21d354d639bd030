//! The foreign types that a field names.
//!
//! A bound cannot tell a foreign type from an `Option`, so it cannot say where an `Option` is to be
//! added or removed. A mapping can: it tells the plan of each type in its own field that is nothing
//! the plan knows.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, collections::VecDeque, vec::Vec};
use core::marker::PhantomData;

use super::ladder;
use crate::graph::container::Layered;
use crate::graph::map::Map;
use crate::graph::node::{AsTarget, Node};
use crate::logic::boolean::False;

ladder!(<T> Leaf LeafMap LeafOption LeafContainer LeafForeign);

impl<T> Leaf<T> {
    pub const NEW: Self = Self(PhantomData);
}

/// A foreign type in the list of a field.
pub type Listed<T> = PhantomData<fn() -> T>;

macro_rules! known {
    ($([$($generics:tt)*] $rung:ty;)*) => {$(
        impl<$($generics)*> $rung {
            /// `rest`, with this type before it if it is foreign.
            #[inline]
            pub fn list<Rest>(&self, rest: Rest) -> Rest {
                rest
            }
        }
    )*};
}

known! {
    [T: Node<(), AsTarget>] Leaf<T>;
    [T: Map] LeafMap<T>;
    [T] LeafOption<Option<T>>;
    [T: Layered<IsSlice = False>] LeafContainer<T>;
    [T] LeafContainer<&[T]>;
}

impl<T> LeafForeign<T> {
    #[inline]
    pub fn list<Rest>(&self, rest: Rest) -> (Listed<T>, Rest) {
        (PhantomData, rest)
    }
}

/// Looks inside what the derive could not see into, such as an alias.
pub trait Unpeeled: Sized {
    #[inline]
    fn peel(self) -> Self {
        self
    }
}

impl<T> Unpeeled for Leaf<T> {}

macro_rules! wrappers {
    ($($(#[$condition:meta])* [$($length:ident)?] $wrapper:ty;)*) => {$(
        $(#[$condition])*
        impl<T, $(const $length: usize)?> Leaf<$wrapper> {
            #[inline]
            pub fn peel(self) -> Leaf<T> {
                Leaf::NEW
            }
        }
    )*};
}

wrappers! {
    [] Option<T>;
    [N] [T; N];
    #[cfg(feature = "alloc")] [] Vec<T>;
    #[cfg(feature = "alloc")] [] VecDeque<T>;
    #[cfg(feature = "alloc")] [] Box<T>;
}
