//! Silence about a type whose declaration has a mistake.
//!
//! That mistake is reported where it is, and the build fails. [`Mistaken`] then stands in for the
//! type's operators or bases. It absorbs whatever it meets, up to a verdict that converts anything
//! to anything, so no use of the type gives a second error.

use super::{Assess, Clear, Judge, RunVerdict, TryRunVerdict};
use crate::error::CastError;
use crate::graph::{Gather, Number, Operators, Step};
use crate::logic::False;
use crate::resolve::{Candidates, Champion, NoShortcut, Order, Outcome, Rewrite, Selector, Settle};

pub struct Mistaken;

impl Operators for Mistaken {
    type Gather<G: Gather, Climb: Step> = Self;
    type ShortcutFrom<Source: Number> = NoShortcut;
    type ShortcutTo<Target: Number> = NoShortcut;
}

impl Candidates for Mistaken {
    type IsEmpty = False;
    type IsSingle = False;
    type Join<Other: Candidates> = Self;
    type Follow<Earlier: Candidates> = Self;
    type Select<S: Selector> = Self;
    type Champion<O: Order> = Champion<(), O>;
    type Best<O: Order> = Self;
    type Sole<O: Order> = Self;
}

impl Outcome for Mistaken {
    type IsMissing = False;
    type IsStandard = False;
    type Map<R: Rewrite> = Self;
}

impl<Q> Settle<Q> for Mistaken {
    type Settled = Self;
}

impl<Caller, Trail> Assess<Caller, Trail> for Mistaken {
    type Obstacle = Clear;
}

impl<Q, Rules, M, Caller, Trail> Judge<Q, Rules, M, Caller, Trail> for Mistaken {
    type Verdict = Self;
}

impl<S, T, Kind> RunVerdict<S, T, Kind> for Mistaken {
    fn perform(_: S) -> T {
        never_built()
    }
}

impl<S, T> TryRunVerdict<S, T> for Mistaken {
    type Error = CastError;

    fn try_perform<const CHECKED: bool>(_: S) -> Result<T, CastError> {
        never_built()
    }
}

pub fn never_built() -> ! {
    unreachable!("a program with a mistaken declaration does not compile")
}
