//! Carrying out a verdict.

use core::marker::PhantomData;

use super::planning::Plan;
use super::site::{CallKind, Site};
use super::verdict::{Refuse, Verdict};
use super::wording::{Ambiguous, Forked};
use crate::apply::{Run, TryRun};
use crate::diagnostics::ambiguity::Tied;
use crate::diagnostics::refusal::{Casting, Converting, Refused};
use crate::diagnostics::words::{AConversion, by_try_cast, implicitly, in_a_call};
use crate::error::cast::RouteError;
use crate::graph::body::Checks;
use crate::graph::entry::Mistaken;
use crate::logic::boolean::Bool;
use crate::logic::same::Arrives;
use crate::rules::Rust;

/// This way converts `S` to `T` by the call `K`, which cannot fail.
pub trait Takes<S, T, K = implicitly, Rules = Rust, Where = in_a_call> {
    fn take(source: S) -> T;
}

/// This way converts `S` to `T` by `try_cast`.
pub trait Tries<S, T, Rules = Rust, Where = in_a_call> {
    type Error: RouteError;
    /// It can fail even where numbers go unchecked.
    type CanFail: Bool;

    fn attempt<C: Checks>(source: S) -> Result<T, Self::Error>;
}

/// Stands for the route of a verdict. An error prints this, where the route would fill pages.
pub struct TheRoute<K = implicitly, Way = AConversion, Rules = Rust, Where = in_a_call>(
    PhantomData<(K, Way, Rules, Where)>,
);

type Act<V, S, T, K, Way, Rules, Where> =
    <V as Verdict>::Act<S, T, K, Where, TheRoute<K, Way, Rules, Where>>;

impl<Way, S, T, K: CallKind, Rules, Where: Site, V: Verdict> Takes<S, T, K, Rules, Where> for Way
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict = V>,
    Act<V, S, T, K, Way, Rules, Where>: Converting<S, T, K::Mode>,
{
    #[inline]
    fn take(source: S) -> T {
        <Act<V, S, T, K, Way, Rules, Where>>::perform(source)
    }
}

impl<Way, S, T, Rules, Where: Site, V: Verdict> Tries<S, T, Rules, Where> for Way
where
    Way: Plan<S, T, Where::Request<Rules, by_try_cast>, Verdict = V>,
    Act<V, S, T, by_try_cast, Way, Rules, Where>: Casting<S, T>,
{
    type Error = <Act<V, S, T, by_try_cast, Way, Rules, Where> as Casting<S, T>>::Error;
    type CanFail = V::CanFail;

    #[inline]
    fn attempt<C: Checks>(source: S) -> Result<T, Self::Error> {
        <Act<V, S, T, by_try_cast, Way, Rules, Where>>::try_perform::<C>(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, Kind, K: CallKind, Way, Rules, Where: Site, R> Converting<S, T, Kind>
    for TheRoute<K, Way, Rules, Where>
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict: Verdict<Route = R>>,
    R: Run<S, T, Output: Arrives<T>>,
{
    #[inline]
    fn perform(source: S) -> T {
        R::run(source).arrive()
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, K: CallKind, Way, Rules, Where: Site, R> Casting<S, T> for TheRoute<K, Way, Rules, Where>
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict: Verdict<Route = R>>,
    R: TryRun<S, T, Output: Arrives<T>>,
{
    type Error = R::Error;

    #[inline]
    fn try_perform<C: Checks>(source: S) -> Result<T, R::Error> {
        R::try_run::<C>(source).map(Arrives::arrive)
    }
}

impl<S, T, K: CallKind, Way, Rules, Where: Site, Why: Shows, A, B, Evidence> Tied<S, T>
    for TheRoute<K, Way, Rules, Where>
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict = Refuse<Why, A, B, Evidence>>,
{
    type Rivals = Why::Rivals<A, B>;
}

/// The reason for a tie.
pub trait Shows {
    type Rivals<A, B>;
}

impl<Count, Rivals, Literal> Shows for Ambiguous<Count, Rivals, Literal> {
    type Rivals<A, B> = (A, B, Rivals);
}

impl<Rivals> Shows for Forked<Rivals> {
    type Rivals<A, B> = (A, B, Rivals);
}

impl<S, T, Kind> Converting<S, T, Kind> for Mistaken {
    fn perform(_: S) -> T {
        never_built()
    }
}

impl<S, T> Casting<S, T> for Mistaken {
    type Error = Refused;

    fn try_perform<C: Checks>(_: S) -> Result<T, Refused> {
        never_built()
    }
}

pub fn never_built() -> ! {
    unreachable!("a program with a mistaken declaration does not compile")
}
