//! The last word on an outcome.
//!
//! `Id<User>` and `Id<Order>` share a key, so an owner's operators from both look like rivals. The
//! owner numbers its operands by their real types, and that settles which of these twins was meant.
//! Any other cast that ties, and one that could lose a value, may take the route of `convert`.

use super::candidate::{Candidate, IsOutgoing, OperatorOf};
use super::candidates::{Best, Candidates, Champion, IsEmpty, Order, Select, Selector};
use super::lifting::{Lifted, Lifting, Resolution};
use super::outcome::{
    Fork, Found, FoundOr, InDoubt, LazyOutcome, Map, Missing, Outcome, Ready, Tie, TooFar,
};
use super::request::{Mode, Query, RuleSet};
use super::route::{Rewrite, Route};
use super::sequence::CallTheSame;
use crate::branches::{IfLazyOutcome, IfOutcome, Keep};
use crate::diagnostics::words::{explicit, implicit};
use crate::graph::entry::Mistaken;
use crate::graph::operand::Operand;
use crate::graph::operator::Operator;
use crate::graph::sight::{SPELLINGS, Sees};
use crate::graph::step::Step;
use crate::graph::vertex::{Equal, SameClass, Vertex};
use crate::logic::boolean::{And, AndThen, False, IfAny, LazyBool, Not, True};
use crate::logic::functions;

/// An outcome, once any tie that can be settled is.
pub trait Settle<Rules, M, Q> {
    type Settled: Outcome;
}

macro_rules! settled {
    ($([$($generics:tt)*] $outcome:ty;)*) => {$(
        impl<Rules, M, Q, $($generics)*> Settle<Rules, M, Q> for $outcome {
            type Settled = Self;
        }
    )*};
}

settled! {
    [] Missing;
    [] TooFar;
    [] InDoubt;
    [] Mistaken;
}

impl<Rules: RuleSet, M: Mode, Q: Query, R: Route> Settle<Rules, M, Q> for Found<R>
where
    IsAtRisk<Rules, M, R>: GivesWay,
{
    // The alternative is evaluated here and not inside `To`, which nests one level less.
    type Settled = <IsAtRisk<Rules, M, R> as GivesWay>::To<
        Rules,
        Q,
        R,
        <<IsAtRisk<Rules, M, R> as GivesWay>::Alternative<Rules, Q, R> as LazyOutcome>::Of,
    >;
}

/// `R` is the route of a cast, and could lose a value.
type IsAtRisk<Rules, M, R> = AndThen<FollowsConvert<Rules, M>, MayLose<R>>;

/// Settles a conversion by the route `R`. `Self` is [`IsAtRisk`].
pub trait GivesWay {
    /// The cast by the third pass, if `R` is a chain that unwraps.
    type Alternative<Rules: RuleSet, Q: Query, R: Route>: LazyOutcome;
    /// `Other` is that alternative.
    type To<Rules: RuleSet, Q: Query, R: Route, Other: Outcome>: Outcome;
}

impl GivesWay for False {
    type Alternative<Rules: RuleSet, Q: Query, R: Route> = Missing;
    type To<Rules: RuleSet, Q: Query, R: Route, Other: Outcome> = Found<R>;
}

/// It gives way to the route of `convert`, if that can run. Failing that, a chain that fails on
/// `None` gives way to one of the same operators that passes it on. Other operators could give
/// another value for `Some`.
impl GivesWay for True {
    type Alternative<Rules: RuleSet, Q: Query, R: Route> = IfLazyOutcome<
        And<R::Unwraps, <Lifting<Rules, explicit, Q> as Outcome>::IsMissing>,
        Lifted<Rules::ThirdPass, explicit, Q>,
        Missing,
    >;
    type To<Rules: RuleSet, Q: Query, R: Route, Other: Outcome> = IfOutcome<
        CanRun<Resolution<Rules, implicit, Q>>,
        Ready<Resolution<Rules, implicit, Q>>,
        PassingNone<Other, R>,
    >;
}

