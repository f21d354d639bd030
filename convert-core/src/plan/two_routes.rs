//! Refusing a C++ cast that has a rival route through a foreign type.
//!
//! Foreign types can be found equal, but never found to differ. So a rival is a second impl, which
//! leaves the call with a parameter that cannot be inferred.

use core::marker::PhantomData;

use super::ends::{Ends, Located};
use super::hints::Has;
use crate::diagnostics::words::{
    another_through_a_foreign_type, by_operator, the_first, the_next, the_only_route,
};
use crate::graph::operand::Operand;
use crate::graph::operator::Operator;
use crate::resolve::candidate::Candidate;
use crate::resolve::candidates::{Both, One};
use crate::resolve::request::{Query, WithoutOptions};
use crate::rules::Cpp;
use crate::rules::cpp::foreign_calls::{ForeignConstructors, ForeignFunctions};

/// Holds in one way for a cast with no such rival, and in two for one that is ambiguous in C++.
pub trait HasOneRouteTo<T, Which, Rules> {}

impl<S, T, Rules> HasOneRouteTo<T, the_only_route, Rules> for S {}

impl<S, T, Function, Constructor>
    HasOneRouteTo<T, another_through_a_foreign_type<Function, Constructor>, Cpp> for S
where
    S: CallsThroughForeign<T, Function, Constructor>,
{
}

/// A conversion function of this type returns a foreign type that a constructor of `T` takes.
pub trait CallsThroughForeign<T, Function, Constructor> {}

impl<S, T, Q: Query, Results, Parameters, Function, Constructor>
    CallsThroughForeign<T, Function, Constructor> for S
where
    by_operator: Ends<S, T, Pair: Located<Query = Q>>,
    ForeignFunctions<WithoutOptions<Q>>: Operands<(), List = Results>,
    ForeignConstructors<WithoutOptions<Q>>: Operands<(), List = Parameters>,
    Results: Shares<Parameters, Function, Constructor>,
{
}

/// The operands of a set of candidates, in front of `Rest`. A reference counts as its referent.
pub trait Operands<Rest> {
    type List;
}

impl<Rest> Operands<Rest> for () {
    type List = Rest;
}

impl<Rest, C: Candidate> Operands<Rest> for One<C> {
    type List = (PhantomData<<<C::Operator as Operator>::Operand as Operand>::Referent>, Rest);
}

impl<Rest, Left: Operands<Right::List>, Right: Operands<Rest>> Operands<Rest>
    for Both<Left, Right>
{
    type List = Left::List;
}

/// This list and `Other` have one type at these two positions.
pub trait Shares<Other, Own, Others> {}

impl<First, Rest, Other: Has<First, Others>, Others> Shares<Other, the_first, Others>
    for (First, Rest)
{
}

impl<First, Rest: Shares<Other, Own, Others>, Other, Own, Others>
    Shares<Other, the_next<Own>, Others> for (First, Rest)
{
}
