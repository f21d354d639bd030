//! What the `From` and `TryFrom` impls of `std` are made of.

use crate::diagnostics::words::implicit;

use crate::error::unified::CastFailure;
use crate::graph::operator::Identity;
use crate::graph::vertex::{Equal, Vertex};
use crate::logic::boolean::{Bool, Flag};
use crate::plan::finding::HasARouteTo;
use crate::plan::planning::Plan;
use crate::plan::site::Request;
use crate::plan::verdict::Verdict;
use crate::resolve::route::Route;
use crate::rules::Rust;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made from a failed cast",
    label = "this error needs `From<CastFailure>`",
    note = "give it a variant for that, such as `#[conversion(implicit from, std)] Cast(CastFailure)`; or add `map_err = ..`"
)]
pub trait IsMadeFromACastFailure {
    fn made_from(error: impl Into<CastFailure>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<E: From<CastFailure>> IsMadeFromACastFailure for E {
    #[inline]
    fn made_from(error: impl Into<CastFailure>) -> Self {
        Self::from(error.into())
    }
}

/// Tells a bound whether a default body narrows a number. Coherence can work that out, because `Self`
/// is a local type; and inside the impl that does not apply, the bound hides the one that does.
pub trait Narrowing<const NARROWS: bool> {
    type Is;
}

impl<T, const NARROWS: bool> Narrowing<NARROWS> for T {
    type Is = Flag<NARROWS>;
}

/// Whether `convert` goes from `S` to `T` by the one operator that `Named` identifies.
#[inline]
pub fn runs_operator<S, T, Named: Vertex, Way, R: Route>() -> bool
where
    S: HasARouteTo<T, Way>,
    Way: Plan<S, T, Request<Rust, implicit, (), ()>, Verdict: Verdict<Route = R>>,
{
    <Equal<Identity<R::Operator>, Named>>::VALUE
}
