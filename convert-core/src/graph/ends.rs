//! Looking up the two types of a conversion.
//!
//! A foreign type cannot be given an impl of its own, so it has an entry only as seen from the
//! type that names it. The source is looked up first ([`Node`]), and then the target as the source
//! sees it ([`Finds`]).
//!
//! The derive cannot tell a foreign operand from a declared one. It emits the same impls for both,
//! and a [`Probe`](super::Probe) moves those that are not needed out of `SLOT` 0.

use super::{Declared, Entry, Finds, Form, FormOf, Optional, Outgoing, Seen, Vertex, VertexOf};
use crate::logic::False;
use crate::resolve::{Ask, Query};

/// A type, as seen from `Other`.
///
/// A declared type has one impl for all `Other`s and all its roles. A foreign type has one as the
/// source of each type that names it.
pub trait Node<Other, Role = AsSource, Lookup = DirectLookup, const SLOT: u16 = 0> {
    type Entry: Entry;
}

/// A role that any declared type has.
pub struct Role<const NUMBER: u8>;

/// The role of a conversion's source, which may also be a reference, an `Option` or foreign.
pub type AsSource = Role<0>;

/// The role of a target whose source names no foreign type, which may also be an `Option`.
pub type AsTarget = Role<1>;

/// The role that only a declared type has.
pub type Itself = Role<2>;

/// The role that only a declared type with no base has.
pub struct AsRoot;

/// The usual lookup. `lookups.rs` has the others.
pub struct DirectLookup;

pub type SharedEntry<E> = Seen<VertexOf<E>, <FormOf<E> as Form>::Shared>;
pub type UniqueEntry<E> = Seen<VertexOf<E>, <FormOf<E> as Form>::Unique>;
pub type OptionalEntry<E> = Seen<Optional<VertexOf<E>, False>, FormOf<E>>;

impl<S: Node<T> + ?Sized, T> Node<T> for &S {
    type Entry = SharedEntry<S::Entry>;
}

impl<S: Node<T> + ?Sized, T> Node<T> for &mut S {
    type Entry = UniqueEntry<S::Entry>;
}

impl<S: Node<T>, T> Node<Option<T>> for Option<S> {
    type Entry = OptionalEntry<S::Entry>;
}

impl<S: Node<T>, T: Declared> Node<T> for Option<S> {
    type Entry = OptionalEntry<S::Entry>;
}

impl<T: Node<(), AsTarget>> Node<(), AsTarget> for Option<T> {
    type Entry = OptionalEntry<T::Entry>;
}

/// The query between two entries.
pub type QueryOf<Source, Target> = Ask<VertexOf<Source>, FormOf<Source>, VertexOf<Target>>;

/// Both ends of a conversion to `T`.
pub trait Ends<T, Lookup> {
    type Query: Query;
}

impl<S, T, Lookup, Source: Entry> Ends<T, Lookup> for S
where
    S: Node<T, AsSource, Lookup, Entry = Source>,
    Viewer<Source>: Finds<T, Outgoing>,
{
    type Query = QueryOf<Source, <Viewer<Source> as Finds<T, Outgoing>>::Entry>;
}

/// The type that sees the target, for a source with this entry.
pub type Viewer<Source> = <VertexOf<Source> as Vertex>::Core;
