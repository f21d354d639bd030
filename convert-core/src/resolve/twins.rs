//! Ties between instances of one generic type.
//!
//! `Id<User>` and `Id<Order>` share a key, so an owner's operators from both look like rivals. The
//! owner numbers its operands by their real types, and that settles which one was meant.

use super::{
    Best, Candidate, Candidates, Champion, Found, IsEmpty, Map, Missing, Order, Outcome, Query,
    Rewrite, Route, Select, Selector, Tie,
};
use crate::graph::{
    Direction, Entry, Equal, Operand, Operator, SPELLINGS, SameClass, Sees, Step, Vertex,
};
use crate::logic::{And, False, If, IfAny, Keep, Not, True, functions};

/// An outcome, once any tie between twins is settled.
pub trait Settle<Q> {
    type Settled: Outcome;
}

impl<Q, R: Route> Settle<Q> for Found<R> {
    type Settled = Self;
}

impl<Q> Settle<Q> for Missing {
    type Settled = Self;
}

impl<Q, Set: Candidates, O: Order, Pending: Rewrite> Settle<Q> for Tie<Set, O, Pending>
where
    AreTwins<Set, Champion<Set, O>>: SettleTwins<Q, Set, O, Pending>,
{
    type Settled = <AreTwins<Set, Champion<Set, O>> as SettleTwins<Q, Set, O, Pending>>::Settled;
}

type OperatorOf<C> = <C as Candidate>::Operator;
type Owner<C> = <OperatorOf<C> as Operator>::Owner;
type Far<C> = <OperatorOf<C> as Operator>::Far;
type DirectionOf<C> = <OperatorOf<C> as Operator>::Direction;
type IsOutgoing<C> = <DirectionOf<C> as Direction>::IsOutgoing;
type Spelling<C> = <<OperatorOf<C> as Operator>::Operand as Operand>::Spelling;
type Core<V> = <V as Vertex>::Core;

/// The operand is the query's own end, with no step between them.
type MeetsEnd<C> = If<
    IsOutgoing<C>,
    <<C as Candidate>::After as Step>::Identity,
    <<C as Candidate>::Before as Step>::Identity,
>;

/// All of `Set` have `First`'s owner and its operand's key, but not all have its operand.
type AreTwins<Set, First> = And<
    And<<Far<First> as Vertex>::IsClass, MeetsEnd<First>>,
    And<IsEmpty<Select<Set, Strangers<First>>>, Not<IsEmpty<Select<Set, SpeltOtherwise<First>>>>>,
>;

functions! {
    Strangers<First: Candidate>: Selector<C: Candidate> =
        Keep<Not<And<SameClass<Owner<C>, Owner<First>>, Equal<Far<C>, Far<First>>>>, C>;
    SpeltOtherwise<First: Candidate>: Selector<C: Candidate> =
        Keep<Not<Equal<Spelling<C>, Spelling<First>>>, C>;
    Spelt<As: Vertex>: Selector<C: Candidate> = Keep<Equal<Spelling<C>, As>, C>;
}

pub trait SettleTwins<Q, Set, O, Pending> {
    type Settled: Outcome;
}

impl<Q, Set: Candidates, O: Order, Pending: Rewrite> SettleTwins<Q, Set, O, Pending> for False {
    type Settled = Tie<Set, O, Pending>;
}

/// The real type at the end of `Q` that `C`'s operand meets.
type End<Q, C> = IfAny<IsOutgoing<C>, Core<<Q as Query>::Target>, Core<<Q as Query>::Source>>;

impl<Q, Set, O, Pending, C, Meant> SettleTwins<Q, Set, O, Pending> for True
where
    Q: Query,
    Set: Candidates<Champion<O> = C>,
    O: Order,
    Pending: Rewrite,
    C: Candidate,
    Owner<C>: Sees<End<Q, C>, DirectionOf<C>, Owner<C>, SPELLINGS, Entry: Entry<Vertex = Meant>>,
    Meant: Vertex,
{
    type Settled = Map<Best<Select<Set, Spelt<Meant>>, O>, Pending>;
}
