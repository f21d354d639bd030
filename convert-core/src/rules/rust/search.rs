//! The search for a chain: breadth first, from both ends at once.
//!
//! A chain is some `to` operators that are marked `chain`, any one operator, and some `from`
//! operators that are marked `chain`. Round `n` tries each way to split `n` marked operators
//! between the two ends, so the first round that finds anything has the shortest routes.

use core::marker::PhantomData;

use super::trails::{At, Backward, Forward, IsOperand, NextLayer, Start, TrailOf};
use crate::branches::{IfMeetings, IfOutcome, IfSearch, KeepAll};
use crate::diagnostics::words::{explicit, implicit};
use crate::graph::binding::{Moved, Owned};
use crate::graph::operator::Operator;
use crate::graph::optional::Optional;
use crate::graph::step::Step;
use crate::graph::vertex::{Equal, Vertex};
use crate::logic::boolean::{And, AndThen, Bool, False, LazyBool, Not, Or};
use crate::logic::comparison::Rung;
use crate::logic::{facts, functions};
use crate::resolve::candidate::{Candidate, Nobody, Rerouted, Trail};
use crate::resolve::candidates::{
    Candidates, IsEmpty, Join, LazyCandidates, One, Select, Selector,
};
use crate::resolve::lifting::{AsAsked, FromPlain, Lifting};
use crate::resolve::outcome::{Fork, LazyOutcome, Map, Missing, Outcome, Ready, TooFar};
use crate::resolve::request::{Ask, Mode, Pass, Query};
use crate::resolve::route::{Chained, Composed, Leg, Rewrite, Route};
use crate::rules::Rust;

/// The pass that looks for a chain.
pub struct Chains;

impl Pass for Chains {
    type Implicit<Q: Query> = Shortest<implicit, Q>;
    type Explicit<Q: Query> = Shortest<explicit, Q>;
    type Tier<S: Step, IsOutgoing: Bool> = Rung<0>;
}

type Front<Q> = Start<<<Q as Query>::Source as Vertex>::Unlisted, <Q as Query>::Form>;
type Back<Q> = Start<<<Q as Query>::Target as Vertex>::Unlisted, Owned>;

/// Fifteen rounds make sixteen operators. The compiler limits how deeply type functions nest, and
/// arguments do not count toward that, so the rounds are written out.
type Shortest<M, Q> = <Rounds5<
    Rounds5<
        Rounds5<Searching<M, Front<Q>, Meeting<Front<Q>, Front<Q>, Back<Q>, ()>, Back<Q>, Back<Q>>>,
    >,
> as Search>::Outcome;

type Round<S> = <S as Search>::Next;
type Rounds5<S> = Round<Round<Round<Round<Round<S>>>>>;

pub trait Search {
    type Next: Search;
    type Outcome: Outcome;
}

/// A search that has come to `Result`.
pub struct Done<Result>(PhantomData<Result>);

impl<Result: LazyOutcome> Search for Done<Result> {
    type Next = Self;
    type Outcome = Result::Of;
}

/// A search that has tried `Last`. `Origin` is the source's first layer, `Layer` is the target's
/// latest, and `Visited` is all of the target's.
pub struct Searching<M, Origin, Last, Layer, Visited>(
    PhantomData<(M, Origin, Last, Layer, Visited)>,
);

impl<M: Mode, Origin: Candidates, Last: Meetings, Layer: Candidates, Visited: Candidates> Search
    for Searching<M, Origin, Last, Layer, Visited>
{
    type Next = Try<M, Origin, Last, NextLayer<Layer, Visited, Backward<M>>, Visited>;
    type Outcome = IfOutcome<
        <Further<M, Origin, Last, NextLayer<Layer, Visited, Backward<M>>> as Meetings>::IsOver,
        Missing,
        TooFar,
    >;
}

/// The meetings of the next round, in which the target's side has come to `Layer`.
type Further<M, Origin, Last, Layer> =
    Unless<Origin, Origin, Layer, <Last as Meetings>::Advanced<M>>;

type Try<M, Origin, Last, Layer, Visited> = Conclude<
    <Further<M, Origin, Last, Layer> as Meetings>::Routes<M>,
    Further<M, Origin, Last, Layer>,
    Searching<M, Origin, Further<M, Origin, Last, Layer>, Layer, Join<Visited, Layer>>,
>;

type Conclude<Routes, Tried, Rest> =
    IfSearch<And<IsEmpty<Routes>, Not<<Tried as Meetings>::IsOver>>, Rest, Done<Chosen<Routes>>>;

/// The splits that one round tries: `()`, or a [`Meeting`].
pub trait Meetings {
    type IsOver: Bool;
    /// The same, with one more operator on the source's side.
    type Advanced<M: Mode>: Meetings;
    type Routes<M: Mode>: Candidates;
}

