//! Carrying out a verdict.

use core::marker::PhantomData;

use super::bounds::HasAKnownRouteTo;
use super::direct::{Appoints, HasLookup};
use super::ends::{Ends, Pair};
use super::finding::IsTheTarget;
use super::planning::Plan;
use super::site::{CallKind, Site};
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
use crate::logic::assumed::MayAssume;
use crate::logic::boolean::{False, True};
use crate::logic::same::Arrives;
use crate::resolve::request::RuleSet;
use crate::rules::Rust;

/// This way converts `S` to `T` by the call `K`, which cannot fail.
pub trait Takes<S, T, K = implicitly, Rules = Rust, Where = in_a_call> {
    #[doc(hidden)]
    type Code: Performs<S, T>;
}

pub type CodeOf<Way, S, T, K, Rules = Rust, Where = in_a_call> =
    <Way as Takes<S, T, K, Rules, Where>>::Code;

/// This way converts `S` to `T` by `try_cast`.
pub trait Tries<S, T, Rules = Rust, Where = in_a_call> {
    type Error: RouteError;

    fn attempt<C: Checks>(source: S) -> Result<T, C::Error<Self::Error>>;
}

/// `Fails` is whether this way can fail for the request `R`, even where numbers go unchecked.
///
/// It is inferred from the one impl that holds, since the solver remembers a bound across
/// functions, and not a projection.
pub trait MayFail<S, T, R, Fails> {}

impl<Way: Risks<S, T, R, True>, S, T, R> MayFail<S, T, R, True> for Way {}

impl<Way: Risks<S, T, R, False>, S, T, R> MayFail<S, T, R, False> for Way {}

/// The same, where `Fails` is given. [`Tries`] proves it while it has the verdict at hand.
pub trait Risks<S, T, R, Fails> {}

impl<Way: Plan<S, T, R, Verdict = V>, S, T, R, V: Verdict<CanFail = Fails>, Fails>
    Risks<S, T, R, Fails> for Way
{
}

/// Stands for the route of a verdict. An error prints this, where the route would fill pages.
pub struct TheRoute<K = implicitly, Way = AConversion, Rules = Rust, Where = in_a_call>(
    PhantomData<(K, Way, Rules, Where)>,
);

/// [`Takes`], by the way that a bound computes.
pub trait Reaches<T, K = implicitly, Rules = Rust, Where = in_a_call>:
    MayAssume<(T, K, Rules, Where)>
{
    #[doc(hidden)]
    type __Code: Performs<Self, T>;
}

/// Each row is an impl that gives the code of `$way`. None is built on another, since a debug build
/// would then resolve the call once for each.
///
/// With several impls, a call that has no target would get a second error which lists them. The lead
/// waits for the vertices, since the solver cannot reuse work that it began on unknown types.
macro_rules! taking {
    ($([$($generics:ident),*] $trait:path, $code:ident, for $type:ty, by $way:ident, under $rules:ident, if [$($bounds:tt)*];)*) => {$(
        impl<S, T, K, M, Rules, Where, Lookup, Source, F, Lent, Target, Awaited, Leader, Runner, Words, $($generics),*> $trait for $type
        where
            $($bounds)*
            $way: HasLookup<Lookup = Lookup>,
            Lookup: Ends<S, T, Pair = Pair<S, T, Seen<Source, F, Lent>, Target>>,
            K: CallKind<Mode = M>,
            Target: IsTheTarget<Then<$rules> = Awaited>,
            Awaited: RuleSet<Lead<Source, Target> = Leader>,
            Leader: Appoints<F, M, TheRoute<K, $way, $rules, Where>, Runner = Runner>,
            Runner: Fits<S, T, M, Words = Words>,
            Words: Converting<S, T, M>,
            Source: Vertex,
            Target: Vertex,
        {
            type $code = Words::Code;
        }
    )*};
}

taking! {
    [Way] Takes<S, T, K, Rules, Where>, Code, for Way, by Way, under Rules, if [];
    [How, Way, InBounds] Reaches<T, K, Rules, Where>, __Code, for S, by Way, under InBounds, if [
        S: MayAssume<(T, K, Rules, Where), __Assumed = False>,
        S: HasAKnownRouteTo<T, How = How>,
        How: IsTheTarget<Then<AConversion<How>> = Way>,
        Rules: RuleSet<InBounds = InBounds>,
    ];
}

impl<Way, S, T, Rules, Where, Words> Tries<S, T, Rules, Where> for Way
where
    TheRoute<by_try_cast, Way, Rules, Where>: FitsATryCast<S, T, Words = Words>,
    Words: Casting<S, T>,
{
    type Error = Words::Error;

    #[inline]
    fn attempt<C: Checks>(source: S) -> Result<T, C::Error<Words::Error>> {
        Words::try_perform::<C>(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, Kind, K: CallKind, Way, Rules, Where: Site, V, R, Output> Fits<S, T, Kind>
    for TheRoute<K, Way, Rules, Where>
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict = V>,
    V: Verdict<Runs<K> = R>,
    R: Run<S, T, Output = Output>,
    Output: Arrives<T>,
{
    type Words = V::Act<S, T, K, Where, Self>;
}

#[diagnostic::do_not_recommend]
impl<S, T, K: CallKind, Way, Rules, Where: Site, V, R, Output> FitsATryCast<S, T>
    for TheRoute<K, Way, Rules, Where>
where
    Way: Plan<S, T, Where::Request<Rules, K>, Verdict = V>,
    Way: Risks<S, T, Where::Request<Rules, K>, V::CanFail>,
    V: Verdict<Runs<K> = R>,
    R: TryRun<S, T, Output = Output>,
    Output: Arrives<T>,
{
    type Words = V::Act<S, T, K, Where, Self>;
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
