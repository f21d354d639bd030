//! The verdict on a conversion: a route to run, or a refusal.

use super::{Assess, NameRivals, Obstacle};
use crate::graph::{
    AsSource, AsTarget, Entry, Finds, Newtype, Node, Number, Operators, Outgoing, Owned, QueryOf,
    Record, Row, Seen, Unique, Vertex,
};
use crate::logic::IfAny;
use crate::resolve::{
    CastMode, Found, HeldAs, IntoNewtype, Lifting, Missing, Mode, NoShortcut, OutOfNewtype,
    Outcome, Query, Resolve, RuleSet, Tie,
};
use crate::spelling::{ConversionIsMissing, ConversionNeedsBorrow, ConversionNeedsValue};

/// The verdict on converting `Self` to `T`. `R` is the request: `(rule set, mode, caller, trail)`.
/// See `Assess` for the last two.
///
/// The compiler shows the message of the bound that led here, except for the return type of
/// `try_cast`, which has none.
#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{Self}` to `{T}`",
    label = "no operator joins these types",
    note = "declare one on whichever of them derives `Convert`: any other type converts only as the operand of such an operator",
    note = "if one of them is a type parameter, give it the bound `TryExplicit<..>`"
)]
pub trait PlanConversion<T, Lookup, R> {
    type Verdict;
}

#[diagnostic::do_not_recommend]
impl<S, T, Lookup, R, Source, Verdict> PlanConversion<T, Lookup, R> for S
where
    S: Node<T, AsSource, Lookup, Entry = Source>,
    Source: Meet<T, R, Verdict = Verdict>,
{
    type Verdict = Verdict;
}

/// [`PlanConversion`], once the source's entry is found.
pub trait Meet<T, R> {
    type Verdict;
}

impl<N: Number, T, R, Target: Entry, Verdict> Meet<T, R> for Row<N>
where
    T: Node<(), AsTarget, Entry = Target>,
    Target::ShortcutFromNumber<N>: Decide<Self, Target, R, Verdict = Verdict>,
{
    type Verdict = Verdict;
}

impl<S, K, Out: Operators, In, T, R, Target: Entry, Verdict> Meet<T, R> for Newtype<S, K, Out, In>
where
    T: Node<(), AsTarget, Entry = Target>,
    Target::ShortcutFromClass<Out>: Decide<Self, Target, R, Verdict = Verdict>,
{
    type Verdict = Verdict;
}

/// These entries have no shortcut, and their target may be foreign.
macro_rules! without_shortcut {
    ($([$($generics:tt)*] $entry:ty, viewer $viewer:ty;)*) => {$(
        impl<$($generics)*, T, Target, Rules, M, Caller, Trail, O> Meet<T, (Rules, M, Caller, Trail)> for $entry
        where
            Self: Entry,
            $viewer: Finds<T, Outgoing, Entry = Target>,
            Target: Entry,
            QueryOf<Self, Target>: Resolve<Rules, M, Outcome = O>,
            O: Judge<QueryOf<Self, Target>, Rules, M, Caller, Trail>,
        {
            type Verdict = O::Verdict;
        }
    )*};
}

without_shortcut! {
    [S, K, Out, In, Bases, Args] Record<S, K, Out, In, Bases, Args>, viewer S;
    [V: Vertex, F] Seen<V, F>, viewer V::Core;
}

/// The verdict between two entries, given the shortcut between them.
pub trait Decide<Source, Target, R> {
    type Verdict;
}

impl<Source: Entry, Target: Entry, Rules, M, Caller, Trail, O>
    Decide<Source, Target, (Rules, M, Caller, Trail)> for NoShortcut
where
    QueryOf<Source, Target>: Resolve<Rules, M, Outcome = O>,
    O: Judge<QueryOf<Source, Target>, Rules, M, Caller, Trail>,
{
    type Verdict = O::Verdict;
}

impl<Source, Target, R, N, Index> Decide<Source, Target, R> for IntoNewtype<N, Index> {
    type Verdict = Self;
}

impl<Source, Target, R, N, Index> Decide<Source, Target, R> for OutOfNewtype<N, Index> {
    type Verdict = Self;
}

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
