//! The types other than numbers that are in the graph without a derive.

use core::fmt;

use super::{Class, Declared, Node, Owned, Root, Unsized};
use crate::logic::{False, KeyOf};

/// Takes the place of a type parameter in a constant, which may not name one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Placeholder;

impl fmt::Display for Placeholder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("_")
    }
}

macro_rules! builtin {
    ($index:literal: $type:ty) => {
        builtin!($index: $type, class $type, source $type, Owned);
    };
    ($index:literal: $type:ty, class $class:ty, source $source:ty, $form:ty) => {
        impl<Asker> Declared<Asker> for $type {
            type Vertex = Class<$class>;
            type Key = KeyOf<$index, 0, 0, 0, 0>;
            type Arguments = (False,);
            type Ancestry = Root;
            type Outgoing = ();
            type Incoming = ();
        }

        impl<Target> Node<Target> for $source {
            type Vertex = Class<$class>;
            type Form = $form;
        }
    };
}

builtin!(1: ());
builtin!(2: Placeholder);
builtin!(3: &str, class &'static str, source str, Unsized);
#[cfg(feature = "alloc")]
builtin!(4: alloc::string::String);
