//! From a way to its verdict's code or words, once the route is known to fit the real types.
//!
//! One impl does both, since the solver would work the verdict out again for a second.

use core::marker::PhantomData;

use super::failing::Risks;
use super::planning::Plan;
use super::site::{CallKind, Site};
use super::verdict::{Refuse, Verdict};
use super::wording::{Ambiguous, Forked};
use crate::apply::{Run, TryRun};
use crate::diagnostics::ambiguity::Tied;
use crate::diagnostics::refusal::{Fits, FitsATryCast};
use crate::diagnostics::words::{AConversion, implicitly, in_a_call};
use crate::logic::same::Arrives;
use crate::rules::Rust;

/// Stands for the route of a verdict. An error prints this, where the route would fill pages.
pub struct TheRoute<K = implicitly, Way = AConversion, Rules = Rust, Where = in_a_call>(
    PhantomData<(K, Way, Rules, Where)>,
);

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
