//! The end of an operator that is not its owner.

use core::marker::PhantomData;

use super::builtin::{AnyType, Str, StringSlice};
use super::entry::{EntryOf, VertexOf};
use super::foreign::Foreign;
use super::node::Declared;
use super::optional::Optional;
use super::sight::Finds;
use super::vertex::{Vertex, Wildcard};
use crate::logic::boolean::{Bool, False, True};
use crate::logic::key::Digits;

pub trait Operand {
    /// The type, with `'static` for each elided lifetime.
    type Type;
    /// The type of its vertex: without its `Option`s, nor the reference of a source.
    type Referent: ?Sized;
    type Vertex: Vertex;
    /// Tells apart the operands of one owner whose keys are equal.
    type Spelling: Vertex;
    /// It is an alias for an `Option`.
    type HidesAnOption: Bool;
}

/// An operand that is public and in the graph: a type parameter. A number stands for itself.
pub struct Plain<T>(PhantomData<T>);

impl<T: Declared> Operand for Plain<T> {
    type Type = T;
    type Referent = T;
    type Vertex = VertexOf<EntryOf<T>>;
    type Spelling = Self::Vertex;
    type HidesAnOption = False;
}

macro_rules! standing_for_themselves {
    ($($number:ty)*) => {$(
        impl Operand for $number {
            type Type = Self;
            type Referent = Self;
            type Vertex = Self;
            type Spelling = Self;
            type HidesAnOption = False;
        }
    )*};
}

standing_for_themselves!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 char bool);

impl Operand for StringSlice {
    type Type = &'static str;
    type Referent = Self;
    type Vertex = Str;
    type Spelling = Str;
    type HidesAnOption = False;
}

/// Any other operand. It may be private, so it is reached through [`Names`]. Operands that differ
/// only in a reference have one `Number`.
pub struct Named<Owner, Index, Number = Index>(PhantomData<(Owner, Index, Number)>);

/// Gives the operand with this index, without its `Option`s, as a `Name`.
pub trait Names<Index> {
    type Name;
}

impl<Owner, Index, Number: Digits> Operand for Named<Owner, Index, Number>
where
    Owner: Declared + Names<Index, Name: Name<Owner>>,
{
    type Type = <Owner::Name as Name<Owner>>::Type;
    type Referent = <Owner::Name as Name<Owner>>::Referent;
    type Vertex = <Owner::Name as Name<Owner>>::Vertex;
    type Spelling = Foreign<Owner, Number>;
    type HidesAnOption = <Self::Vertex as Vertex>::IsOptional;
}

pub trait Name<Owner> {
    type Type;
    type Referent: ?Sized;
    type Vertex: Vertex;
}

/// The type `T`, whose vertex is that of `Bare`.
pub struct Written<T, Bare: ?Sized = T>(PhantomData<T>, PhantomData<Bare>);

impl<T, Bare: ?Sized, Owner: Finds<Bare>> Name<Owner> for Written<T, Bare> {
    type Type = T;
    type Referent = Bare;
    type Vertex = Owner::AsOperand;
}

/// The type `T`, which is declared, so that no walk to a base is needed to find it.
pub struct Familiar<T>(PhantomData<T>);

impl<T: Declared, Owner> Name<Owner> for Familiar<T> {
    type Type = T;
    type Referent = T;
    type Vertex = VertexOf<EntryOf<T>>;
}

/// The type `T`, whose vertex is `V`.
pub struct Placed<T, V>(PhantomData<(T, V)>);

impl<T, V: Vertex, Owner> Name<Owner> for Placed<T, V> {
    type Type = T;
    type Referent = T;
    type Vertex = V;
}

impl<X: Operand> Operand for Option<X> {
    type Type = Option<X::Type>;
    type Referent = X::Referent;
    type Vertex = Optional<X::Vertex, True>;
    type Spelling = X::Spelling;
    type HidesAnOption = X::HidesAnOption;
}

/// `Option<T>`, for a parameter of a generic operator. It wraps nothing, since anything would fit.
pub struct AnyOption;

impl Operand for AnyOption {
    type Type = Option<AnyType>;
    type Referent = AnyType;
    type Vertex = Optional<Wildcard, False>;
    type Spelling = Self::Vertex;
    type HidesAnOption = False;
}

/// Defines a mark on the operand of a `to` operator, which says how its result's type is known.
macro_rules! results {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        pub struct $name<X>(PhantomData<X>);

        impl<X: Operand> Operand for $name<X> {
            type Type = X::Type;
            type Referent = X::Referent;
            type Vertex = X::Vertex;
            type Spelling = X::Spelling;
            type HidesAnOption = X::HidesAnOption;
        }
    )*};
}

results! {
    /// The result borrows from the source, so its type is what the body [`Gives`](super::body::Gives).
    Borrowing;
    /// The operator is generic, so its result is whatever is asked for.
    Template;
}
