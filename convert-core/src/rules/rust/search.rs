//! The search for a chain: breadth first, from both ends at once.
//!
//! A chain is some `to` operators that are marked `chain`, any one operator, and some `from`
//! operators that are marked `chain`. Round `n` tries each way to split `n` marked operators
//! between the two ends, so the first round that finds anything has the shortest routes.

use core::marker::PhantomData;

use super::layers::{Layer, NextLayer, Start};
use super::leeway::Leeway;
use super::sequels::{Backward, Forward, LeadsNowhere};
use super::visited::Visited;
use crate::branches::{IfMeetings, IfOutcome, IfSearch};
use crate::graph::binding::Owned;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Bool};
use crate::logic::{facts, functions};
use crate::resolve::candidate::Candidate;
use crate::resolve::candidates::{Candidates, IsEmpty, Join};
use crate::resolve::outcome::{Fork, LazyOutcome, Missing, Outcome, Ready, TooFar};
use crate::resolve::request::{Query, WithoutOptions};

type Front<Q> = Start<<<Q as Query>::Source as Vertex>::Unlisted, <Q as Query>::Form>;
type Back<Q> = Start<<<Q as Query>::Target as Vertex>::Unlisted, Owned>;

/// Fifteen rounds make sixteen operators. The compiler limits how deeply type functions nest, and
/// arguments do not count toward that, so the rounds are written out.
pub type Concluded<S> = <Rounds5<Rounds5<Rounds5<S>>> as Search>::Outcome;

/// The first pass has tried the one operator alone.
type Begun<M, Q> = Searching<M, Front<Q>, Meeting<Front<Q>, (), Back<Q>, ()>, Back<Q>, ()>;

/// The same, or a search that is over if neither end has a marked operator inside its `Option`s.
pub type BegunIfMarked<M, Q> = IfSearch<
    And<
        LeadsNowhere<Forward<M>, <WithoutOptions<Q> as Query>::Source, <Q as Query>::Form>,
        LeadsNowhere<Backward<M>, <WithoutOptions<Q> as Query>::Target, Owned>,
    >,
    Done<Missing>,
    Begun<M, Q>,
>;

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

/// A search that has tried `Last`. `Origin` is the source's first layer, `Back` is the target's
/// latest, and `Seen` is what the target's side had reached before that.
pub struct Searching<M, Origin, Last, Back, Seen>(PhantomData<(M, Origin, Last, Back, Seen)>);

impl<M: Leeway, Origin: Layer, Last: Meetings, Back: Layer, Seen: Visited> Search
    for Searching<M, Origin, Last, Back, Seen>
{
    type Next = <Further<M, Origin, Last, Behind<M, Back, Seen>> as Meetings>::Try<
        M,
        Origin,
        Behind<M, Back, Seen>,
        Back::Visit<Seen>,
    >;
    type Outcome = IfOutcome<
        <Further<M, Origin, Last, Behind<M, Back, Seen>> as Meetings>::IsOver,
        Missing,
        TooFar,
    >;
}

/// The layer after `L`, on the target's side and on the source's.
type Behind<M, L, Seen> = NextLayer<L, Backward<M>, <L as Layer>::Visit<Seen>>;
type Beyond<M, L, Seen> = NextLayer<L, Forward<M>, <L as Layer>::Visit<Seen>>;

/// The meetings of the next round, in which the target's side has come to `Back`.
type Further<M, Origin, Last, Back> = UnlessEmpty<
    Back,
    Meeting<Origin, (), Back, <Last as Meetings>::Advanced<M>>,
    <Last as Meetings>::Advanced<M>,
>;

type UnlessEmpty<L, With, Without> = IfMeetings<<L as Layer>::IsEmpty, Without, With>;

/// The splits that one round tries: `()`, or a [`Meeting`].
pub trait Meetings {
    type IsOver: Bool;
    /// The same, with one more operator on the source's side.
    type Advanced<M: Leeway>: Meetings;
    type Routes<M: Leeway>: Candidates;
    /// The search once it has tried these. The other arguments are those of [`Searching`].
    type Try<M: Leeway, Origin: Layer, Latest: Layer, Seen: Visited>: Search;
}

impl Meetings for () {
    facts!(IsOver;);
    type Advanced<M: Leeway> = ();
    type Routes<M: Leeway> = ();
    type Try<M: Leeway, Origin: Layer, Latest: Layer, Seen: Visited> = Done<Missing>;
}

/// A layer from the source, what that side had reached before it, and a layer from the target.
/// Neither layer is empty.
pub struct Meeting<Front, Passed, Back, Rest>(PhantomData<(Front, Passed, Back, Rest)>);

impl<Front: Layer, Passed: Visited, Back: Layer, Rest: Meetings> Meetings
    for Meeting<Front, Passed, Back, Rest>
{
    facts!(; IsOver);
    type Advanced<M: Leeway> = UnlessEmpty<
        Beyond<M, Front, Passed>,
        Meeting<Beyond<M, Front, Passed>, Front::Visit<Passed>, Back, Rest::Advanced<M>>,
        Rest::Advanced<M>,
    >;
    type Routes<M: Leeway> = Join<Front::Meet<M, Back>, Rest::Routes<M>>;
    type Try<M: Leeway, Origin: Layer, Latest: Layer, Seen: Visited> = Conclude<
        Join<Front::Meet<M, Back>, Rest::Routes<M>>,
        Searching<M, Origin, Self, Latest, Seen>,
    >;
}

type Conclude<Routes, Otherwise> = IfSearch<IsEmpty<Routes>, Otherwise, Done<Chosen<Routes>>>;
type OutcomeOf<C> = <C as Candidate>::Outcome;

functions! {
    /// The search that takes any graph.
    InFull<M: Leeway, Q: Query>: LazyOutcome = Concluded<Begun<M, Q>>;

    Chosen<Routes: Candidates>: LazyOutcome =
        Routes::Only<Tied<OutcomeOf<Routes::First>, OutcomeOf<Routes::Last>>>;

    /// A tie in the middle of either route is reported as such.
    Tied<First: Outcome, Last: Outcome>: LazyOutcome =
        IfOutcome<First::IsFound, TiedWith<First, Last>, Ready<First>>;
    TiedWith<First: Outcome, Last: Outcome>: LazyOutcome =
        IfOutcome<Last::IsFound, Fork<First::Route, Last::Route>, Ready<Last>>;
}
