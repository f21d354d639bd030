//! Carrying out a verdict.

use core::marker::PhantomData;

use super::direct::{HasLookup, TheOperator};
use super::ends::{Ends, Pair};
use super::finding::IsTheTarget;
use super::planning::Plan;
use super::site::{CallKind, Site};
use super::undisputed::Offers;
use super::verdict::{Proceed, ProceedIfCopy, Refuse, Verdict};
use super::wording::{Ambiguous, Forked};
use crate::apply::{Run, TryRun};
use crate::diagnostics::ambiguity::Tied;
use crate::diagnostics::refusal::{
    Casting, Converting, Fits, FitsATryCast, NeverBuilt, Performs, Refused,
};
use crate::diagnostics::words::{AConversion, by_try_cast, implicitly, in_a_call};
use crate::error::cast::RouteError;
use crate::graph::body::Checks;
use crate::graph::entry::{Mistaken, Seen};
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{Bool, False, True};
use crate::logic::same::Arrives;
use crate::resolve::request::RuleSet;
use crate::rules::Rust;

/// This way converts `S` to `T` by the call `K`, which cannot fail.
pub trait Takes<S, T, K = implicitly, Rules = Rust, Where = in_a_call> {
    #[doc(hidden)]
    type Code: Performs<S, T>;

    #[inline]
    fn take(source: S) -> T {
        Self::Code::perform(source)
    }
}

/// This way converts `S` to `T` by `try_cast`.
pub trait Tries<S, T, Rules = Rust, Where = in_a_call> {
    type Error: RouteError;
    /// It can fail even where numbers go unchecked.
    type CanFail: Bool;

    fn attempt<C: Checks>(source: S) -> Result<T, C::Error<Self::Error>>;
}

/// Stands for the route of a verdict. An error prints this, where the route would fill pages.
pub struct TheRoute<K = implicitly, Way = AConversion, Rules = Rust, Where = in_a_call>(
    PhantomData<(K, Way, Rules, Where)>,
);

type Act<V, S, T, K, Way, Rules, Where> =
    <V as Verdict>::Act<S, T, K, Where, TheRoute<K, Way, Rules, Where>>;

// With several impls, a call that has no target would get a second error which lists them. The lead
// waits for the vertices, since the solver cannot reuse work that it began on unknown types.
impl<Way, S, T, K, Rules, Where, Source, F, Lent, Target, Awaited, Leader, IsDirect, Runner>
    Takes<S, T, K, Rules, Where> for Way
where
    Way: HasLookup<Lookup: Ends<S, T, Pair = Pair<S, T, Seen<Source, F, Lent>, Target>>>,
    Target: IsTheTarget<Then<Rules> = Awaited>,
    Awaited: RuleSet<Lead<Source, Target> = Leader>,
    Leader: Offers<F, K::Mode, IsDirect = IsDirect>,
    IsDirect: Appoints<Way, S, T, K, Rules, Where, Runner = Runner>,
    Runner: Converting<S, T, K::Mode>,
    K: CallKind,
    Source: Vertex,
    Target: Vertex,
{
    type Code = Runner::Code;
}

/// What carries out a call. `Self` is whether that is [`direct`](super::direct).
pub trait Appoints<Way, S, T, K, Rules, Where> {
    type Runner;
}

impl<Way, S, T, K, Rules, Where> Appoints<Way, S, T, K, Rules, Where> for True {
    type Runner = TheOperator<Way, Rules>;
}

impl<Way, S, T, K: CallKind, Rules, Where: Site, V: Verdict> Appoints<Way, S, T, K, Rules, Where>
    for False
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict = V>,
{
    type Runner = Act<V, S, T, K, Way, Rules, Where>;
}

impl<Way, S, T, Rules, Where: Site, V: Verdict> Tries<S, T, Rules, Where> for Way
where
    Way: Plan<S, T, Where::Request<Rules, by_try_cast>, Verdict = V>,
    Act<V, S, T, by_try_cast, Way, Rules, Where>: Casting<S, T>,
{
    type Error = <Act<V, S, T, by_try_cast, Way, Rules, Where> as Casting<S, T>>::Error;
    type CanFail = V::CanFail;

    #[inline]
    fn attempt<C: Checks>(source: S) -> Result<T, C::Error<Self::Error>> {
        <Act<V, S, T, by_try_cast, Way, Rules, Where>>::try_perform::<C>(source)
    }
}

impl<S, T, Kind, K, Way, Rules, Where> Converting<S, T, Kind> for TheRoute<K, Way, Rules, Where>
where
    Self: Fits<S, T, Kind>,
{
    type Code = <Self as Fits<S, T, Kind>>::Code;
}

impl<S, T, K, Way, Rules, Where> Casting<S, T> for TheRoute<K, Way, Rules, Where>
where
    Self: FitsATryCast<S, T>,
{
    type Error = <Self as FitsATryCast<S, T>>::Error;

    #[inline]
    fn try_perform<C: Checks>(source: S) -> Result<T, C::Error<Self::Error>> {
        Self::try_run::<C>(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, Kind, K: CallKind, Way, Rules, Where: Site, R> Fits<S, T, Kind>
    for TheRoute<K, Way, Rules, Where>
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict: Verdict<Route = R>>,
    R: Run<S, T, Output: Arrives<T>>,
{
    type Code = Along<R>;
}

/// The code that runs the route `R`.
pub struct Along<R>(PhantomData<R>);

impl<S, T, R: Run<S, T, Output: Arrives<T>>> Performs<S, T> for Along<R> {
    #[inline]
    fn perform(source: S) -> T {
        R::run(source).arrive()
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, K: CallKind, Way, Rules, Where: Site, R> FitsATryCast<S, T>
    for TheRoute<K, Way, Rules, Where>
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict: Verdict<Route = R>>,
    R: TryRun<S, T, Output: Arrives<T>>,
{
    type Error = R::Error;

    #[inline]
    fn try_run<C: Checks>(source: S) -> Result<T, C::Error<R::Error>> {
        R::try_run::<C>(source).map(Arrives::arrive)
    }
}

/// The error of a `try_cast` that gets this verdict.
pub trait Reports<S, T> {
    type Error: RouteError;
}

#[diagnostic::do_not_recommend]
impl<S, T, R: TryRun<S, T>, Fails> Reports<S, T> for Proceed<R, Fails> {
    type Error = R::Error;
}

macro_rules! no_route {
    ($([$($generics:tt)*] $verdict:ty;)*) => {$(
        impl<S, T, $($generics)*> Reports<S, T> for $verdict {
            type Error = Refused;
        }
    )*};
}

no_route! {
    [Why, A, B, Evidence] Refuse<Why, A, B, Evidence>;
    [] ProceedIfCopy;
    [] Mistaken;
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
    type Code = NeverBuilt;
}

impl<S, T> Casting<S, T> for Mistaken {
    type Error = Refused;

    fn try_perform<C: Checks>(_: S) -> Result<T, C::Error<Refused>> {
        never_built()
    }
}

pub fn never_built() -> ! {
    unreachable!("a program with a mistaken declaration does not compile")
}
