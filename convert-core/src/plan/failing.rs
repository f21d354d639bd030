//! Whether a way can fail, and with what error.

use super::planning::Plan;
use super::verdict::{Proceed, ProceedIfCopy, Refuse, Verdict};
use crate::apply::TryRun;
use crate::diagnostics::refusal::Refused;
use crate::error::cast::RouteError;
use crate::graph::entry::Mistaken;
use crate::logic::boolean::{False, True};

/// `Fails` is whether this way can fail for the request `R`, even where numbers go unchecked.
///
/// It is inferred from the one impl that holds, since the solver remembers a bound across
/// functions, and not a projection.
pub trait MayFail<S, T, R, Fails> {}

impl<Way: Risks<S, T, R, True>, S, T, R> MayFail<S, T, R, True> for Way {}

impl<Way: Risks<S, T, R, False>, S, T, R> MayFail<S, T, R, False> for Way {}

/// The same, where `Fails` is given. [`Tries`](super::perform::Tries) proves it while it has the verdict at hand.
pub trait Risks<S, T, R, Fails> {}

impl<Way: Plan<S, T, R, Verdict = V>, S, T, R, V: Verdict<CanFail = Fails>, Fails>
    Risks<S, T, R, Fails> for Way
{
}

/// The error of a `try_cast` that gets this verdict.
pub trait Reports<S, T> {
    type Error: RouteError;
}

// The error is bound to a parameter, or else a route that does not fit would be reported from its inside.
#[diagnostic::do_not_recommend]
impl<S, T, R: TryRun<S, T, Error = E>, Fails, E: RouteError> Reports<S, T> for Proceed<R, Fails> {
    type Error = E;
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
