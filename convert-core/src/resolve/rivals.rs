//! The rivals of a tie.

use super::candidate::Candidate;
use super::candidates::{Candidates, IsEmpty, Order, Select, Selector};
use crate::branches::{IfCandidates, Keep};
use crate::logic::boolean::Or;
use crate::logic::functions;

/// Those of a tie that nothing beats. Where the order is not transitive that may leave fewer than
/// two, and then it is all of them.
pub type Rivals<Set, O> = IfCandidates<
    Or<IsEmpty<Unbeaten<Set, O>>, <Unbeaten<Set, O> as Candidates>::IsSingle>,
    Set,
    Unbeaten<Set, O>,
>;

type Unbeaten<Set, O> = Select<Set, UnbeatenIn<Set, O>>;

functions! {
    UnbeatenIn<Set: Candidates, O: Order>: Selector<C: Candidate> =
        Keep<IsEmpty<Select<Set, Beating<C, O>>>, C>;
    Beating<Loser: Candidate, O: Order>: Selector<C: Candidate> = Keep<O::Of<C, Loser>, C>;
}
