//! The limit on the depth of a hierarchy.

use super::ancestry::Ancestry;
use super::entry::Entry;
use super::node::{Declared, Itself, Node};

/// A count of levels of bases. It bounds the walk, so a cycle ends too.
pub trait Levels {
    type SpendOn<Rest: Ancestry>: Levels;
}

pub struct Left<const LEVELS: u8>;
pub struct Overdrawn;

impl Levels for Overdrawn {
    type SpendOn<Rest: Ancestry> = Self;
}

impl Levels for Left<0> {
    type SpendOn<Rest: Ancestry> = Overdrawn;
}

macro_rules! levels {
    ($($levels:literal)*) => {$(
        impl Levels for Left<$levels> {
            type SpendOn<Rest: Ancestry> = Rest::Spend<Left<{ $levels - 1 }>>;
        }
    )*};
}

levels!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24);

/// A count that is not overdrawn.
pub trait WithinLimit {}

impl<const LEVELS: u8> WithinLimit for Left<LEVELS> {}

/// Gives a derived type a body in which to ask for the two traits below. As supertraits, their errors
/// would quote this file.
pub trait ChecksItsBase {
    fn check_base();
}

/// Asked of each derived type, so that its declaration gets the error if the hierarchy would exhaust
/// the compiler's default recursion limit.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has more than 24 levels of bases, or is its own base",
    label = "this base is one too many",
    note = "shorten the hierarchy: replace one base with a `to` operator"
)]
pub trait HasFewBases {
    #[inline]
    fn check() {}
}

#[diagnostic::do_not_recommend]
impl<T> HasFewBases for T where
    T: Node<(), Itself, Entry: Entry<Ancestry: Ancestry<Spend<Left<24>>: WithinLimit>>>
{
}

/// Asked of each base.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not in the conversion graph",
    label = "this type must derive `Convert`",
    note = "a base must derive `Convert`; for a foreign type, declare an operator with `implicit to = {Self}` instead"
)]
pub trait CanBeABase {
    #[inline]
    fn check() {}
}

#[diagnostic::do_not_recommend]
impl<T: Declared> CanBeABase for T {}
