//! The vertex of a type outside the graph, which is known only as an operand.

use core::marker::PhantomData;

use super::node::Declared;
use super::number::Number;
use super::operators::Operators;
use super::place::{Everywhere, Place};
use super::step::{LazyStep, Rise, RiseOrDescend, Same, Step, Unrelated, Viewing};
use super::vertex::{Class, SameClass, Vertex, without_operators};
use crate::branches::{Gather, IfStep};
use crate::logic::boolean::{AndThen, LazyBool};
use crate::logic::key::{Digits, SameByte};
use crate::logic::{facts, functions};

/// `Index` numbers it among `Owner`'s operands. `Out` and `In` are the `Place`s of the owner's
/// operators that can concern it, and `View` tells of the slice or `str` that it derefs to.
pub struct Foreign<Owner, Index, Out = Everywhere, In = Everywhere, View = Opaque>(
    PhantomData<(Owner, Index, Out, In, View)>,
);

/// A [`Foreign`] vertex, as the source of a step.
pub trait Stranger {
    type ToClass<Target: Declared>: Step;
    type ToForeign<Owner: Declared, Index: Digits>: Step;
    /// The same, where the owners are known to be one.
    type ToSibling<Index: Digits>: Step;
}

impl<O: Declared, I: Digits, Out, In, V: View> Stranger for Foreign<O, I, Out, In, V> {
    type ToClass<Target: Declared> = V::To<Class<Target>>;
    type ToForeign<Owner: Declared, Index: Digits> =
        IfStep<AndThen<SameByte<Index, I>, SameOwner<Owner, O>>, Same, Viewed<V, Owner, Index>>;
    type ToSibling<Index: Digits> = IfStep<SameByte<Index, I>, Same, Viewed<V, O, Index>>;
}

functions! {
    SameOwner<A: Declared, B: Declared>: LazyBool = SameClass<A, B>;
    Viewed<V: View, Owner: Declared, Index: Digits>: LazyStep = V::To<Foreign<Owner, Index>>;
}

impl<O: Declared, I: Digits, Out: Place, In: Place, V: View> Vertex for Foreign<O, I, Out, In, V> {
    facts!(IsForeign; IsClass, IsNumber, IsOptional, IsContainer);
    type Core = ();
    type Content = Self;
    type Innermost = Self;

    type Own<G: Gather> = ();
    type Inherited<G: Gather> = ();
    type AmongOutgoing<List: Operators> = Out::In<List>;
    type AmongIncoming<List: Operators> = In::In<List>;
    type Unlisted = Foreign<O, I, Everywhere, Everywhere, V>;
    type AtHome = AtHome<I, V>;

    type LeadTo<Target: Vertex> = ();
    type LeadFrom<Source: Vertex> = ();

    type Rise<Target: Vertex> = Target::FromForeign<Self>;
    type Between<Target: Vertex> = RiseOrDescend<Self, Target>;
    type FromNumber<Source: Number> = Unrelated;
    type FromClass<Source: Declared> = Unrelated;
    type FromForeign<Source: Stranger> = Source::ToForeign<O, I>;
    type FromOptional<Content: Vertex> = Unrelated;
}

/// A [`Foreign`] vertex among its owner's operands, which saves comparing two whole keys.
pub struct AtHome<Index, View>(PhantomData<(Index, View)>);

impl<I: Digits, V: View> Stranger for AtHome<I, V> {
    type ToClass<Target: Declared> = V::To<Class<Target>>;
    type ToForeign<Owner: Declared, Index: Digits> =
        IfStep<SameByte<Index, I>, Same, Viewed<V, Owner, Index>>;
    type ToSibling<Index: Digits> = IfStep<SameByte<Index, I>, Same, Unrelated>;
}

impl<I: Digits, V: View> Vertex for AtHome<I, V> {
    without_operators!();
    facts!(IsForeign; IsClass, IsNumber, IsOptional, IsContainer);
    type Core = ();
    type Content = Self;
    type Innermost = Self;

    type Rise<Target: Vertex> = Target::FromForeign<Self>;
    type FromNumber<Source: Number> = Unrelated;
    type FromClass<Source: Declared> = Unrelated;
    type FromForeign<Source: Stranger> = Source::ToSibling<I>;
    type FromOptional<Content: Vertex> = Unrelated;
}

/// What a foreign type derefs to, among the operands.
pub trait View {
    type To<Target: Vertex>: Step;
}

/// Nothing.
pub struct Opaque;

impl View for Opaque {
    type To<Target: Vertex> = Unrelated;
}

/// The vertex `V` if `DEREFS`, and else whatever `Rest` says.
pub struct DerefsTo<V, const DEREFS: bool, Rest = Opaque>(PhantomData<(V, Rest)>);

impl<V: Vertex, Rest: View> View for DerefsTo<V, true, Rest> {
    type To<Target: Vertex> = IfStep<<Rise<V, Target> as Step>::Identity, Viewing, Unrelated>;
}

impl<V, Rest: View> View for DerefsTo<V, false, Rest> {
    type To<Target: Vertex> = Rest::To<Target>;
}
