//! The lists of a type's operators.

use core::marker::PhantomData;

use super::entry::Mistaken;
use super::lead::{Contested, Exact, Lead};
use super::node::Declared;
use super::operand::Operand;
use super::operator::{Op, Operator};
use super::place::Place;
use super::step::{HasAStep, Rise, Step};
use super::vertex::Vertex;
use crate::branches::{Candidates, Done, Follows, Gather, Join, Missing, Search};
use crate::logic::boolean::{Bool, False, Or, True};

/// A balanced tree of operators: `()`, one operator, or a pair of trees.
pub trait Operators {
    type Gather<G: Gather, Climb: Step>: Candidates;
    /// The lead toward `End`, which is the end of a query that is not their owner.
    type Lead<End: Vertex>: Lead;
    /// The lead, if each of them is known to be exact.
    type AllExact: Lead;
    type Left: Operators;
    type Right: Operators;
    /// At least the operators whose operands are in one hierarchy with `T`.
    type Near<T: Declared>: Operators;
    /// Those that are marked `chain`.
    type Chains: Operators;
    /// Whether a step joins one of them to `End`, which is no `Option`.
    type Meets<End: Vertex, IsCast: Bool>: Bool;
    /// What `F` makes of these, by whether they are none, one or several.
    type Follow<F: Follows>: Search;
}

macro_rules! leaf {
    ($gathered:ty, $lead:ty, $exact:ty, $meets:ty, $followed:ty) => {
        type Meets<End: Vertex, IsCast: Bool> = $meets;
        type Follow<F: Follows> = $followed;
        type Lead<End: Vertex> = $lead;
        type AllExact = $exact;
        type Gather<G: Gather, Climb: Step> = $gathered;
        type Left = Self;
        type Right = Self;
        type Near<T: Declared> = Self;
        type Chains = ();
    };
}

impl Operators for () {
    leaf!((), (), (), False, Done<Missing>);
}

impl Operators for Mistaken {
    leaf!(Self, Contested, Contested, True, F::Several);
}

macro_rules! single {
    ($outgoing:literal: $from:ty => $to:ty) => {
        impl<Owner, Index, Line, X: Operand, M> Operators
            for Op<$outgoing, Owner, Index, Line, X, M>
        where
            Self: Operator,
        {
            leaf!(
                G::Of<Self, Climb>,
                <Rise<$from, $to> as Step>::Lead<Self>,
                Exact<Self>,
                HasAStep<$from, $to, IsCast>,
                F::One<Self, X::Vertex, X::Type>
            );
        }
    };
}

single!(false: End => X::Vertex);
single!(true: X::Vertex => End);

impl<Left: Operators, Right: Operators> Operators for (Left, Right) {
    type Gather<G: Gather, Climb: Step> = Join<Left::Gather<G, Climb>, Right::Gather<G, Climb>>;
    type Lead<End: Vertex> = <Left::Lead<End> as Lead>::With<Right::Lead<End>>;
    type AllExact = <Left::AllExact as Lead>::With<Right::AllExact>;
    type Meets<End: Vertex, IsCast: Bool> = Or<Left::Meets<End, IsCast>, Right::Meets<End, IsCast>>;
    type Follow<F: Follows> = F::Several;
    type Left = Left;
    type Right = Right;
    type Near<T: Declared> = Self;
    type Chains = ();
}

/// A whole list, in which the operators at the place `P` are marked `chain`.
pub struct Chaining<List, P>(PhantomData<(List, P)>);

impl<List: Operators, P: Place> Operators for Chaining<List, P> {
    type Gather<G: Gather, Climb: Step> = List::Gather<G, Climb>;
    type Lead<End: Vertex> = List::Lead<End>;
    type AllExact = List::AllExact;
    type Meets<End: Vertex, IsCast: Bool> = List::Meets<End, IsCast>;
    type Follow<F: Follows> = F::Several;
    type Left = List::Left;
    type Right = List::Right;
    type Near<T: Declared> = List::Near<T>;
    type Chains = P::In<List>;
}

/// A subtree of a long list, which `Owner` gives under this number. The trait solver walks the whole
/// of each type that it looks into, so an entry that held all the operators would slow every call.
pub struct Part<Owner, Number>(PhantomData<(Owner, Number)>);

pub trait HasPart<Number> {
    type List: Operators;
}

impl<Owner: HasPart<Number>, Number> Operators for Part<Owner, Number> {
    type Gather<G: Gather, Climb: Step> = <Owner::List as Operators>::Gather<G, Climb>;
    type Lead<End: Vertex> = <Owner::List as Operators>::Lead<End>;
    type AllExact = <Owner::List as Operators>::AllExact;
    type Meets<End: Vertex, IsCast: Bool> = <Owner::List as Operators>::Meets<End, IsCast>;
    type Follow<F: Follows> = F::Several;
    type Left = <Owner::List as Operators>::Left;
    type Right = <Owner::List as Operators>::Right;
    type Near<T: Declared> = Self;
    type Chains = ();
}
