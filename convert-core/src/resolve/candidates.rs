//! Sets of candidates, and the choice of the best.

use core::marker::PhantomData;

use super::candidate::{Candidate, Nobody};
use super::outcome::{LazyOutcome, Missing, Outcome, Tie};
use super::route::AsItIs;
use super::yielding::Reviewed;
use crate::branches::{IfCandidate, IfCandidates, Keep, Layer, Merged, Trailing};
use crate::graph::entry::Mistaken;
use crate::logic::boolean::{Bool, Not};
use crate::logic::comparison::{Comparison, IsAhead};
use crate::logic::{facts, functions};

/// Replaces a candidate with any number of candidates: a filter, or a map.
pub trait Selector {
    type Of<C: Candidate>: Candidates;
}

/// Whether `A` is strictly better than `B`.
pub trait Order {
    type Of<A: Candidate, B: Candidate>: Bool;
}

/// How `A` compares with `B`. A ranking is transitive, so a knockout is enough to find the best.
pub trait Ranking {
    type Of<A: Candidate, B: Candidate>: Comparison;
}

/// A set that is computed only when it is needed.
pub trait LazyCandidates {
    type Of: Candidates;
}

/// A set of candidates: `()`, [`One`] or [`Both`].
pub trait Candidates {
    type IsEmpty: Bool;
    type IsSingle: Bool;
    type First: Candidate;
    type Last: Candidate;
    type Join<Other: Candidates>: Candidates;
    type Follow<Earlier: Candidates>: Candidates;
    type Select<S: Selector>: Candidates;
    /// The same as a selection, for the search for a chain.
    type Trails<T: Trailing>: Layer;

    /// The winner of a knockout. If one candidate beats all others, it is this one.
    type Champion<O: Order>: Candidate;
    /// The outcome of the candidate that beats all others, or else a tie.
    type Best<O: Order>: Outcome;
    /// The outcome of the only candidate, or else what `Otherwise` gives.
    type Only<Otherwise: LazyOutcome>: Outcome;

    /// [`Best`](Self::Best), with one comparison for each candidate where all are decisive.
    type Ranked<R: Ranking>: Outcome;
    /// The winner alone if each match is decisive, and else several.
    type Knockout<R: Ranking>: Candidates;
    type Challenge<Other: Candidates, R: Ranking>: Candidates;
    type Defend<Challenger: Candidate, R: Ranking>: Candidates;
}

pub type Join<A, B> = <A as Candidates>::Join<B>;
pub type Select<Set, S> = <Set as Candidates>::Select<S>;
pub type IsEmpty<Set> = <Set as Candidates>::IsEmpty;
pub type Champion<Set, O> = <Set as Candidates>::Champion<O>;
pub type Best<Set, O> = <Set as Candidates>::Best<O>;
pub type Ranked<Set, R> = <Set as Candidates>::Ranked<R>;

/// The champion, and those that it does not beat.
pub type Contenders<Set, O> = Select<Set, NotBeatenBy<Champion<Set, O>, O>>;
/// Whether one candidate beats all others.
pub type HasWinner<Set, O> = <Contenders<Set, O> as Candidates>::IsSingle;

/// The outcome of the candidate that beats all others, whether or not that one yields.
pub type Unreviewed<Set, O> =
    <Contenders<Set, O> as Candidates>::Only<TieOf<Contenders<Set, O>, O>>;

functions! {
    FirstChoice<Set: Candidates, O: Order>: LazyOutcome = Unreviewed<Set, O>;
    NotBeatenBy<Rival: Candidate, O: Order>: Selector<C: Candidate> = Keep<Not<O::Of<Rival, C>>, C>;
    BestOf<Set: Candidates, O: Order>: LazyOutcome = Best<Set, O>;
    TieOf<Set: Candidates, O: Order>: LazyOutcome = Tie<Set, O, AsItIs>;
    AheadIn<R: Ranking>: Order<A: Candidate, B: Candidate> = IsAhead<R::Of<A, B>>;
}

/// The items of a set that has no candidate to choose.
macro_rules! without_candidates {
    ($outcome:ty) => {
        type First = Nobody;
        type Last = Nobody;
        type Select<S: Selector> = Self;
        type Trails<T: Trailing> = ();
        type Champion<O: Order> = Nobody;
        type Best<O: Order> = $outcome;
        type Only<Otherwise: LazyOutcome> = $outcome;
        type Ranked<R: Ranking> = $outcome;
        type Knockout<R: Ranking> = Self;
        type Challenge<Other: Candidates, R: Ranking> = Self;
        type Defend<Challenger: Candidate, R: Ranking> = Self;
    };
}

impl Candidates for () {
    facts!(IsEmpty; IsSingle);
    type Join<Other: Candidates> = Other;
    type Follow<Earlier: Candidates> = Earlier;
    without_candidates!(Missing);
}

impl Candidates for Mistaken {
    facts!(; IsEmpty, IsSingle);
    type Join<Other: Candidates> = Self;
    type Follow<Earlier: Candidates> = Self;
    without_candidates!(Self);
}

pub struct One<C>(PhantomData<C>);

impl<C: Candidate> Candidates for One<C> {
    facts!(IsSingle; IsEmpty);
    type First = C;
    type Last = C;
    type Join<Other: Candidates> = Other::Follow<Self>;
    type Follow<Earlier: Candidates> = Both<Earlier, Self>;
    type Select<S: Selector> = S::Of<C>;
    type Trails<T: Trailing> = T::Of<C>;

    type Champion<O: Order> = C;
    type Best<O: Order> = C::Outcome;
    type Only<Otherwise: LazyOutcome> = C::Outcome;

    type Ranked<R: Ranking> = C::Outcome;
    type Knockout<R: Ranking> = Self;
    type Challenge<Other: Candidates, R: Ranking> = Other::Defend<C, R>;
    type Defend<Challenger: Candidate, R: Ranking> = Winner<R::Of<Challenger, C>, Challenger, C>;
}

type Winner<Result, A, B> = IfCandidates<
    IsAhead<Result>,
    One<A>,
    IfCandidates<<Result as Comparison>::IsBehind, One<B>, Both<One<A>, One<B>>>,
>;

/// Two sets, neither of them empty.
pub struct Both<Left, Right>(PhantomData<(Left, Right)>);

impl<Left: Candidates, Right: Candidates> Candidates for Both<Left, Right> {
    facts!(; IsEmpty, IsSingle);
    type First = Left::First;
    type Last = Right::Last;
    type Join<Other: Candidates> = Other::Follow<Self>;
    type Follow<Earlier: Candidates> = Both<Earlier, Self>;
    type Select<S: Selector> = Join<Left::Select<S>, Right::Select<S>>;
    type Trails<T: Trailing> = Merged<Left::Trails<T>, Right::Trails<T>>;

    type Champion<O: Order> = Match<Left::Champion<O>, Right::Champion<O>, O>;
    type Best<O: Order> = Reviewed<Self, O, Unreviewed<Self, O>>;
    type Only<Otherwise: LazyOutcome> = Otherwise::Of;

    type Ranked<R: Ranking> = Reviewed<
        Self,
        AheadIn<R>,
        <Self::Knockout<R> as Candidates>::Only<FirstChoice<Self, AheadIn<R>>>,
    >;
    type Knockout<R: Ranking> = <Left::Knockout<R> as Candidates>::Challenge<Right::Knockout<R>, R>;
    type Challenge<Other: Candidates, R: Ranking> = Self;
    type Defend<Challenger: Candidate, R: Ranking> = Self;
}

type Match<A, B, O> = IfCandidate<<O as Order>::Of<B, A>, B, A>;
