//! The verdict where one operator has the [`Lead`], so that nothing needs ranking.
//!
//! Most calls are of this kind, whatever their types. It holds under a rule set in which an exact
//! operator beats all others, and a sole operator may take a lossless step.

use super::ends::Pair;
use super::judge::{Judge, Weigh};
use super::site::Request;
use super::verdict::Verdict;
use crate::graph::binding::{Fit, Form, Takes};
use crate::graph::entry::Entry;
use crate::graph::lead::{Contested, Exact, Inexact, Widened};
use crate::graph::operator::{Marks, Op};
use crate::graph::step::Same;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{Bool, False, True};
use crate::resolve::lifting::Resolution;
use crate::resolve::request::{Ask, Mode, RuleSet};
use crate::resolve::risk::Risk;
use crate::resolve::route::Through;
use crate::resolve::settle::Settle;

/// The verdict on the [`Pair`] `P` and the [`Request`] `R`, given the lead between the two ends.
pub trait Decide<P, R> {
    type Verdict: Verdict;
}

/// Each row is an impl whose verdict is the rule set's. They do not call one another, since the next
/// trait solver has no depth to spare.
macro_rules! by_the_rules {
    ($([$($generics:ident),*] $trait:ident for $type:ty;)*) => {$(
        impl<S, T, E, V, Rules, M, Caller, Trail, Source, F, O, $($generics),*>
            $trait<Pair<S, T, E, V>, Request<Rules, M, Caller, Trail>, $($generics),*> for $type
        where
            E: Entry<Vertex = Source, Form = F>,
            Source: Vertex,
            F: Form,
            V: Vertex,
            Rules: RuleSet,
            M: Mode,
            Resolution<Rules, M, Ask<Source, F, V>>: Settle<Rules, M, Ask<Source, F, V>, Settled = O>,
            O: Judge<Pair<S, T, E, V>, Request<Rules, M, Caller, Trail>>,
        {
            type Verdict = O::Verdict;
        }
    )*};
}

by_the_rules! {
    [] Decide for ();
    [] Decide for Inexact;
    [] Decide for Contested;
    [Route, Body, Operator] Conclude for False;
}

/// The operator applies if it takes the source as the source prefers, and is of the kind asked for.
/// Private and generic ones are left to the rule set.
macro_rules! leading {
    ($([$($generics:tt)*] $lead:ident<$($step:ty)?>, $outgoing:literal: $before:ty, $after:ty;)*) => {$(
        impl<S, T, E, V, Rules, M, Caller, Trail, Owner, Index, L, X, K, B, By, Mk, F, Applies, $($generics)*>
            Decide<Pair<S, T, E, V>, Request<Rules, M, Caller, Trail>>
            for $lead<Op<$outgoing, Owner, Index, L, X, K, B, By, Mk> $(, $step)?>
        where
            E: Entry,
            By: Takes<Fit<E::Form> = F>,
            (F, K, M, Mk): Qualifies<Applies = Applies>,
            Applies: Conclude<
                Pair<S, T, E, V>,
                Request<Rules, M, Caller, Trail>,
                Through<F, $before, Op<$outgoing, Owner, Index, L, X, K, B, By, Mk>, $after>,
                B,
                (Owner, Index),
            >,
        {
            type Verdict = Applies::Verdict;
        }
    )*};
}

leading! {
    [] Exact<>, false: Same, Same;
    [] Exact<>, true: Same, Same;
    [Step] Widened<Step>, false: Step, Same;
    [Step] Widened<Step>, true: Same, Step;
}

/// A fit, whether the operator is implicit, the mode, and the operator's marks.
pub trait Qualifies {
    type Applies;
}

impl<F: Fit, K: Bool, M: Mode, Mk: Marks> Qualifies for (F, K, M, Mk) {
    type Applies = <<K::Or<M::IsExplicit> as Bool>::And<F::Exact> as Bool>::And<Mk::IsOrdinary>;
}

/// The verdict on `Route` if `Self` is true, and else that of the rule set.
pub trait Conclude<P, R, Route, Body, Operator> {
    type Verdict: Verdict;
}

impl<P, Rules, M, Caller, Trail, Route, Body, Owner, Index, O>
    Conclude<P, Request<Rules, M, Caller, Trail>, Route, Body, (Owner, Index)> for True
where
    Body: Risk<Owner, Index, Trail, Obstacle = O>,
    O: Weigh<P, Route>,
{
    type Verdict = O::Verdict;
}
