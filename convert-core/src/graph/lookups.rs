//! The sources that the [`DirectLookup`](super::DirectLookup) lookup cannot find.
//!
//! Coherence allows no one set of impls that finds every pair with a foreign end. So each lookup
//! here finds pairs that no other does. A call infers its lookup; a bound has `DirectLookup`.

use core::marker::PhantomData;

use super::{
    AsSource, Declared, Derived, Entry, Equal, Gather, Incoming, Node, Operator, Operators,
    OptionalEntry, Outgoing, Owned, Same, Seen, Sees, Shared, Step, Vertex, Viewer,
};
use crate::logic::{Keep, True};
use crate::resolve::{Candidates, Use};

/// The entry of a foreign type, or of a reference to one.
pub trait ForeignEntry: Entry {}

impl<E: Entry<Vertex: Vertex<IsForeign = True>>> ForeignEntry for E {}

/// From an `Option` to a foreign type.
pub struct OutOfOptionLookup;

impl<S, T> Node<T, AsSource, OutOfOptionLookup> for Option<S>
where
    S: Node<()>,
    Viewer<S::Entry>: Sees<T, Outgoing, Entry: ForeignEntry>,
{
    type Entry = OptionalEntry<S::Entry>;
}

/// From a foreign type to an `Option`.
pub struct IntoOptionLookup;

impl<S: Node<T, Entry: ForeignEntry>, T: Declared> Node<Option<T>, AsSource, IntoOptionLookup>
    for S
{
    type Entry = S::Entry;
}

/// From a foreign type that only a base of the target names.
pub struct BaseLookup;

/// The same, from a reference.
pub struct BaseRefLookup;

// `Derived` comes first because it fails at once for most targets, and every call tries this impl.
impl<S, T: Derived + Inherits<S>> Node<T, AsSource, BaseLookup> for S {
    type Entry = Seen<T::Source, Owned>;
}

impl<S: ?Sized, T: Derived + Inherits<S>> Node<T, AsSource, BaseRefLookup> for &S {
    type Entry = Seen<T::Source, Shared>;
}

/// A base of this type has an operator from the foreign type `S`, and this type has none.
pub trait Inherits<S: ?Sized> {
    type Source: Vertex;
}

impl<S: ?Sized, T, Source> Inherits<S> for T
where
    T: Declared + Sees<S, Incoming, Entry: Entry<Vertex = Source>>,
    Source: Vertex<IsForeign = True>,
    <T::Incoming as Operators>::Gather<Naming<Source>, Same>: Candidates<IsEmpty = True>,
{
    type Source = Source;
}

/// Gathers the `from` operators whose operand is `V`, or an `Option` of it.
pub struct Naming<V>(PhantomData<V>);

impl<V: Vertex> Gather for Naming<V> {
    type Operators<T: Declared> = T::Incoming;
    type Of<O: Operator, Climb: Step> =
        Keep<Equal<<O::Far as Vertex>::Content, V>, Use<O, Same, Same, Owned>>;
}
