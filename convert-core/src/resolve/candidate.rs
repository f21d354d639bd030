//! Candidates, sets of them, and the choice of the best.

use core::marker::PhantomData;

use super::{Found, LazyOutcome, Missing, Outcome, Through, Tie, Unchanged};
use crate::apply::Total;
use crate::graph::{
    ByValue, Fit, Form, Incoming, Op, Operator, Owned, Plain, SourceOf, Step, Takes, TargetOf,
    Unrelated, Vertex,
};
use crate::logic::{Bool, False, Keep, Not, True, Zero, functions};

/// An operator, with what it takes to use it for a query.
pub trait Candidate {
    type Operator: Operator;
    /// The operator's source.
    type From: Vertex;
    /// The operator's target.
    type To: Vertex;
    /// The step from the query's source to `From`.
    type Before: Step;
    /// The step from `To` to the query's target.
    type After: Step;
    type Fit: Fit;
    /// What the query comes to if this candidate wins.
    type Outcome: Outcome;
}

/// The operator `O` between two steps, for a source held as `F`.
pub struct Use<O, Before, After, F>(PhantomData<(O, Before, After, F)>);

impl<O: Operator, Before: Step, After: Step, F: Form> Candidate for Use<O, Before, After, F> {
    type Operator = O;
    type From = SourceOf<O>;
    type To = TargetOf<O>;
    type Before = Before;
    type After = After;
    type Fit = <O::Takes as Takes>::Fit<F>;
    type Outcome = Found<Through<Self::Fit, Before, O, After>>;
}

pub type IsImplicit<C> = <<C as Candidate>::Operator as Operator>::Implicit;
/// The source can be passed to the operator.
pub type Binds<C> = <<C as Candidate>::Fit as Fit>::Viable;
/// The operator takes the source in the way that the source prefers.
pub type BindsExactly<C> = <<C as Candidate>::Fit as Fit>::Exact;

/// Replaces a candidate with any number of candidates: a filter, or a map.
pub trait Selector {
    type Of<C: Candidate>: Candidates;
}

/// Whether `A` is strictly better than `B`.
pub trait Order {
    type Of<A: Candidate, B: Candidate>: Bool;
}

/// A set of candidates: `()`, [`One`] or [`Both`].
pub trait Candidates {
    type IsEmpty: Bool;
    type IsSingle: Bool;
    type Join<Other: Candidates>: Candidates;
    type Follow<Earlier: Candidates>: Candidates;
    type Select<S: Selector>: Candidates;
    /// The winner of a knockout. If one candidate beats all others, it is this one.
    type Champion<O: Order>: Candidate;
    /// The outcome of the candidate that beats all others, or else a tie.
    type Best<O: Order>: Outcome;
    /// The outcome of the only candidate, or else a tie.
    type Sole<O: Order>: Outcome;
}

pub type Join<A, B> = <A as Candidates>::Join<B>;
pub type Select<Set, S> = <Set as Candidates>::Select<S>;
pub type IsEmpty<Set> = <Set as Candidates>::IsEmpty;
pub type Champion<Set, O> = <Set as Candidates>::Champion<O>;
pub type Best<Set, O> = <Set as Candidates>::Best<O>;

/// The champion, and those that it does not beat.
pub type Contenders<Set, O> = Select<Set, NotBeatenBy<Champion<Set, O>, O>>;
/// Whether one candidate beats all others.
pub type HasWinner<Set, O> = <Contenders<Set, O> as Candidates>::IsSingle;

functions! {
    NotBeatenBy<Rival: Candidate, O: Order>: Selector<C: Candidate> = Keep<Not<O::Of<Rival, C>>, C>;
    BestOf<Set: Candidates, O: Order>: LazyOutcome = Best<Set, O>;
}

/// The champion of an empty set. It applies to nothing.
type Nobody = Use<
    Op<(), Zero, u8, Incoming, Plain<()>, (False, ByValue, Total, False)>,
    Unrelated,
    Unrelated,
    Owned,
>;

impl Candidates for () {
    type IsEmpty = True;
    type IsSingle = False;
    type Join<Other: Candidates> = Other;
    type Follow<Earlier: Candidates> = Earlier;
    type Select<S: Selector> = ();
    type Champion<O: Order> = Nobody;
    type Best<O: Order> = Missing;
    type Sole<O: Order> = Missing;
}

pub struct One<C>(PhantomData<C>);

impl<C: Candidate> Candidates for One<C> {
    type IsEmpty = False;
    type IsSingle = True;
    type Join<Other: Candidates> = Other::Follow<Self>;
    type Follow<Earlier: Candidates> = Both<Earlier, Self>;
    type Select<S: Selector> = S::Of<C>;
    type Champion<O: Order> = C;
    type Best<O: Order> = C::Outcome;
    type Sole<O: Order> = C::Outcome;
}

/// Two sets, neither of them empty.
pub struct Both<Left, Right>(PhantomData<(Left, Right)>);

impl<Left: Candidates, Right: Candidates> Candidates for Both<Left, Right> {
    type IsEmpty = False;
    type IsSingle = False;
    type Join<Other: Candidates> = Other::Follow<Self>;
    type Follow<Earlier: Candidates> = Both<Earlier, Self>;
    type Select<S: Selector> = Join<Left::Select<S>, Right::Select<S>>;
    type Champion<O: Order> = Match<Left::Champion<O>, Right::Champion<O>, O>;
    type Best<O: Order> = <Contenders<Self, O> as Candidates>::Sole<O>;
    type Sole<O: Order> = Tie<Self, O, Unchanged>;
}

type Match<A, B, O> = <<O as Order>::Of<B, A> as Bool>::IfCandidate<B, A>;
