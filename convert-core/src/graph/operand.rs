//! The end of an operator that is not its owner.

use core::marker::PhantomData;

use super::{Class, Declared, Entry, Foreign, Optional, Vertex, VertexOf};
use crate::logic::{Digits, True};

pub trait Operand {
    /// The type, for people to read.
    type Type;
    type Vertex: Vertex;
    /// Tells apart the operands of one owner whose keys are equal.
    type Spelling: Vertex;
}

/// An operand that is public and in the graph: a number, or a type parameter.
pub struct Plain<T>(PhantomData<T>);

impl<T: Declared> Operand for Plain<T> {
    type Type = T;
    type Vertex = T::Vertex;
    type Spelling = T::Vertex;
}

/// `&str`, with any lifetime.
pub struct StrOperand;

impl Operand for StrOperand {
    type Type = &'static str;
    type Vertex = Class<&'static str>;
    type Spelling = Self::Vertex;
}

/// Any other operand. It may be private, so it is reached through [`Names`].
pub struct Named<Owner, Index>(PhantomData<(Owner, Index)>);

/// Gives the operand with this number, without its `Option`s.
pub trait Names<Index> {
    type Written;
    type Entry: Entry;
}

impl<Owner: Declared + Names<Index>, Index: Digits> Operand for Named<Owner, Index> {
    type Type = Owner::Written;
    type Vertex = VertexOf<Owner::Entry>;
    type Spelling = Foreign<Owner, Index>;
}

impl<X: Operand> Operand for Option<X> {
    type Type = Option<X::Type>;
    type Vertex = Optional<X::Vertex, True>;
    type Spelling = X::Spelling;
}
