//! Passing over the operators of a long list that cannot concern a declared type.
//!
//! A type with no base is related only to itself and to types that have one. So one digit of its
//! key rules out most operands, at far less cost than looking each up.

use core::marker::PhantomData;

use super::ancestry::Ancestry;
use super::entry::BasesOfClass;
use super::node::Declared;
use super::operators::{Everywhere, Nowhere, OnLeft, OnRight, Operators, Place};
use super::step::Step;
use super::vertex::{KeyOf, Vertex};
use crate::branches::{Gather, IfHits};
use crate::logic::boolean::{And, Bool, Not, True};
use crate::logic::key::{Digit, Key};

/// A whole list of `Owner`'s operators, which has a sieve.
pub struct Sifted<List, Owner, const OUTGOING: bool>(PhantomData<(List, Owner)>);

/// Gives a tree of marks in the shape of a list. It stands apart from the type's entry, since the
/// marks are computed from other entries.
pub trait HasSieve<const OUTGOING: bool> {
    type Sieve: Sieve;
}

type StandsAlone<T> = And<<BasesOfClass<T> as Ancestry>::IsRoot, Not<<KeyOf<T> as Key>::IsBuiltin>>;

impl<List: Operators, Owner: HasSieve<OUTGOING>, const OUTGOING: bool> Operators
    for Sifted<List, Owner, OUTGOING>
{
    type Gather<G: Gather, Climb: Step> = List::Gather<G, Climb>;
    type Lead<End: Vertex> = List::Lead<End>;
    type Left = List::Left;
    type Right = List::Right;
    type Near<T: Declared> = <<IfHits<
        StandsAlone<T>,
        <Owner::Sieve as Sieve>::Find<<KeyOf<T> as Key>::First>,
        Hit<Everywhere>,
    > as Hits>::Place as Place>::In<List>;
    type Chains = List::Chains;
}

/// It never sees the list itself, which is many times its size.
pub trait Sieve {
    /// The operators that can concern a type which stands alone, and whose key begins with `D`.
    type Find<D: Digit>: Hits;
}

impl<Left: Sieve, Right: Sieve> Sieve for (Left, Right) {
    type Find<D: Digit> = <Left::Find<D> as Hits>::Before<Right::Find<D>>;
}

/// Some operators of a tree: `()`, or a [`Hit`].
pub trait Hits {
    type Place: Place;
    /// These on the left of a pair, and `Right` on its right.
    type Before<Right: Hits>: Hits;
    /// These on the right of a pair, with those at `Left` on its left.
    type After<Left: Place>: Hits;
    /// These on the right of a pair, with none on its left.
    type AfterNone: Hits;
}

pub struct Hit<Place>(PhantomData<Place>);

impl Hits for () {
    type Place = Nowhere;
    type Before<Right: Hits> = Right::AfterNone;
    type After<Left: Place> = Hit<OnLeft<Left>>;
    type AfterNone = ();
}

impl<P: Place> Hits for Hit<P> {
    type Place = P;
    type Before<Right: Hits> = Right::After<P>;
    type After<Left: Place> = Hit<(OnLeft<Left>, OnRight<P>)>;
    type AfterNone = Hit<OnRight<P>>;
}

/// The first digit of an operand's key, or [`UNSIFTED`].
pub struct KeyMark<const DIGIT: u8>;

/// The mark of an operand that is always kept.
pub const UNSIFTED: u8 = 16;

pub const fn mark_of<T: Declared>() -> u8 {
    if <StandsAlone<T>>::VALUE { <<KeyOf<T> as Key>::First as Digit>::VALUE } else { UNSIFTED }
}

impl Sieve for KeyMark<UNSIFTED> {
    type Find<D: Digit> = Hit<Everywhere>;
}

macro_rules! marks {
    ($($digit:literal $is:ident)*) => {$(
        impl Sieve for KeyMark<$digit> {
            type Find<D: Digit> = IfHits<D::$is<True>, Hit<Everywhere>, ()>;
        }
    )*};
}

marks! {
    0 Is0  1 Is1  2 Is2  3 Is3  4 Is4  5 Is5  6 Is6  7 Is7
    8 Is8  9 Is9  10 IsA  11 IsB  12 IsC  13 IsD  14 IsE  15 IsF
}
