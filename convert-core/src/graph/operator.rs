//! Operators, as the derive lists them.

use core::marker::PhantomData;

use super::binding::{ByValue, Takes};
use super::body::{Body, Total};
use super::foreign::Foreign;
use super::node::Declared;
use super::operand::Operand;
use super::vertex::{Class, Equal, Vertex};
use crate::logic::boolean::{Bool, False, Not, Or, True};
use crate::logic::facts;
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
}

/// Whether `A` and `B` are one operator.
pub type SameOperator<A, B> = Equal<Identity<A>, Identity<B>>;

/// An owner and a number identify an operator just as they do a foreign operand.
pub type Identity<O> = Foreign<<O as Operator>::Owner, <O as Operator>::Index>;

/// A `from` operator or a `to` operator. The defaults are the commonest options.
pub struct Op<
    const OUTGOING: bool,
    Owner,
    Index,
    Line,
    Operand,
    Implicit = True,
    Body = Total,
    Takes = ByValue,
    Marks = Unmarked,
>(PhantomData<(Owner, Index, Line, Operand)>, PhantomData<(Implicit, Body, Takes, Marks)>);

/// The spellings of `Op` in generated code, where a const argument would cost compile time.
pub type OpFrom<O, I, L, X, K = True, B = Total, T = ByValue, M = Unmarked> =
    Op<false, O, I, L, X, K, B, T, M>;
pub type OpTo<O, I, L, X, K = True, B = Total, T = ByValue, M = Unmarked> =
    Op<true, O, I, L, X, K, B, T, M>;

macro_rules! operator {
    ($outgoing:literal, $is_outgoing:ty, $source:ty => $target:ty) => {
        impl<Owner, Index, L, X, K, B, T, M> Operator
            for Op<$outgoing, Owner, Index, L, X, K, B, T, M>
        where
            Owner: Declared,
            Index: Digits,
            L: LineNumber,
            X: Operand,
            K: Bool,
            B: Body,
            T: Takes,
            M: Marks,
        {
            type Owner = Owner;
            type Index = Index;
            type Line = L;
            type IsOutgoing = $is_outgoing;
            type Operand = X;
            type Far = X::Vertex;
            type Source = $source;
            type Target = $target;
            type Implicit = K;
            type Takes = T;
            type Body = B;
            type Private = M::Private;
            type Generic = M::Generic;
            type Chain = M::Chain;
        }
    };
}

operator!(false, False, X::Vertex => Class<Owner>);
operator!(true, True, Class<Owner> => X::Vertex);

/// The rarer options of an operator.
pub trait Marks {
    /// It is neither private nor generic.
    type IsOrdinary: Bool;
    type Private: Bool;
    type Generic: Bool;
    type Chain: Bool;
}

pub struct Unmarked;

impl Marks for Unmarked {
    facts!(IsOrdinary; Private, Generic, Chain);
}

pub struct Marked<Private, Generic, Chain>(PhantomData<(Private, Generic, Chain)>);

impl<Private: Bool, Generic: Bool, Chain: Bool> Marks for Marked<Private, Generic, Chain> {
    type IsOrdinary = Not<Or<Private, Generic>>;
    type Private = Private;
    type Generic = Generic;
    type Chain = Chain;
}

/// A line of source. It is a const argument so that the compiler can print it.
pub struct Line<const NUMBER: u32>;

pub trait LineNumber {
    const NUMBER: u32;
}

impl<const NUMBER: u32> LineNumber for Line<NUMBER> {
    const NUMBER: u32 = NUMBER;
}
