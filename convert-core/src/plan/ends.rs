//! Looking up the two ends of a conversion in the graph.
//!
//! Coherence allows no one set of impls that finds every pair with a foreign end. So each lookup
//! here finds pairs that no other does. A call infers its lookup; a bound has [`by_operator`].

use core::marker::PhantomData;

use crate::branches::{Gather, Keep};
use crate::diagnostics::words::{
    by_operator, from_a_foreign_type, from_an_inherited_reference, from_an_inherited_type,
    to_a_foreign_type,
};
use crate::graph::binding::{Form, Owned};
use crate::graph::entry::{Entry, FormOf, Lists, Seen, VertexOf};
use crate::graph::node::{AsTarget, Node, SharedEntry};
use crate::graph::operator::Operator;
use crate::graph::sight::{Finds, Relays};
use crate::graph::step::{Rise, Step};
use crate::graph::vertex::{Equal, Vertex};
use crate::logic::boolean::{And, AndThen, Bool, LazyBool, Not, OrElse, Untrue};
use crate::logic::functions;
use crate::resolve::candidate::Nobody;
use crate::resolve::candidates::IsEmpty;
use crate::resolve::request::{Ask, Query};

/// A lookup that finds `S` and `T`.
pub trait Ends<S, T> {
    /// A [`Pair`].
    type Pair: Located;
}

/// The types `From` and `To`, with the source's entry and the target's vertex.
pub struct Pair<From, To, Source, Target>(PhantomData<(From, To, Source, Target)>);

pub trait Located {
    type Query: Query;
    /// The two types are one, as far as keys can tell.
    type IsSame: Bool;
    /// The source is a reference to the target.
    type IsCopy: Bool;
}

impl<From, To, Source: Entry, Target: Vertex> Located for Pair<From, To, Source, Target> {
    type Query = QueryOf<Source, Target>;
    type IsSame = And<<Source::Form as Form>::IsValue, Equal<Source::Vertex, Target>>;
    type IsCopy = And<Source::IsLent, Equal<Source::Vertex, Target>>;
}

pub type QueryOf<Source, Target> = Ask<VertexOf<Source>, FormOf<Source>, Target>;

type Core<V> = <V as Vertex>::Core;
type Innermost<V> = <V as Vertex>::Innermost;
type IsForeign<V> = <Innermost<V> as Vertex>::IsForeign;

/// The source is looked up as the target sees it, and the target as the source does.
impl<S, T, V, F: Form, Lent: Bool, Viewer, Target: Vertex> Ends<S, T> for by_operator
where
    S: Node<T, Entry: Entry<Brief = Seen<V, F, Lent>>>,
    V: Vertex<Core = Viewer>,
    Viewer: Finds<T, Vertex = Target>,
{
    type Pair = Pair<S, T, Seen<V, F, Lent>, Target>;
}

/// From a foreign type to a declared one in more `Option`s.
impl<S, T, OfSource, OfTarget, V, F: Form, Lent: Bool, Viewer, Target> Ends<S, T>
    for from_a_foreign_type
where
    T: Node<(), AsTarget, Entry = OfTarget>,
    OfTarget: Entry<Vertex = Target>,
    Target: Vertex<Core = Viewer>,
    S: Node<Viewer, Entry = OfSource>,
    OfSource: Entry<Brief = Seen<V, F, Lent>>,
    V: IsForeignInFewerOptionsThan<Target>,
{
    type Pair = Pair<S, T, Seen<V, F, Lent>, Target>;
}

/// From a declared type to a foreign one in fewer `Option`s.
impl<S, T, OfSource, V, F: Form, Lent: Bool, Viewer, Target> Ends<S, T> for to_a_foreign_type
where
    S: Node<(), Entry = OfSource>,
    OfSource: Entry<Brief = Seen<V, F, Lent>>,
    V: Vertex<Core = Viewer>,
    Viewer: Finds<T, Vertex = Target>,
    Target: IsForeignInFewerOptionsThan<V>,
{
    type Pair = Pair<S, T, Seen<V, F, Lent>, Target>;
}

/// It is a trait of its own, so that the solver compares the two only once it knows both.
pub trait IsForeignInFewerOptionsThan<Other>: Vertex {}

impl<V: Vertex, Other: Vertex> IsForeignInFewerOptionsThan<Other> for V where
    Not<AndThen<IsForeign<V>, IsDeeper<Other, V>>>: Untrue
{
}

/// From a foreign type that the target sees only through its base or its chain.
impl<S, T: Inherits<S>> Ends<S, T> for from_an_inherited_type {
    type Pair = Pair<S, T, Seen<T::Source, Owned>, T::Target>;
}

/// The same, from a reference.
impl<'a, S: ?Sized, T: Inherits<S>> Ends<&'a S, T> for from_an_inherited_reference {
    type Pair = Pair<&'a S, T, SharedEntry<Seen<T::Source, Owned>>, T::Target>;
}

/// This type sees the foreign type `S`, and has no operator from it.
pub trait Inherits<S: ?Sized> {
    type Source: Vertex;
    type Target: Vertex;
}

impl<S: ?Sized, T, Source: Vertex, Target: Vertex> Inherits<S> for T
where
    T: Relays + Node<(), AsTarget, Entry: Entry<Vertex = Target>>,
    Core<Target>: Finds<S, Vertex = Source>,
    Not<
        And<
            IsForeign<Source>,
            IsEmpty<<Innermost<Target> as Vertex>::Own<Naming<Innermost<Source>>>>,
        >,
    >: Untrue,
{
    type Source = Source;
    type Target = Target;
}

/// Gathers a mark for each `from` operator that `V` or its slice is the operand of.
pub struct Naming<V>(PhantomData<V>);

impl<V: Vertex> Gather for Naming<V> {
    type Operators<L: Lists> = L::Incoming;
    type Of<O: Operator, Climb: Step> = Keep<<Rise<V, Innermost<O::Far>> as Step>::Exists, Nobody>;
}

functions! {
    /// `A` is in more `Option`s than `B`.
    IsDeeper<A: Vertex, B: Vertex>: LazyBool = AndThen<A::IsOptional, StillDeeper<A, B>>;
    StillDeeper<A: Vertex, B: Vertex>: LazyBool = OrElse<Not<B::IsOptional>, IsDeeper<A::Content, B::Content>>;
}
