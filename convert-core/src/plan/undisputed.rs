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
    /// Both hold, and the source needs no handling: see [`direct`](super::direct).
    type IsDirect;
}

macro_rules! no_leader {
    ($($lead:ty),*) => {$(
        impl<F, M> Offers<F, M> for $lead {
            type Offer = (False, (), ());
            type IsDirect = False;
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
            type IsDirect = M::IsDirect<F, Kind::IsExplicit>;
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
            type IsDirect = L::IsDirect;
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
    type IsDirect = False;
}

/// The verdict on the [`Request`] `R` between the ends that `Lookup` finds, given this offer.
pub trait Decide<Lookup, S, T, R> {
    type Verdict: Verdict;
}

impl<Lookup, S, T, R, Offered: Route> Decide<Lookup, S, T, R> for (True, True, Offered) {
    type Verdict = Proceed<Offered>;
}

impl<Lookup, S, T, R, Offered, P, V: Verdict> Decide<Lookup, S, T, R> for (True, False, Offered)
where
    Lookup: Ends<S, T, Pair = P>,
    Found<Offered>: Judge<P, R, Verdict = V>,
{
    type Verdict = V;
}

impl<Lookup, S, T, Rules, M, Caller, Trail, IsSafe, Offered, P, Q, First, Last, V: Verdict>
    Decide<Lookup, S, T, Request<Rules, M, Caller, Trail>> for (False, IsSafe, Offered)
where
    Lookup: Ends<S, T, Pair = P>,
    P: Located<Query = Q>,
    Q: Resolves<Rules, M, Outcome = First>,
    First: Settle<Rules, M, Q, Settled = Last>,
    Last: Judge<P, Request<Rules, M, Caller, Trail>, Verdict = V>,
{
    type Verdict = V;
}
