//! Verdicts: a route to run, or a refusal.

use core::marker::PhantomData;

use super::site::{CallKind, Site};
use super::wording::{Reason, WhenItCanFail};
use crate::apply::along::Along;
use crate::apply::{Run, TryRun};
use crate::diagnostics::obstacles::ACopy;
use crate::diagnostics::refusal::Refused;
use crate::graph::body::Checks;
use crate::graph::entry::Mistaken;
use crate::logic::boolean::{And, Bool, False, IfAny, Or, True};
use crate::resolve::route::{Copied, Rewrite, Route};

pub trait Verdict {
    /// The route, or [`Refusal`].
    type Route;
    /// The route that the call `K` runs, or [`Refusal`].
    type Runs<K: CallKind>;
    type CanFail: Bool;
    /// The same verdict, with its route rewritten.
    type Map<R: Rewrite>: Verdict;
    /// The same verdict, for a route that can fail.
    type Failing: Verdict;
    /// The verdict on a list of this route and those of `Rest`: the first refusal, if any.
    type Before<Rest: Verdict>: Verdict;
    type After<First: Route, FirstFails: Bool>: Verdict;
    /// What carries the verdict out: the code of its route, or the words of a refusal, in which
    /// `Runner` stands for the whole conversion.
    type Act<S, T, K: CallKind, Where: Site, Runner>;
}

/// The verdict that `R` may run, by a call that can report a failure if it `Fails`.
pub struct Proceed<R, Fails = False>(PhantomData<(R, Fails)>);

impl<R: Route, Fails: Bool> Verdict for Proceed<R, Fails> {
    type Route = R;
    type Runs<K: CallKind> = IfAny<IsHalted<Fails, K>, Refusal, R>;
    type CanFail = Fails;
    type Map<W: Rewrite> = Proceed<W::Of<R>, Fails>;
    type Failing = Proceed<R, True>;
    type Before<Rest: Verdict> = Rest::After<R, Fails>;
    type After<First: Route, FirstFails: Bool> = Proceed<(First, R), Or<FirstFails, Fails>>;
    type Act<S, T, K: CallKind, Where: Site, Runner> =
        <IsHalted<Fails, K> as Bool>::IfLazy<WhenItCanFail<S, T, K, Where, Runner>, Along<R>>;
}

/// The route can fail, and the call `K` could not report that.
type IsHalted<Fails, K> = And<Fails, <K as CallKind>::MustSucceed>;

/// The route of a verdict that has none.
pub struct Refusal;

impl<S, T> Run<S, T> for Refusal {
    type Output = T;

    fn run(_: S) -> T {
        super::perform::never_built()
    }
}

impl<S, T> TryRun<S, T> for Refusal {
    type Output = T;
    type Error = Refused;

    fn try_run<C: Checks>(_: S) -> Result<T, C::Error<Refused>> {
        super::perform::never_built()
    }
}

/// Implements [`Verdict`] for one that is final.
macro_rules! conclusive {
    ($([$($generics:tt)*] $type:ty: $route:ty => $act:ty;)*) => {$(
        impl<$($generics)*> Verdict for $type {
            type Route = $route;
            type Runs<K: CallKind> = Refusal;
            type CanFail = False;
            type Map<R: Rewrite> = Self;
            type Failing = Self;
            type Before<Rest: Verdict> = Self;
            type After<First: Route, FirstFails: Bool> = Self;
            type Act<S, T, K: CallKind, Where: Site, Runner> = $act;
        }
    )*};
}

/// The refusal of the item `A` to `B`. `Evidence` is what `explain!` shows of it.
pub struct Refuse<Why, A, B, Evidence>(PhantomData<(Why, A, B, Evidence)>);

/// The verdict on a call from a reference to the value behind it.
pub struct ProceedIfCopy;

conclusive! {
    [Why: Reason, A, B, Evidence] Refuse<Why, A, B, Evidence>: Refusal
        => Why::Words<A, B, K::Mode, Where, Runner>;
    [] ProceedIfCopy: Copied => ACopy<K::Mode>;
    [] Mistaken: Refusal => Self;
}
