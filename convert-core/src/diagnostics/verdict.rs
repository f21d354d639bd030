//! The verdict on an outcome: a route to run, or a refusal.

use super::{Assess, NameRivals, Obstacle};
use crate::graph::{Owned, Unique};
use crate::logic::IfAny;
use crate::resolve::{
    CastMode, Found, HeldAs, Lifting, Missing, Mode, Outcome, Query, RuleSet, Tie,
};
use crate::spelling::{ConversionIsMissing, ConversionNeedsBorrow, ConversionNeedsValue};

/// The verdict on an outcome of the query `Q`.
pub trait Judge<Q, Rules, M, Caller, Trail> {
    type Verdict;
}

impl<Q, Rules, M: Mode, Caller, Trail, R> Judge<Q, Rules, M, Caller, Trail> for Found<R>
where
    R: Assess<Caller, Trail>,
{
    type Verdict = <R::Obstacle as Obstacle>::Verdict<R, M>;
}

impl<Q, Rules, M, Caller, Trail, Set, O, Pending> Judge<Q, Rules, M, Caller, Trail>
    for Tie<Set, O, Pending>
where
    Set: NameRivals<O>,
{
    type Verdict = Set::Verdict;
}

type MissingAs<Form, Q, Rules, M> = <Lifting<Rules, M, HeldAs<Q, Form>> as Outcome>::IsMissing;

/// Whether it would help to pass the source in another way.
type BorrowingAdvice<Q, Rules, M> = IfAny<
    MissingAs<Owned, Q, Rules, M>,
    IfAny<
        MissingAs<Unique, Q, Rules, M>,
        ConversionIsMissing<<M as Mode>::Word>,
        ConversionNeedsBorrow<<M as Mode>::Word>,
    >,
    ConversionNeedsValue<<M as Mode>::Word>,
>;

/// Where nothing applies, the resolver is asked what would.
impl<Q: Query, Rules: RuleSet, M: Mode, Caller, Trail> Judge<Q, Rules, M, Caller, Trail> for Missing
where
    Lifting<Rules, CastMode, Q>: Assess<Caller, ()>,
{
    type Verdict =
        <<Lifting<Rules, CastMode, Q> as Assess<Caller, ()>>::Obstacle as Obstacle>::Advice<
            BorrowingAdvice<Q, Rules, M>,
        >;
}
