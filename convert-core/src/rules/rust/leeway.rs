//! What one search for a chain may use.

use crate::logic::boolean::Bool;
use crate::resolve::request::Mode;

/// A pair of these two facts.
pub trait Leeway {
    type Mode: Mode;
    /// The chain may go on inside an `Option` that lies on its way.
    type Lifts: Bool;
}

impl<M: Mode, Lifts: Bool> Leeway for (M, Lifts) {
    type Mode = M;
    type Lifts = Lifts;
}