type CanRun<O> = And<<O as Outcome>::IsFound, <<O as Outcome>::Route as Route>::IsOpen>;
type Unwraps<O> = <<O as Outcome>::Route as Route>::Unwraps;

impl<Rules: RuleSet, M: Mode, Q: Query, A: Route, B: Route> Settle<Rules, M, Q> for Fork<A, B> {
    type Settled = OrAsConvert<Rules, M, Q, Self>;
}

impl<Rules, M, Q, Set: Candidates, O: Order, Pending: Rewrite> Settle<Rules, M, Q>
    for Tie<Set, O, Pending>
where
    AreTwins<Set, Champion<Set, O>>: SettleTie<Rules, M, Q, Self>,
{
    type Settled = <AreTwins<Set, Champion<Set, O>> as SettleTie<Rules, M, Q, Self>>::Settled;
}

/// The route of `convert` if this is a cast that may take it and there is one, and else `Tied`.
type OrAsConvert<Rules, M, Q, Tied> =
    IfOutcome<FollowsConvert<Rules, M>, FoundOr<Implicitly<Rules, Q>, Tied>, Ready<Tied>>;

type FollowsConvert<Rules, M> =
    And<<M as Mode>::IsExplicit, <Rules as RuleSet>::CastsFollowConvert>;

type Owner<C> = <OperatorOf<C> as Operator>::Owner;
type Far<C> = <OperatorOf<C> as Operator>::Far;
type Spelling<C> = <<OperatorOf<C> as Operator>::Operand as Operand>::Spelling;
type Core<V> = <V as Vertex>::Core;

/// All of `Set` have `First`'s owner and its operand's key, but not all have its operand. That
/// operand is the query's own end, with no step between them.
type AreTwins<Set, First> = And<
    And<<Far<First> as Vertex>::IsClass, <<First as Candidate>::Step as Step>::Identity>,
    And<IsEmpty<Select<Set, Strangers<First>>>, Not<IsEmpty<Select<Set, SpeltOtherwise<First>>>>>,
>;

functions! {
    Implicitly<Rules: RuleSet, Q: Query>: LazyOutcome = Resolution<Rules, implicit, Q>;
    MayLose<R: Route>: LazyBool = R::Loses;
    PassingNone<Other: Outcome, R: Route>: LazyOutcome = IfOutcome<
        AndThen<And<CanRun<Other>, Not<Unwraps<Other>>>, CallTheSame<Other::Route, R>>,
        Ready<Other>,
        Found<R>,
    >;
    Strangers<First: Candidate>: Selector<C: Candidate> =
        Keep<Not<And<SameClass<Owner<C>, Owner<First>>, Equal<Far<C>, Far<First>>>>, C>;
    SpeltOtherwise<First: Candidate>: Selector<C: Candidate> =
        Keep<Not<Equal<Spelling<C>, Spelling<First>>>, C>;
    Spelt<As: Vertex>: Selector<C: Candidate> = Keep<Equal<Spelling<C>, As>, C>;
}

/// Settles the tie `Tied`. `Self` is whether it is between twins.
pub trait SettleTie<Rules, M, Q, Tied> {
    type Settled: Outcome;
}

impl<Rules: RuleSet, M: Mode, Q: Query, Tied: Outcome> SettleTie<Rules, M, Q, Tied> for False {
    type Settled = OrAsConvert<Rules, M, Q, Tied>;
}

/// The real type at the end of `Q` that `C`'s operand meets.
type End<Q, C> = IfAny<IsOutgoing<C>, Core<<Q as Query>::Target>, Core<<Q as Query>::Source>>;

impl<Rules, M, Q, Set, O, Pending, C, Meant> SettleTie<Rules, M, Q, Tie<Set, O, Pending>> for True
where
    Q: Query,
    Set: Candidates<Champion<O> = C>,
    O: Order,
    Pending: Rewrite,
    C: Candidate,
    Owner<C>: Sees<End<Q, C>, Owner<C>, SPELLINGS, Sight = Meant>,
    Meant: Vertex,
{
    type Settled = Map<Best<Select<Set, Spelt<Meant>>, O>, Pending>;
}