impl Meetings for () {
    facts!(IsOver;);
    type Advanced<M: Mode> = ();
    type Routes<M: Mode> = ();
}

/// A layer from the source, all layers up to it, and a layer from the target.
pub struct Meeting<Front, Visited, Back, Rest>(PhantomData<(Front, Visited, Back, Rest)>);

/// `Rest` after a [`Meeting`], unless one of its layers is empty.
type Unless<Front, Visited, Back, Rest> =
    IfMeetings<Or<IsEmpty<Front>, IsEmpty<Back>>, Rest, Meeting<Front, Visited, Back, Rest>>;

impl<Front: Candidates, Visited: Candidates, Back: Candidates, Rest: Meetings> Meetings
    for Meeting<Front, Visited, Back, Rest>
{
    facts!(; IsOver);
    type Advanced<M: Mode> = Unless<
        NextLayer<Front, Visited, Forward<M>>,
        Join<Visited, NextLayer<Front, Visited, Forward<M>>>,
        Back,
        Rest::Advanced<M>,
    >;
    type Routes<M: Mode> = Join<Select<Front, MeetingAny<M, Back>>, Rest::Routes<M>>;
}

/// The one operator between two trails, lifted as in a call of its own. The `Option` that the query
/// starts from is not unwrapped here: that is for the query's lifting to do, or not.
type Middle<M, A, B> = IfOutcome<
    <At<A> as Vertex>::IsOptional,
    FromAnOption<M, A, B>,
    FromPlain<Rust, M, Gap<At<A>, A, B>>,
>;
type Gap<From, A, B> = Ask<From, <TrailOf<A> as Trail>::Form, At<B>>;

/// The same `Option`, as an end of a query.
type AsAnEnd<V> = Optional<<V as Vertex>::Content, False>;

/// The trail from the target has gone on inside the `Option` that the query asks for.
type IsInsideTheTarget<B> =
    And<<At<B> as Vertex>::IsOptional, And<HasMoved<B>, Not<IsOperand<At<B>>>>>;
type HasMoved<C> = Not<Equal<At<C>, <TrailOf<C> as Trail>::Previous>>;

type Extend<C> = <TrailOf<C> as Trail>::Extend;
type OperatorIn<O> = <<O as Outcome>::Route as Route>::Operator;
type OutcomeOf<C> = <C as Candidate>::Outcome;

functions! {
    MeetingAny<M: Mode, Back: Candidates>: Selector<A: Candidate> = Select<Back, MeetingOne<M, A>>;

    MeetingOne<M: Mode, A: Candidate>: Selector<B: Candidate> =
        KeepAll<AndThen<Not<<Middle<M, A, B> as Outcome>::IsMissing>, Counts<Middle<M, A, B>, A, B>>, Whole<M, A, B>>;

    FromAnOption<M: Mode, A: Candidate, B: Candidate>: LazyOutcome = IfOutcome<
        Or<<At<B> as Vertex>::IsOptional, IsOperand<At<A>>>,
        Lifted<M, Gap<AsAnEnd<At<A>>, A, B>>,
        AsAsked<Rust, M, Gap<At<A>, A, B>>,
    >;
    Lifted<M: Mode, Q: Query>: LazyOutcome = Lifting<Rust, M, Q>;

    /// A standard middle makes a route that an earlier round has. A marked `to` operator before a
    /// marked `from` operator makes one that the next split has.
    /// From a plain value into the target's `Option`, the query's own lifting has the route.
    Counts<Between: Outcome, A: Candidate, B: Candidate>: LazyBool = Not<Or<
        Or<Between::IsStandard, And<Not<<At<A> as Vertex>::IsOptional>, IsInsideTheTarget<B>>>,
        And<
            And<<OperatorIn<Between> as Operator>::IsOutgoing, <OperatorIn<Between> as Operator>::Chain>,
            HasMoved<B>,
        >,
    >>;

    Whole<M: Mode, A: Candidate, B: Candidate>: LazyCandidates = One<Rerouted<
        Nobody,
        At<A>,
        Moved,
        Ready<Map<Middle<M, A, B>, Composed<Composed<AsLeg, Extend<A>>, Composed<Extend<B>, AsChain>>>>,
    >>;

    AsLeg: Rewrite<R: Route> = Leg<R>;
    AsChain: Rewrite<R: Route> = Chained<R>;

    Chosen<Routes: Candidates>: LazyOutcome =
        Routes::Only<Tied<OutcomeOf<Routes::First>, OutcomeOf<Routes::Last>>>;

    /// A tie in the middle of either route is reported as such.
    Tied<First: Outcome, Last: Outcome>: LazyOutcome =
        IfOutcome<First::IsFound, TiedWith<First, Last>, Ready<First>>;
    TiedWith<First: Outcome, Last: Outcome>: LazyOutcome =
        IfOutcome<Last::IsFound, Fork<First::Route, Last::Route>, Ready<Last>>;
}
