//! Calling an [undisputed](super::undisputed) operator without a verdict.
//!
//! Where that operator's body is safe and takes the source as it is, the verdict is a foregone
//! conclusion, and to build and run it would cost the trait solver twice as much as all before.

use super::ends::{Ends, Pair};
use super::finding::{IsTheTarget, Toward};
use crate::apply::leader::TheOperator;
use crate::diagnostics::refusal::{Converting, Fits, Performs};
use crate::graph::entry::Seen;
use crate::graph::vertex::Contained;

/// A way, and the lookup that finds its [`Ends`].
pub trait HasLookup {
    type Lookup;
}

/// The lookup of a way that has no operator at its ends.
pub struct OutsideTheGraph;

impl<S, T> Ends<S, T> for OutsideTheGraph {
    type Pair = Pair<S, T, Seen<Contained>, Contained>;
}

impl<S, T, Kind, Owner, Index, Steps, Body> Converting<S, T, Kind>
    for TheOperator<Owner, Index, Steps, Body>
{
    type Code<Found: Performs<S, T>> = Found;
}

// The code waits for both types, or else the error would quote this impl with those that do fit.
#[diagnostic::do_not_recommend]
impl<S, T, Kind, Owner, Index, Steps, Body, Code> Fits<S, T, Kind>
    for TheOperator<Owner, Index, Steps, Body>
where
    T: IsTheTarget<Then<Toward<S, Self>> = Code>,
    Code: Performs<S, T>,
{
    type Words = Self;
    type Code = Code;
}
