//! Passing over the operators of a long list that cannot concern a declared type.
//!
//! A type with no base is related only to itself and to types that have one. So the first digits of
//! its key pick a bucket, which links the few operators whose operands have those digits. The derive
//! cannot know the keys, and so constants read the links from a [`Table`].

use core::marker::PhantomData;

use super::ancestry::Ancestry;
use super::entry::BasesOfClass;
use super::node::Declared;
use super::operators::Operators;
use super::place::{Everywhere, Place};
use super::sieve_table::{LAST, TOO_MANY, Table};
use super::step::Step;
use super::vertex::{KeyOf, Vertex};
use crate::branches::{Follows, Gather, IfBucket, Picks};
use crate::logic::boolean::{And, Bool, Not};
use crate::logic::key::{Digit, Key};

/// A whole list of `Owner`'s operators, which has a sieve.
pub struct Sifted<List, Owner, Outgoing>(PhantomData<(List, Owner, Outgoing)>);

/// It stands apart from the type's entry, since the table is computed from other entries.
pub trait HasSieve<Outgoing> {
    const TABLE: &'static Table;

    /// The operators that are in every bucket, since the derive knows that they have no mark.
    type Kept: Place;
}

pub type StandsAlone<T> =
    And<<BasesOfClass<T> as Ancestry>::IsRoot, Not<<KeyOf<T> as Key>::IsBuiltin>>;

impl<List: Operators, Owner: Buckets<Outgoing>, Outgoing> Operators
    for Sifted<List, Owner, Outgoing>
{
    type Gather<G: Gather, Climb: Step> = List::Gather<G, Climb>;
    type Lead<End: Vertex> = List::Lead<End>;
    type AllExact = List::AllExact;
    type Meets<End: Vertex, IsCast: Bool> =
        <Self::Near<End::Core> as Operators>::Meets<End, IsCast>;
    type Follow<F: Follows> = F::Several;
    type Left = List::Left;
    type Right = List::Right;
    type Near<T: Declared> = <IfBucket<
        StandsAlone<T>,
        <<KeyOf<T> as Key>::First as Picks>::Bucket<Owner, Outgoing>,
        Last<Everywhere>,
    > as Bucket>::In<List, <KeyOf<T> as Key>::Second>;
    type Chains = List::Chains;
}

pub trait Bucket {
    /// The operators of `List` that can concern a type whose key goes on with `Next`.
    type In<List: Operators, Next: Digit>: Operators;
}

/// The operators at `P`.
pub struct Last<P>(PhantomData<P>);

impl<P: Place> Bucket for Last<P> {
    type In<List: Operators, Next: Digit> = P::In<List>;
}

/// The operator at `P`, and those of `Rest`.
pub struct Before<P, Rest>(PhantomData<(P, Rest)>);

impl<P: Place, Rest: Bucket> Bucket for Before<P, Rest> {
    type In<List: Operators, Next: Digit> = (P::In<List>, Rest::In<List, Next>);
}

/// The operators from the one with this number on.
pub struct Link<Owner, Outgoing, const NUMBER: u16>(PhantomData<(Owner, Outgoing)>);

pub trait HasLink<Outgoing, const NUMBER: u16> {
    type Bucket: Bucket;
}

impl<Owner: HasSieve<Outgoing>, Outgoing> HasLink<Outgoing, LAST> for Owner {
    type Bucket = Last<Owner::Kept>;
}

impl<Owner, Outgoing> HasLink<Outgoing, TOO_MANY> for Owner {
    type Bucket = Last<Everywhere>;
}

impl<Owner: HasLink<Outgoing, NUMBER>, Outgoing, const NUMBER: u16> Bucket
    for Link<Owner, Outgoing, NUMBER>
{
    type In<List: Operators, Next: Digit> = <Owner::Bucket as Bucket>::In<List, Next>;
}

macro_rules! buckets {
    ($($digit:ident $at:ident)*) => {
        /// A bucket for each digit.
        pub trait Buckets<Outgoing> {
            $(type $at: Bucket;)*
        }

        $(impl Picks for $digit {
            type Bucket<Among: Buckets<Outgoing>, Outgoing> = Among::$at;
        })*

        impl<$($at: Bucket),*> Buckets<()> for ($($at),*) {
            $(type $at = $at;)*
        }

        /// A bucket of a very long list, which the next digit divides again.
        impl<$($at: Bucket),*> Bucket for ($($at),*) {
            type In<List: Operators, Next: Digit> = <Next::Bucket<Self, ()> as Bucket>::In<List, Next>;
        }
    };
}

buckets! {
    u8 At0  u16 At1  u32 At2  u64 At3  u128 At4  usize At5  f32 At6  f64 At7
    i8 At8  i16 At9  i32 AtA  i64 AtB  i128 AtC  isize AtD  char AtE  bool AtF
}
