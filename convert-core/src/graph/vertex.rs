//! Vertices: types as the resolver sees them.

use core::marker::PhantomData;

use super::{
    Ancestry, Computed, Entry, Itself, LazyStep, Mapped, Node, Number, Operators, Rise, Same, Step,
    Unrelated, Wrapped,
};
use crate::logic::{
    And, AndThen, Bool, Digits, False, IfStep, Key, LazyBool, SameByte, SameKey, True, functions,
};

/// A type that is in the graph by itself, and its part of the graph.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not in the conversion graph",
    label = "this type must derive `Convert`",
    note = "a base, and a type that fills a parameter which is an operand or is `distinct`, must derive `Convert` or be a number, `bool`, `char`, `String` or `&str`"
)]
pub trait Declared: Sized {
    type Vertex: Vertex;
    type Key: Key;
    type Arguments: Arguments;
    type Ancestry: Ancestry;
    /// The type's `to` operators.
    type Outgoing: Operators;
    /// The type's `from` operators.
    type Incoming: Operators;
}

#[diagnostic::do_not_recommend]
impl<T: Node<(), Itself>> Declared for T {
    type Vertex = <T::Entry as Entry>::Vertex;
    type Key = <T::Entry as Entry>::Key;
    type Arguments = <T::Entry as Entry>::Arguments;
    type Ancestry = <T::Entry as Entry>::Ancestry;
    type Outgoing = <T::Entry as Entry>::Outgoing;
    type Incoming = <T::Entry as Entry>::Incoming;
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
    type First = First::Vertex;
    type Rest = Rest;
    type Equals<Other: Arguments> =
        And<Equal<First::Vertex, Other::First>, Rest::Equals<Other::Rest>>;
}

pub trait Vertex {
    /// The declared type that holds this vertex's operators, or `()`.
    type Holder: Declared;
    /// The holder inside any `Option`s. It sees the foreign operands.
    type Core: Declared;
    /// The vertex inside an `Option`, or this one.
    type Content: Vertex;
    type IsClass: Bool;
    type IsForeign: Bool;
    type IsOptional: Bool;

    /// The step from this vertex to `Target` that is not a downcast or an unwrapping.
    type Rise<Target: Vertex>: Step;

    // `Rise` dispatches on its source, and these on its target.
    type FromNumber<Source: Number>: Step;
    type FromClass<Source: Declared>: Step;
    type FromForeign<Owner: Declared, Index: Digits>: Step;
    type FromOptional<Content: Vertex>: Step;
}

/// Whether two vertices are one.
pub type Equal<A, B> = <Rise<A, B> as Step>::Identity;

pub type SameClass<A, B> =
    AndThen<SameKey<<A as Declared>::Key, <B as Declared>::Key>, SameArguments<A, B>>;

functions! {
    SameArguments<A: Declared, B: Declared>: LazyBool =
        <A::Arguments as Arguments>::Equals<B::Arguments>;
}

/// A declared type other than a number.
pub struct Class<T>(PhantomData<T>);

impl<T: Declared> Vertex for Class<T> {
    type Holder = T;
    type Core = T;
    type Content = Self;
    type IsClass = True;
    type IsForeign = False;
    type IsOptional = False;

    type Rise<Target: Vertex> = Target::FromClass<T>;
    type FromNumber<Source: Number> = Unrelated;
    type FromClass<Source: Declared> =
        IfStep<SameClass<Source, T>, Same, Computed<<Source::Ancestry as Ancestry>::Find<T>>>;
    type FromForeign<Owner: Declared, Index: Digits> = Unrelated;
    type FromOptional<Content: Vertex> = Unrelated;
}

/// A type outside the graph, known only as an operand: `Index` numbers it among `Owner`'s.
pub struct Foreign<Owner, Index>(PhantomData<(Owner, Index)>);

impl<O: Declared, I: Digits> Vertex for Foreign<O, I> {
    type Holder = ();
    type Core = ();
    type Content = Self;
    type IsClass = False;
    type IsForeign = True;
    type IsOptional = False;

    type Rise<Target: Vertex> = Target::FromForeign<O, I>;
    type FromNumber<Source: Number> = Unrelated;
    type FromClass<Source: Declared> = Unrelated;
    type FromForeign<Owner: Declared, Index: Digits> =
        IfStep<AndThen<SameByte<Index, I>, SameOwner<Owner, O>>, Same, Unrelated>;
    type FromOptional<Content: Vertex> = Unrelated;
}

functions! {
    SameOwner<A: Declared, B: Declared>: LazyBool = SameClass<A, B>;
}

/// `Option<V>`. As an operand it also takes a plain value, by wrapping. As an end of a conversion
/// it meets only other `Option`s: the rest is left to lifting.
pub struct Optional<V, Wraps>(PhantomData<(V, Wraps)>);

impl<V: Vertex, Wraps: Bool> Vertex for Optional<V, Wraps> {
    type Holder = ();
    type Core = V::Core;
    type Content = V;
    type IsClass = False;
    type IsForeign = False;
    type IsOptional = True;

    type Rise<Target: Vertex> = Target::FromOptional<V>;
    type FromNumber<Source: Number> = IfStep<Wraps, Wrapped<V::FromNumber<Source>>, Unrelated>;
    type FromClass<Source: Declared> = IfStep<Wraps, Wrapped<V::FromClass<Source>>, Unrelated>;
    type FromForeign<Owner: Declared, Index: Digits> =
        IfStep<Wraps, Wrapped<V::FromForeign<Owner, Index>>, Unrelated>;
    type FromOptional<Content: Vertex> = IfStep<Equal<Content, V>, Same, Inside<Content, V>>;
}

functions! {
    Inside<A: Vertex, B: Vertex>: LazyStep = Mapped<Rise<A, B>>;
}
