//! The types other than numbers that are in the graph without a derive.

#[cfg(feature = "alloc")]
pub use alloc::string::String;
use core::fmt;

use super::ancestry::Spelled;
use super::binding::Unsized;
use super::entry::{EntryOf, Record, Seen};
use super::node::{AsReferent, AsRoot, AsTarget, Itself, Node};
use super::step::{Allocating, Lending, Same, Step, Unrelated};
use super::vertex::{Class, Wildcard};
use crate::branches::Text;
use crate::logic::key::BuiltinKey;

/// Takes the place of a type parameter: in a constant, which may not name one, and in the operand
/// of a generic operator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AnyType;

impl fmt::Display for AnyType {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("_")
    }
}

impl<Other, Role> Node<Other, Role> for AnyType {
    type Entry = Seen<Wildcard>;
}

impl<Other, Role> Node<Other, Role> for () {
    type Entry = Record<Self, BuiltinKey<u16>>;
}

// The digits of the keys of text.
type OfString = u32;
type OfSlice = u64;

macro_rules! text {
    ($($digit:ty => $step:ty;)*) => {$(
        impl Text for $digit {
            type Step<ToString: Step, ToSlice: Step> = $step;
        }
    )*};
}

text! {
    OfString => ToString;
    OfSlice => ToSlice;
    u8 => Unrelated;
    u16 => Unrelated;
}

/// Without an allocator nothing is a `String`.
#[cfg(not(feature = "alloc"))]
pub enum String {}

impl<Other, Role> Node<Other, Role> for String {
    type Entry = Record<Self, BuiltinKey<OfString>, (), (), Spelled<Same, Lending>>;
}

/// Stands for `&str`, with any lifetime. The trait solver does not remember across functions a
/// bound whose proof met a lifetime, even `'static`.
pub struct StringSlice;

pub type Str = Class<StringSlice>;

impl<Other, Role> Node<Other, Role> for StringSlice {
    type Entry = Record<Self, BuiltinKey<OfSlice>, (), (), Spelled<Allocating, Same>>;
}

impl<Other> Node<Other, Itself> for &str {
    type Entry = EntryOf<StringSlice>;
}

impl Node<(), AsTarget> for &str {
    type Entry = EntryOf<Self>;
}

impl Node<(), AsRoot> for &str {
    type Entry = EntryOf<Self>;
}

// As a source, `&str` is a reference to `str`.
impl<Target> Node<Target, AsReferent> for str {
    type Entry = Seen<Str, Unsized>;
}
