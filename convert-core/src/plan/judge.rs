//! The verdict on the resolver's outcome for one pair of types.

use core::marker::PhantomData;

use super::bare::{BareSource, BareTarget, Unwrap};
use super::ends::{Located, Pair};
use super::rivals::{Shorten, Spell, SpellChain};
use super::site::Request;
use super::verdict::{Proceed, ProceedIfCopy, Refuse, Verdict};
use super::wording::{Ambiguous, Forked, NeedsCast, NothingApplies, Reason};
use crate::diagnostics::words::explicit;
use crate::graph::binding::{Owned, Unique};
use crate::graph::entry::{Entry, EntryOf, Mistaken};
use crate::graph::obstacle::{
    Clear, Downcast, Fails, Loops, NeedsBorrow, NeedsValue, Obstacle, Private, Unresolved,
};
use crate::graph::vertex::{Equal, Vertex};
use crate::logic::boolean::{Bool, False, IfAny, Not, Or, True};
use crate::logic::key::Key;
use crate::resolve::assess::Assess;
use crate::resolve::candidates::{Candidates, Order};
use crate::resolve::lifting::Resolution;
use crate::resolve::outcome::{Fork, Found, InDoubt, Missing, Outcome, Tie, TooFar};
use crate::resolve::request::{HeldAs, Mode, Query, RuleSet};
use crate::resolve::rivals::Rivals;
use crate::resolve::route::Route;

/// The verdict on this outcome, for the [`Pair`] `P` and the [`Request`] `R`.
pub trait Judge<P, R> {
    type Verdict: Verdict;
}

impl<P, R> Judge<P, R> for Mistaken {
    type Verdict = Self;
}

impl<P, Rules, M, Caller, Trail, R, O> Judge<P, Request<Rules, M, Caller, Trail>> for Found<R>
where
    R: Assess<Caller, Trail, Obstacle = O>,
    O: Weigh<P, R>,
{
    type Verdict = O::Verdict;
}

/// The verdict on the route `R`, which has this obstacle.
pub trait Weigh<P, R> {
    type Verdict: Verdict;
}

impl<P, R: Route> Weigh<P, R> for Clear {
    type Verdict = Proceed<R>;
}

impl<P, R: Route> Weigh<P, R> for Fails {
    type Verdict = Proceed<R, True>;
}

macro_rules! final_obstacles {
    ($($obstacle:ty),*) => {$(
        impl<A, B, Source, Target, R> Weigh<Pair<A, B, Source, Target>, R> for $obstacle {
            type Verdict = Refuse<Self, A, B, R>;
        }
    )*};
}

final_obstacles!(NeedsBorrow, Downcast, Private, Loops);

impl<A, B, Source, Target, R, V: Verdict> Weigh<Pair<A, B, Source, Target>, R> for NeedsValue
where
    Pair<A, B, Source, Target>:
        Located<IsCopy: Bool<IfAny<ProceedIfCopy, Refuse<Self, A, B, R>> = V>>,
{
    type Verdict = V;
}

/// The evidence that nothing applies to the query `Q`.
pub struct Unanswered<Q>(PhantomData<Q>);

macro_rules! gave_up {
    ($($outcome:ty),*) => {$(
        impl<A, B, Source, Target, R> Judge<Pair<A, B, Source, Target>, R> for $outcome {
            type Verdict = Refuse<Self, A, B, ()>;
        }
    )*};
}

gave_up!(TooFar, InDoubt);

type Innermost<E> = <<E as Entry>::Vertex as Vertex>::Innermost;

/// The source has a type that a literal without a suffix has.
type IsLiteral<Source> = Or<Equal<Innermost<Source>, i32>, Equal<Innermost<Source>, f64>>;

/// The vertex is of a type that derives `Convert`, so it can be given an operator.
type IsDerived<V> = Not<<<EntryOf<<V as Vertex>::Core> as Entry>::Key as Key>::IsBuiltin>;

impl<A, B, Source, Target, R, Set, O, Pending, List> Judge<Pair<A, B, Source, Target>, R>
    for Tie<Set, O, Pending>
where
    Source: Entry,
    Set: Candidates,
    O: Order,
    Rivals<Set, O>: Spell<(), List = List>,
    List: Shorten,
    (A, B, Source::Vertex, Target): Unwrap,
{
    type Verdict = Refuse<
        Ambiguous<List::Count, List::Shown, IsLiteral<Source>>,
        BareSource<A, B, Source, Target>,
        BareTarget<A, B, Source, Target>,
        Rivals<Set, O>,
    >;
}

impl<A, B, Source: Entry, Target, R, First, Second, X, Y> Judge<Pair<A, B, Source, Target>, R>
    for Fork<First, Second>
where
    (A, B, Source::Vertex, Target): Unwrap<Source = X, Target = Y>,
    First: SpellChain<X, Y>,
    Second: SpellChain<X, Y>,
{
    type Verdict = Refuse<Forked<(First::Rival, Second::Rival)>, X, Y, Self>;
}

type MissingAs<Form, Q, Rules, M> = <Resolution<Rules, M, HeldAs<Q, Form>> as Outcome>::IsMissing;

/// Whether it would help to pass the source in another way.
type BorrowingAdvice<Q, Rules, M, Otherwise> = IfAny<
    MissingAs<Owned, Q, Rules, M>,
    IfAny<MissingAs<Unique, Q, Rules, M>, Otherwise, NeedsBorrow>,
    NeedsValue,
>;

/// Where nothing applies, the resolver is asked what would.
impl<A, B, Source, Target, Rules, M, Caller, Trail, Q, Cast, Why>
    Judge<Pair<A, B, Source, Target>, Request<Rules, M, Caller, Trail>> for Missing
where
    Source: Entry,
    Target: Vertex,
    Rules: RuleSet,
    M: Mode,
    Q: Query,
    Pair<A, B, Source, Target>: Located<Query = Q>,
    Resolution<Rules, explicit, Q>: Assess<Caller, (), Obstacle = Cast>,
    Cast: Advise<
            IsLiteral<Source>,
            BorrowingAdvice<
                Q,
                Rules,
                M,
                NothingApplies<IsDerived<Source::Vertex>, IsDerived<Target>, IsLiteral<Source>>,
            >,
            Reason = Why,
        >,
    Why: Reason,
    (A, B, Source::Vertex, Target): Unwrap,
    Cast: Obstacle,
{
    type Verdict = Refuse<
        Why,
        IfAny<Cast::IsFallible, A, BareSource<A, B, Source, Target>>,
        IfAny<Cast::IsFallible, B, BareTarget<A, B, Source, Target>>,
        Unanswered<Q>,
    >;
}

/// The reason why an implicit conversion is missing, if this is the obstacle to a cast.
pub trait Advise<Literal, Otherwise> {
    type Reason;
}

macro_rules! advise {
    ($($($obstacle:ty),* => $reason:ty;)*) => {$($(
        impl<Literal, Otherwise> Advise<Literal, Otherwise> for $obstacle {
            type Reason = $reason;
        }
    )*)*};
}

advise! {
    Clear => NeedsCast<False, Literal>;
    Fails => NeedsCast<True, Literal>;
    Downcast, NeedsValue, NeedsBorrow, Private, Loops, Unresolved => Otherwise;
}
