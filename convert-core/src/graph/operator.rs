//! Operators, as the derive lists them.

use core::marker::PhantomData;

use super::{Class, Declared, Equal, Foreign, Optional, Step, Takes, Vertex};
use crate::apply::Body;
use crate::logic::{Bool, Byte, Digits, False, True};
use crate::resolve::{Candidates, Join};

pub trait Operator {
    /// The type that declares it.
    type Owner: Declared;
    /// Its number among the owner's operators.
    type Index: Digits;
    type Direction: Direction;
    /// The end that is not the owner.
    type Operand: Operand;
    type Far: Vertex;
    type Implicit: Bool;
    type Takes: Takes;
    type Body: Body;
    type Private: Bool;

    const LINE: u32;
}

pub type SourceOf<O> = <<O as Operator>::Direction as Direction>::Source<O>;
pub type TargetOf<O> = <<O as Operator>::Direction as Direction>::Target<O>;

/// Whether `A` and `B` are one operator.
pub type SameOperator<A, B> = Equal<Identity<A>, Identity<B>>;

/// An owner and a number identify an operator just as they do a foreign operand.
pub type Identity<O> = Foreign<<O as Operator>::Owner, <O as Operator>::Index>;

pub struct Op<Owner, const INDEX: u8, const LINE: u32, Direction, Operand, Style>(
    PhantomData<(Owner, Direction, Operand, Style)>,
);

/// The options of an operator.
pub trait Style {
    type Implicit: Bool;
    type Takes: Takes;
    type Body: Body;
    type Private: Bool;
}

impl<Implicit: Bool, T: Takes, B: Body, Private: Bool> Style for (Implicit, T, B, Private) {
    type Implicit = Implicit;
    type Takes = T;
    type Body = B;
    type Private = Private;
}

impl<Owner, const INDEX: u8, const LINE: u32, D, X, S> Operator for Op<Owner, INDEX, LINE, D, X, S>
where
    Owner: Declared,
    Byte<INDEX>: Digits,
    D: Direction,
    X: Operand,
    S: Style,
{
    type Owner = Owner;
    type Index = Byte<INDEX>;
    type Direction = D;
    type Operand = X;
    type Far = X::Vertex;
    type Implicit = S::Implicit;
    type Takes = S::Takes;
    type Body = S::Body;
    type Private = S::Private;

    const LINE: u32 = LINE;
}

pub trait Direction {
    type IsOutgoing: Bool;
    type Source<O: Operator>: Vertex;
    type Target<O: Operator>: Vertex;
}

/// A `to` operator.
pub struct Outgoing;

impl Direction for Outgoing {
    type IsOutgoing = True;
    type Source<O: Operator> = Class<O::Owner>;
    type Target<O: Operator> = O::Far;
}

/// A `from` operator.
pub struct Incoming;

impl Direction for Incoming {
    type IsOutgoing = False;
    type Source<O: Operator> = O::Far;
    type Target<O: Operator> = Class<O::Owner>;
}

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

/// Any other operand. It may be private, so it is reached through [`Names`].
pub struct Named<Owner, const INDEX: u8>(PhantomData<Owner>);

/// Gives the operand with this number, without its `Option`s.
pub trait Names<const INDEX: u8> {
    type Written;
    type Vertex: Vertex;
}

impl<Owner: Declared + Names<INDEX>, const INDEX: u8> Operand for Named<Owner, INDEX>
where
    Byte<INDEX>: Digits,
{
    type Type = Owner::Written;
    type Vertex = <Owner as Names<INDEX>>::Vertex;
    type Spelling = Foreign<Owner, Byte<INDEX>>;
}

impl<X: Operand> Operand for Option<X> {
    type Type = Option<X::Type>;
    type Vertex = Optional<X::Vertex, True>;
    type Spelling = X::Spelling;
}

/// Turns the operators of a type and of its bases into candidates.
pub trait Gather {
    /// Which of a type's operators to look at.
    type Operators<T: Declared>: Operators;
    /// What `O` contributes. `Climb` leads from the type that was asked to `O`'s owner.
    type Of<O: Operator, Climb: Step>: Candidates;
}

/// A balanced tree of operators: `()`, an [`Op`], or a pair of trees.
pub trait Operators {
    type Gather<G: Gather, Climb: Step>: Candidates;
}

impl Operators for () {
    type Gather<G: Gather, Climb: Step> = ();
}

impl<Owner, const INDEX: u8, const LINE: u32, D, X, S> Operators for Op<Owner, INDEX, LINE, D, X, S>
where
    Self: Operator,
{
    type Gather<G: Gather, Climb: Step> = G::Of<Self, Climb>;
}

impl<Left: Operators, Right: Operators> Operators for (Left, Right) {
    type Gather<G: Gather, Climb: Step> = Join<Left::Gather<G, Climb>, Right::Gather<G, Climb>>;
}
