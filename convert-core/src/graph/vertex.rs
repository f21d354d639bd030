//! Vertices: types as the resolver sees them.

use core::marker::PhantomData;

use super::ancestry::Ancestry;
use super::entry::{BasesOfClass, Entry, EntryOf, Lists, ListsOf};
use super::foreign::Stranger;
use super::lead::{Contested, Lead};
use super::node::Declared;
use super::number::Number;
use super::operators::Operators;
use super::step::{Computed, Rise, RiseOrDescend, Same, Step, Unrelated};
use crate::branches::{Candidates, Gather, IfLead, IfStep};
use crate::logic::boolean::{And, AndThen, Bool, LazyBool, True};
use crate::logic::key::{Key, Same as SameDigit};
use crate::logic::{facts, functions};

pub trait Vertex {
    /// A declared type other than a number.
    type IsClass: Bool;
    type IsNumber: Bool;
    type IsForeign: Bool;
    type IsOptional: Bool;
    /// It stands, inside any `Option`s, for a container that converts item by item.
    type IsContainer: Bool;

    /// The class inside any `Option`s, or `()`. It sees the foreign operands.
    type Core: Declared;
    /// The vertex inside an `Option`, or this one.
    type Content: Vertex;
    /// The vertex inside all `Option`s.
    type Innermost: Vertex;

    /// What `G` gathers from this vertex's own operators.
    type Own<G: Gather>: Candidates;
    /// What `G` gathers from its bases'.
    type Inherited<G: Gather>: Candidates;
    /// The part of the other end's `to` operators that can concern this vertex.
    type AmongOutgoing<List: Operators>: Operators;
    /// The same, of its `from` operators.
    type AmongIncoming<List: Operators>: Operators;
    /// The same vertex, for meeting any other type than the one that looked it up.
    type Unlisted: Vertex;
    /// The same vertex, for meeting only operands of the type that names it.
    type AtHome: Vertex;

    /// The lead among this vertex's `to` operators.
    type LeadTo<Target: Vertex>: Lead;
    /// The lead among its `from` operators.
    type LeadFrom<Source: Vertex>: Lead;

    /// The step from this vertex to `Target` that is not a downcast or an unwrapping.
    type Rise<Target: Vertex>: Step;
    /// The step from this vertex to `Target`, whichever way it goes.
    type Between<Target: Vertex>: Step;

    // `Rise` dispatches on its source, and these on its target.
    type FromNumber<Source: Number>: Step;
    type FromClass<Source: Declared>: Step;
    type FromForeign<Source: Stranger>: Step;
    type FromOptional<Content: Vertex>: Step;
}

/// The items of a [`Vertex`] that declares nothing, and that any operator may concern.
macro_rules! without_operators {
    () => {
        type Own<G: $crate::branches::Gather> = ();
        type Inherited<G: $crate::branches::Gather> = ();
        type AmongOutgoing<List: $crate::graph::operators::Operators> = List;
        type AmongIncoming<List: $crate::graph::operators::Operators> = List;
        type Unlisted = Self;
        type AtHome = Self;
        type LeadTo<Target: Vertex> = ();
        type LeadFrom<Source: Vertex> = ();
        type Between<Target: Vertex> = $crate::graph::step::RiseOrDescend<Self, Target>;
    };
}
pub(crate) use without_operators;

/// Whether two vertices are one.
pub type Equal<A, B> = <Rise<A, B> as Step>::Identity;

pub type KeyOf<T> = <EntryOf<T> as Entry>::Key;
type ArgumentsOf<T> = <EntryOf<T> as Entry>::Arguments;

/// Most keys differ in their first digit, so the rest is compared lazily.
pub type SameClass<A, B> = AndThen<SameDigit<Initial<A>, Initial<B>>, SameOtherwise<A, B>>;

pub type Initial<T> = <KeyOf<T> as Key>::First;

functions! {
    SameOtherwise<A: Declared, B: Declared>: LazyBool =
        AndThen<<KeyOf<A> as Key>::SameRest<KeyOf<B>>, SameArguments<A, B>>;
    SameArguments<A: Declared, B: Declared>: LazyBool =
        <ArgumentsOf<A> as Arguments>::Equals<ArgumentsOf<B>>;
}

/// The type arguments that tell instances of one generic type apart: `()`, or `(first, rest)`.
pub trait Arguments {
    type First: Vertex;
    type Rest: Arguments;
    type Equals<Other: Arguments>: Bool;
}

impl Arguments for () {
    type First = Class<()>;
    type Rest = ();
    type Equals<Other: Arguments> = True;
}

impl<First: Declared, Rest: Arguments> Arguments for (First, Rest) {
    type First = <EntryOf<First> as Entry>::Vertex;
    type Rest = Rest;
    type Equals<Other: Arguments> =
        And<Equal<Self::First, Other::First>, Rest::Equals<Other::Rest>>;
}

/// A declared type other than a number.
pub struct Class<T>(PhantomData<T>);

impl<T: Declared> Vertex for Class<T> {
    facts!(IsClass; IsNumber, IsForeign, IsOptional, IsContainer);
    type Core = T;
    type Content = Self;
    type Innermost = Self;

    type Own<G: Gather> = <G::Operators<ListsOf<T>> as Operators>::Gather<G, Same>;
    type Inherited<G: Gather> = <BasesOfClass<T> as Ancestry>::Gather<G>;
    type AmongOutgoing<List: Operators> = List::Near<T>;
    type AmongIncoming<List: Operators> = List::Near<T>;
    type Unlisted = Self;
    type AtHome = Self;

    // A standard conversion comes before any operator.
    type LeadTo<Target: Vertex> = IfLead<
        <Target::FromClass<T> as Step>::Exists,
        Contested,
        <ListsOf<T> as Lists>::LeadTo<Target>,
    >;
    type LeadFrom<Source: Vertex> = <ListsOf<T> as Lists>::LeadFrom<Source>;

    type Rise<Target: Vertex> = Target::FromClass<T>;
    type Between<Target: Vertex> = RiseOrDescend<Self, Target>;
    type FromNumber<Source: Number> = Unrelated;
    type FromClass<Source: Declared> =
        IfStep<SameClass<Source, T>, Same, Computed<<BasesOfClass<Source> as Ancestry>::Find<T>>>;
    type FromForeign<Source: Stranger> = Source::ToClass<T>;
    type FromOptional<Content: Vertex> = Unrelated;
}

/// Defines a vertex whose step to and from any other is `$step`.
macro_rules! uniform {
    ($(#[$doc:meta])* $name:ident($($facts:tt)*): $step:ty) => {
        $(#[$doc])*
        pub struct $name;

        impl Vertex for $name {
            without_operators!();
            facts!($($facts)*);
            type Core = ();
            type Content = Self;
            type Innermost = Self;

            type Rise<Target: Vertex> = $step;
            type FromNumber<Source: Number> = $step;
            type FromClass<Source: Declared> = $step;
            type FromForeign<Source: Stranger> = $step;
            type FromOptional<Content: Vertex> = $step;
        }
    };
}

uniform! {
    /// A parameter of a generic operator, which any type matches.
    Wildcard(; IsClass, IsNumber, IsForeign, IsOptional, IsContainer): Same
}

uniform! {
    /// A source whose target is the same container.
    Contained(IsContainer; IsClass, IsNumber, IsForeign, IsOptional): Unrelated
}
