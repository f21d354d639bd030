//! Finding the vertices of a conversion's two types.
//!
//! A foreign type cannot be given an impl of its own, so it has a vertex only as seen from the
//! type that names it. The source is looked up first ([`Node`]), and then the target as the source
//! sees it ([`Sees`]).
//!
//! The derive cannot tell a foreign operand from a declared one. It emits the same impls for both,
//! and a [`Probe`](super::Probe) moves those that are not needed out of `SLOT` 0.

use core::marker::PhantomData;

use super::{Declared, Derived, Equal, Form, Gather, Incoming, Operator, Operators, Optional};
use super::{Outgoing, Owned, Root, Same, Shared, Step, Vertex};
use crate::logic::{False, Keep, True};
use crate::resolve::{Ask, Candidates, Query, Use};

/// A source, as seen from `Target`.
pub trait Node<Target, const SLOT: u16 = 0> {
    type Vertex: Vertex;
    type Form: Form;
}

impl<S: Node<T> + ?Sized, T> Node<T> for &S {
    type Vertex = S::Vertex;
    type Form = <S::Form as Form>::Shared;
}

impl<S: Node<T> + ?Sized, T> Node<T> for &mut S {
    type Vertex = S::Vertex;
    type Form = <S::Form as Form>::Unique;
}

impl<S: Node<T>, T> Node<Option<T>> for Option<S> {
    type Vertex = Optional<S::Vertex, False>;
    type Form = S::Form;
}

impl<S: Node<T>, T: Declared> Node<T> for Option<S> {
    type Vertex = Optional<S::Vertex, False>;
    type Form = S::Form;
}

/// The type `X`, as this type sees it: a declared type, or an operand in `Direction` of its own or
/// of a base. A derived type passes the question to its base; `Asker` is who was asked first.
pub trait Sees<X: ?Sized, Direction, Asker = Self, const SLOT: u16 = 0> {
    type Vertex: Vertex;
}

/// The slot of [`Sees`] that numbers the declared operands of a type.
pub const SPELLINGS: u16 = 1;

// Each of the three bounds on `X` is the one that some coherence check can refute: that of the
// root's crate, that of a derived type's crate, and that of this crate.
impl<T, X, D, Asker> Sees<X, D, Asker> for T
where
    T: Declared<Ancestry = Root>,
    X: Declared<T> + Declared<Asker> + Declared,
{
    type Vertex = <X as Declared>::Vertex;
}

impl<T, X, D, Asker> Sees<Option<X>, D, Asker> for T
where
    T: Declared<Ancestry = Root>,
    X: SeenBy<Asker, D>,
{
    type Vertex = Optional<X::Vertex, False>;
}

/// [`Sees`], turned around. While `Self` is not yet inferred the compiler waits here, where it would
/// otherwise try ever deeper `Option`s.
pub trait SeenBy<Viewer, Direction> {
    type Vertex: Vertex;
}

impl<X, Viewer: Sees<X, D>, D> SeenBy<Viewer, D> for X {
    type Vertex = Viewer::Vertex;
}

/// Both ends of a conversion to `T`.
///
/// Coherence allows no set of impls that finds every pair. So [`Direct`] finds most, and each of
/// the other lookups finds pairs that no other does. Calls infer the lookup; bounds use `Direct`.
pub trait Ends<T, Lookup> {
    type Query: Query;
}

pub struct Direct;

type Core<V> = <V as Vertex>::Core;

impl<S: Node<T>, T> Ends<T, Direct> for S
where
    Core<S::Vertex>: Sees<T, Outgoing>,
{
    type Query = Ask<S::Vertex, S::Form, <Core<S::Vertex> as Sees<T, Outgoing>>::Vertex>;
}

/// From an `Option` to a foreign type.
pub struct OutOfOption;

impl<S: Node<()>, T, Target> Ends<T, OutOfOption> for Option<S>
where
    Core<S::Vertex>: Sees<T, Outgoing, Vertex = Target>,
    Target: Vertex<IsForeign = True>,
{
    type Query = Ask<Optional<S::Vertex, False>, S::Form, Target>;
}

/// From a foreign type to an `Option`.
pub struct IntoOption;

impl<S, T, Source> Ends<Option<T>, IntoOption> for S
where
    S: Node<T, Vertex = Source>,
    Source: Vertex<IsForeign = True>,
    T: Declared,
{
    type Query = Ask<Source, S::Form, Optional<T::Vertex, False>>;
}

/// From a foreign type, held as `F`, that only a base of the target names.
pub struct ThroughBase<F>(PhantomData<F>);

impl<S, T: Inherits<S>> Ends<T, ThroughBase<Owned>> for S {
    type Query = Ask<T::Source, Owned, T::Vertex>;
}

impl<S: ?Sized, T: Inherits<S>> Ends<T, ThroughBase<Shared>> for &S {
    type Query = Ask<T::Source, Shared, T::Vertex>;
}

/// A base of this type has an operator from the foreign type `S`, and this type has none.
pub trait Inherits<S: ?Sized>: Declared {
    type Source: Vertex;
}

impl<S: ?Sized, T, Source> Inherits<S> for T
where
    T: Derived + Declared + Sees<S, Incoming, Vertex = Source>,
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
