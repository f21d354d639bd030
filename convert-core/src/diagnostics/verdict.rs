//! The verdict on a conversion: a route to run, or a refusal.

use super::{Assess, NameRivals, Obstacle};
use crate::graph::{AsSource, Entry, Node, Outgoing, Owned, QueryOf, Sees, Unique};
use crate::logic::IfAny;
use crate::resolve::{
    Casting, Found, HeldAs, IntoNewtype, Lifting, Missing, Mode, NoShortcut, OutOfNewtype, Outcome, Query, Resolve, RuleSet, Tie,
};
use crate::spelling::{ConversionIsMissing, ConversionNeedsBorrow, ConversionNeedsValue};

/// The verdict on converting `Self` to `T`. See [`Assess`] for `Caller` and `Trail`.
#[diagnostic::on_unimplemented(
    message = "no conversion from `{Self}` to `{T}`",
    label = "no operator joins these types",
    note = "declare one on whichever of them derives `Convert`"
)]
pub trait Plan<T, Rules, M, Lookup, Caller, Trail> {
    type Verdict;
}

#[diagnostic::do_not_recommend]
impl<S, T, Rules, M, Lookup, Caller, Trail, Source, Viewer, Target, Way, Verdict>
    Plan<T, Rules, M, Lookup, Caller, Trail> for S
where
    S: Node<T, AsSource, Lookup, Entry = Source>,
    Source: Entry<Viewer = Viewer, Shortcut<Target> = Way>,
    Viewer: Sees<T, Outgoing, Entry = Target>,
    Target: Entry,
    Way: Decide<Source, Target, Rules, M, Caller, Trail, Verdict = Verdict>,
{
    type Verdict = Verdict;
}

/// The verdict between two entries, given the shortcut between them.
pub trait Decide<Source, Target, Rules, M, Caller, Trail> {
    type Verdict;
}

impl<Source: Entry, Target: Entry, Rules, M, Caller, Trail, O>
    Decide<Source, Target, Rules, M, Caller, Trail> for NoShortcut
where
    QueryOf<Source, Target>: Resolve<Rules, M, Outcome = O>,
    O: Judge<QueryOf<Source, Target>, Rules, M, Caller, Trail>,
{
    type Verdict = O::Verdict;
}

macro_rules! shortcuts {
    ($($way:ident),*) => {$(
        impl<Source, Target, Rules: RuleSet, M, Caller, Trail, S, N, Index>
            Decide<Source, Target, Rules, M, Caller, Trail> for $way<S, N, Index>
        {
            type Verdict = Self;
        }
    )*};
}

shortcuts!(IntoNewtype, OutOfNewtype);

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
    Lifting<Rules, Casting, Q>: Assess<Caller, ()>,
{
    type Verdict =
        <<Lifting<Rules, Casting, Q> as Assess<Caller, ()>>::Obstacle as Obstacle>::Advice<
            BorrowingAdvice<Q, Rules, M>,
        >;
}
