//! Entries: what looking up a type gives.
//!
//! A type registers all that it has as one associated type of one impl, since each further item
//! costs every user compile time.

use core::marker::PhantomData;

use super::ancestry::{Ancestry, Root};
use super::binding::{Form, Owned};
use super::lead::Lead;
use super::node::{Declared, Itself, Node};
use super::operators::Operators;
use super::vertex::{Arguments, Class, Vertex};
use crate::logic::boolean::{Bool, False};
use crate::logic::key::{BuiltinKey, Key};

pub trait Entry {
    type Vertex: Vertex;
    /// A [`Seen`] with this vertex and form. The solver walks each type that it passes on.
    type Brief;
    /// How a source of this type is held.
    type Form: Form;
    /// The type is a shared reference to a value.
    type IsLent: Bool;

    type Key: Key;
    type Arguments: Arguments;
    type Ancestry: Ancestry;
}

/// The operators of an entry. Using an impl proves its bounds, so these stand apart from [`Entry`]:
/// else looking up an operand would run through the whole graph and back.
pub trait Lists {
    /// The type's `to` operators.
    type Outgoing: Operators;
    /// The type's `from` operators.
    type Incoming: Operators;

    type LeadTo<Target: Vertex>: Lead;
    type LeadFrom<Source: Vertex>: Lead;
}

pub type EntryOf<T> = <T as Node<(), Itself>>::Entry;
pub type ListsOf<T> = EntryOf<T>;
pub type BasesOfClass<T> = <EntryOf<T> as Entry>::Ancestry;
pub type VertexOf<E> = <E as Entry>::Vertex;
pub type FormOf<E> = <E as Entry>::Form;

/// The entry of a declared type other than a number.
pub struct Record<T, K, Out = (), In = (), Bases = Root, Args = ()>(
    PhantomData<(T, K, Out, In, Bases, Args)>,
);

impl<T: Declared, K: Key, Out, In, Bases: Ancestry, Args: Arguments> Entry
    for Record<T, K, Out, In, Bases, Args>
{
    type Vertex = Class<T>;
    type Brief = Seen<Class<T>>;
    type Form = Owned;
    type IsLent = False;
    type Key = K;
    type Arguments = Args;
    type Ancestry = Bases;
}

impl<T, K, Out: Operators, In: Operators, Bases: Ancestry, Args> Lists
    for Record<T, K, Out, In, Bases, Args>
{
    type Outgoing = Out;
    type Incoming = In;

    type LeadTo<Target: Vertex> = Bases::Lead<Target::AmongOutgoing<Out>, Target>;
    type LeadFrom<Source: Vertex> = Bases::Lead<Source::AmongIncoming<In>, Source>;
}

/// The entry of any other type: a number, a reference, an `Option`, or a foreign type.
pub struct Seen<V, F = Owned, Lent = False>(PhantomData<(V, F, Lent)>);

impl<V: Vertex, F: Form, Lent: Bool> Entry for Seen<V, F, Lent> {
    type Vertex = V;
    type Brief = Self;
    type Form = F;
    type IsLent = Lent;
    type Key = BuiltinKey<u8>;
    type Arguments = ();
    type Ancestry = Root;
}

impl<V, F, Lent> Lists for Seen<V, F, Lent> {
    type Outgoing = ();
    type Incoming = ();

    type LeadTo<Target: Vertex> = ();
    type LeadFrom<Source: Vertex> = ();
}

/// Stands in for the operators or bases of a type whose declaration has a mistake.
///
/// That mistake is reported where it is, and the build fails. This absorbs whatever it meets, up to
/// a route that converts anything to anything, so no use of the type gives a second error.
pub struct Mistaken;
