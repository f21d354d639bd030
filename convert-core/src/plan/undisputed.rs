//! The verdict where one operator has the [`Lead`](crate::graph::lead::Lead), so that nothing needs
//! ranking.
//!
//! Most calls are of this kind, whatever their types. It holds under a rule set in which an exact
//! operator beats all others, and a sole operator may take a lossless step.

use super::ends::{Ends, Located};
use super::judge::Judge;
use super::site::Request;
use super::verdict::{Proceed, Verdict};
use crate::graph::binding::{Fit, Form, Takes};
use crate::graph::body::Body;
use crate::graph::lead::{Contested, Exact, Inexact, Widened};
use crate::graph::manner::Manner;
use crate::graph::operator::Op;
use crate::graph::optional::{Mapped, Unwrapped, Wrapped};
use crate::graph::step::Same;
use crate::logic::boolean::{And, Bool, False, True};
use crate::resolve::lifting::Resolves;
use crate::resolve::outcome::Found;
use crate::resolve::request::Mode;
use crate::resolve::route::{Route, Through};
use crate::resolve::settle::Settle;

/// What a lead offers to a source that is held as `F`, in the mode `M`.
pub trait Offers<F, M> {
    /// Whether its operator applies, whether that has a safe body, and the route.
    type Offer;
}

macro_rules! no_leader {
    ($($lead:ty),*) => {$(
        impl<F, M> Offers<F, M> for $lead {
            type Offer = (False, (), ());
        }
    )*};
}

no_leader!((), Inexact, Contested);

type FitOf<M, F> = <<M as Manner>::Takes as Takes>::Fit<F>;

/// The operator applies if it is open, and takes the source as the source prefers.
macro_rules! leading {
    ($($lead:ident<$($step:ident)?>, $outgoing:literal: $before:ty, $after:ty;)*) => {$(
        impl<F: Form, Kind: Mode, Owner, Index, L, X, M: Manner, $($step)?> Offers<F, Kind>
            for $lead<Op<$outgoing, Owner, Index, L, X, M> $(, $step)?>
        {
            type Offer = (
                And<M::IsOpen<Kind::IsExplicit>, <FitOf<M, F> as Fit>::Exact>,
                <M::Body as Body>::IsSafe,
                Through<FitOf<M, F>, $before, Op<$outgoing, Owner, Index, L, X, M>, $after>,
            );
        }
    )*};
}

leading! {
    Exact<>, false: Same, Same;
    Exact<>, true: Same, Same;
    Widened<Step>, false: Step, Same;
    Widened<Step>, true: Same, Step;
}

macro_rules! lifted {
    ($($around:ident),*) => {$(
        impl<F, M, L, Applies, IsSafe, R> Offers<F, M> for $around<L>
        where
            L: Offers<F, M, Offer = (Applies, IsSafe, R)>,
        {
            type Offer = (Applies, IsSafe, $around<R>);
        }
    )*};
}

lifted!(Mapped, Wrapped);

/// Only a cast unwraps, and that can fail.
impl<F, M: Mode, L, Applies: Bool, IsSafe, R> Offers<F, M> for Unwrapped<L>
where
    L: Offers<F, M, Offer = (Applies, IsSafe, R)>,
{
    type Offer = (And<M::IsExplicit, Applies>, False, Unwrapped<R>);
}

/// The verdict on the [`Request`] `R` between the ends that `Lookup` finds. `Self` is whether the
/// offer applies. It stands alone, or the solver would try each impl in full while it is unknown.
pub trait Decide<IsSafe, Offered, Lookup, S, T, R> {
    type Verdict: Verdict;
}

impl<IsSafe, Offered, Lookup, S, T, R, V: Verdict> Decide<IsSafe, Offered, Lookup, S, T, R> for True
where
    IsSafe: Accept<Offered, Lookup, S, T, R, Verdict = V>,
{
    type Verdict = V;
}

impl<IsSafe, Offered, Lookup, S, T, Rules, M, Caller, Trail, P, Q, First, Last, V: Verdict>
    Decide<IsSafe, Offered, Lookup, S, T, Request<Rules, M, Caller, Trail>> for False
where
    Lookup: Ends<S, T, Pair = P>,
    P: Located<Query = Q>,
    Q: Resolves<Rules, M, Outcome = First>,
    First: Settle<Rules, M, Q, Settled = Last>,
    Last: Judge<P, Request<Rules, M, Caller, Trail>, Verdict = V>,
{
    type Verdict = V;
}

/// The verdict on an offer that applies. `Self` is whether its operator has a safe body.
pub trait Accept<Offered, Lookup, S, T, R> {
    type Verdict: Verdict;
}

impl<Offered: Route, Lookup, S, T, R> Accept<Offered, Lookup, S, T, R> for True {
    type Verdict = Proceed<Offered>;
}

impl<Offered, Lookup, S, T, R, P, V: Verdict> Accept<Offered, Lookup, S, T, R> for False
where
    Lookup: Ends<S, T, Pair = P>,
    Found<Offered>: Judge<P, R, Verdict = V>,
{
    type Verdict = V;
}
