//! Entries: what looking up a type gives.
//!
//! A type registers all that it has as one associated type of one impl, since each further item
//! costs every user compile time.

use core::marker::PhantomData;

use super::{
    Ancestry, Arguments, Class, Declared, Form, Number, Operators, Owned, Root, Scalar, Vertex,
};
use crate::logic::{Key, Zero};
use crate::resolve::NoShortcut;

pub trait Entry {
    type Vertex: Vertex;
    /// How a source of this type is held.
    type Form: Form;

    // What a declared type has; see [`Declared`].
    type Key: Key;
    type Arguments: Arguments;
    type Ancestry: Ancestry;
    type Outgoing: Operators;
    type Incoming: Operators;

    // The shortcuts to this entry.
    type ShortcutFromNumber<Source: Number>;
    type ShortcutFromClass<Outgoing: Operators>;
}

/// The entry of a declared type that has a base, arguments, or an operand that is no number.
///
/// Using an entry proves its bounds. So that this does not run through the whole graph and back,
/// the operators are [`Listed`](super::Listed) elsewhere.
pub struct Record<T, K, Out, In, Bases, Args>(PhantomData<(T, K, Out, In, Bases, Args)>);

impl<T, K, Out, In, Bases, Args> Entry for Record<T, K, Out, In, Bases, Args>
where
    T: Declared,
    K: Key,
    Out: Operators,
    In: Operators,
    Bases: Ancestry,
    Args: Arguments,
{
    type Vertex = Class<T>;
    type Form = Owned;
    type Key = K;
    type Arguments = Args;
    type Ancestry = Bases;
    type Outgoing = Out;
    type Incoming = In;
    type ShortcutFromNumber<Source: Number> = NoShortcut;
    type ShortcutFromClass<Outgoing: Operators> = NoShortcut;
}

/// The entry of any other declared type, except a number.
pub struct Newtype<T, K, Out = (), In = ()>(PhantomData<(T, K, Out, In)>);

impl<T: Declared, K: Key, Out: Operators, In: Operators> Entry for Newtype<T, K, Out, In> {
    type Vertex = Class<T>;
    type Form = Owned;
    type Key = K;
    type Arguments = ();
    type Ancestry = Root;
    type Outgoing = Out;
    type Incoming = In;
    type ShortcutFromNumber<Source: Number> = In::ShortcutFrom<Source>;
    type ShortcutFromClass<Outgoing: Operators> = NoShortcut;
}

/// The part of an [`Entry`] for a type that declares nothing.
macro_rules! declares_nothing {
    () => {
        type Key = (Zero, Zero, Zero, Zero, Zero);
        type Arguments = ();
        type Ancestry = Root;
        type Outgoing = ();
        type Incoming = ();
        type ShortcutFromNumber<Source: Number> = NoShortcut;
    };
}

/// The entry of a number.
pub struct Row<N>(PhantomData<N>);

impl<N: Number> Entry for Row<N> {
    type Vertex = N;
    type Form = Scalar;
    type ShortcutFromClass<Outgoing: Operators> = Outgoing::ShortcutTo<N>;
    declares_nothing!();
}

/// The entry of any other type: a reference, an `Option`, or a foreign type.
pub struct Seen<V, F = Owned>(PhantomData<(V, F)>);

impl<V: Vertex, F: Form> Entry for Seen<V, F> {
    type Vertex = V;
    type Form = F;
    type ShortcutFromClass<Outgoing: Operators> = NoShortcut;
    declares_nothing!();
}

pub type VertexOf<E> = <E as Entry>::Vertex;
pub type FormOf<E> = <E as Entry>::Form;
