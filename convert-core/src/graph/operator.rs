//! Operators, as the derive lists them.

use core::marker::PhantomData;

use super::{Class, Declared, Equal, Foreign, Operand, Takes, Vertex};
use crate::apply::Body;
use crate::logic::{Bool, Digits, False, Numeral, True};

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

pub struct Op<Owner, Index, Line, Direction, Operand, Style>(
    PhantomData<(Owner, Index, Line, Direction, Operand, Style)>,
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

impl<Owner, Index, Line, D, X, S> Operator for Op<Owner, Index, Line, D, X, S>
where
    Owner: Declared,
    Index: Digits,
    Line: Numeral,
    D: Direction,
    X: Operand,
    S: Style,
{
    type Owner = Owner;
    type Index = Index;
    type Direction = D;
    type Operand = X;
    type Far = X::Vertex;
    type Implicit = S::Implicit;
    type Takes = S::Takes;
    type Body = S::Body;
    type Private = S::Private;

    const LINE: u32 = Line::VALUE;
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
