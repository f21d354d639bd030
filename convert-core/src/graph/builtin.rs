//! The types other than numbers that are in the graph without a derive.

use core::fmt;

use super::{AsRoot, AsTarget, Class, Itself, Newtype, Node, Seen, Unsized};
use crate::logic::Zero;

/// Takes the place of a type parameter in a constant, which may not name one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Placeholder;

impl fmt::Display for Placeholder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("_")
    }
}

macro_rules! builtin {
    ($($(#[$condition:meta])* $type:ty = $digit:ty;)*) => {$(
        $(#[$condition])*
        impl<Other, Role> Node<Other, Role> for $type {
            type Entry = Newtype<Self, ((u8, $digit), Zero, Zero, Zero, Zero)>;
        }
    )*};
}

builtin! {
    () = u16;
    Placeholder = u32;
    #[cfg(feature = "alloc")]
    alloc::string::String = u64;
}

// As a source, `&str` is a reference to `str`. Both have the vertex of `&'static str`.
impl<Other> Node<Other, Itself> for &str {
    type Entry = Newtype<&'static str, ((u8, u128), Zero, Zero, Zero, Zero)>;
}

impl Node<(), AsTarget> for &str {
    type Entry = <Self as Node<(), Itself>>::Entry;
}

impl Node<(), AsRoot> for &str {
    type Entry = <Self as Node<(), Itself>>::Entry;
}

impl<Target> Node<Target> for str {
    type Entry = Seen<Class<&'static str>, Unsized>;
}
