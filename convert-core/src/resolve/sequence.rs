//! The operators that a route calls, in order.

use super::route::{NoOperator, Route};
use crate::graph::operator::{Operator, SameOperator};
use crate::logic::boolean::{And, Bool, LazyBool};
use crate::logic::functions;

/// A list of operators: `()`, or `(first, rest)`.
pub trait Sequence {
    type First: Operator;
    type Rest: Sequence;
    type Equals<Other: Sequence>: Bool;
}

impl Sequence for () {
    type First = NoOperator;
    type Rest = ();
    type Equals<Other: Sequence> = SameOperator<NoOperator, Other::First>;
}

impl<First: Operator, Rest: Sequence> Sequence for (First, Rest) {
    type First = First;
    type Rest = Rest;
    type Equals<Other: Sequence> =
        And<SameOperator<First, Other::First>, Rest::Equals<Other::Rest>>;
}

functions! {
    CallTheSame<A: Route, B: Route>: LazyBool = <A::Calls<()> as Sequence>::Equals<B::Calls<()>>;
}
