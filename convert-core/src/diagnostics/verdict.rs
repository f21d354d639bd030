//! Verdicts, and carrying them out.

use core::marker::PhantomData;

use super::{Assess, NameRivals, Obstacle};
use crate::apply::{Run, TryRun};
use crate::error::RouteError;
use crate::graph::{Ends, Owned, Unique};
use crate::logic::IfAny;
use crate::resolve::{
    Casting, Found, HeldAs, Lifting, Missing, Mode, Outcome, Query, Resolve, RuleSet, Tie,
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
impl<S, T, Rules, M, Lookup, Caller, Trail, Q, O> Plan<T, Rules, M, Lookup, Caller, Trail> for S
where
    S: Ends<T, Lookup, Query = Q>,
    Q: Resolve<Rules, M, Outcome = O>,
    O: Judge<Q, Rules, M, Caller, Trail>,
{
    type Verdict = O::Verdict;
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
    Lifting<Rules, Casting, Q>: Assess<Caller, ()>,
{
    type Verdict =
        <<Lifting<Rules, Casting, Q> as Assess<Caller, ()>>::Obstacle as Obstacle>::Advice<
            BorrowingAdvice<Q, Rules, M>,
        >;
}

/// The verdict that `Route` may run.
pub struct Proceed<Route>(PhantomData<Route>);

/// Carries out a verdict. A refusal's impl has a bound that nothing meets, which gives the error.
#[diagnostic::on_unimplemented(
    message = "no {Kind} conversion from `{S}` to `{T}`",
    label = "no operator fits these exact types",
    note = "instances of a generic type count as one type, unless it marks its parameter with `#[conversion(distinct(..))]`"
)]
pub trait RunVerdict<S, T, Kind> {
    fn perform(source: S) -> T;
}

/// [`RunVerdict`], for `try_cast`.
#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{S}` to `{T}`",
    label = "no operator fits these exact types",
    note = "instances of a generic type count as one type, unless it marks its parameter with `#[conversion(distinct(..))]`"
)]
pub trait TryRunVerdict<S, T> {
    type Error: RouteError;

    fn try_perform<const CHECKED: bool>(source: S) -> Result<T, Self::Error>;
}

/// `Self` is `T`. As a trait bound, a mismatch gets the message of [`RunVerdict`].
pub trait Arrives<T> {
    fn arrive(self) -> T;
}

impl<T> Arrives<T> for T {
    #[inline]
    fn arrive(self) -> T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, Kind, Route: Run<S, Output: Arrives<T>>> RunVerdict<S, T, Kind> for Proceed<Route> {
    #[inline]
    fn perform(source: S) -> T {
        Route::run(source).arrive()
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, Route: TryRun<S, Output: Arrives<T>>> TryRunVerdict<S, T> for Proceed<Route> {
    type Error = Route::Error;

    #[inline]
    fn try_perform<const CHECKED: bool>(source: S) -> Result<T, Route::Error> {
        Route::try_run::<CHECKED>(source).map(Arrives::arrive)
    }
}
