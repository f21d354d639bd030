//! Operators, as the derive lists them.

use core::marker::PhantomData;

use super::binding::Takes;
use super::body::Body;
use super::foreign::Foreign;
use super::manner::{Manner, Usual};
use super::node::Declared;
use super::operand::Operand;
use super::vertex::{Class, Equal, Vertex};
use crate::logic::boolean::{Bool, False, True};
use crate::logic::key::Digits;

pub trait Operator {
    /// The type that declares it.
    type Owner: Declared;
    /// Its number among the owner's operators.
    type Index: Digits;
    /// The [`Line`] of its declaration.
    type Line: LineNumber;
    type IsOutgoing: Bool;
    /// The end that is not the owner.
    type Operand: Operand;
    type Far: Vertex;
    type Source: Vertex;
    type Target: Vertex;
    type Implicit: Bool;
    type Takes: Takes;
    type Body: Body;
    type Private: Bool;
    type Generic: Bool;
    type Chain: Bool;
    type Yields: Bool;
}

/// Whether `A` and `B` are one operator.
pub type SameOperator<A, B> = Equal<Identity<A>, Identity<B>>;

/// An owner and a number identify an operator just as they do a foreign operand.
pub type Identity<O> = Foreign<<O as Operator>::Owner, <O as Operator>::Index>;

/// A `from` operator or a `to` operator.
pub struct Op<const OUTGOING: bool, Owner, Index, Line, Operand, Manner = Usual>(
    PhantomData<(Owner, Index, Line, Operand, Manner)>,
);

/// The spellings of `Op` in generated code, where a const argument would cost compile time.
pub type OpFrom<O, I, L, X, M = Usual> = Op<false, O, I, L, X, M>;
pub type OpTo<O, I, L, X, M = Usual> = Op<true, O, I, L, X, M>;

macro_rules! operator {
    ($outgoing:literal, $is_outgoing:ty, $source:ty => $target:ty) => {
        impl<Owner: Declared, Index: Digits, L: LineNumber, X: Operand, M: Manner> Operator
            for Op<$outgoing, Owner, Index, L, X, M>
        {
            type Owner = Owner;
            type Index = Index;
            type Line = L;
            type IsOutgoing = $is_outgoing;
            type Operand = X;
            type Far = X::Vertex;
            type Source = $source;
            type Target = $target;
            type Implicit = M::Implicit;
            type Takes = M::Takes;
            type Body = M::Body;
            type Private = M::Private;
            type Generic = M::Generic;
            type Chain = M::Chain;
            type Yields = M::Yields;
        }
    };
}

operator!(false, False, X::Vertex => Class<Owner>);
operator!(true, True, Class<Owner> => X::Vertex);

/// A line of source. It is a const argument so that the compiler can print it.
pub struct Line<const NUMBER: u32>;

pub trait LineNumber {
    const NUMBER: u32;
}

impl<const NUMBER: u32> LineNumber for Line<NUMBER> {
    const NUMBER: u32 = NUMBER;
}
