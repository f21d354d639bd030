//! The candidates that give way to all others.
//!
//! One is an operator that was not written, but comes with another. It wins only if the others have
//! no winner. The other is an alias for an `Option` that would take or give a plain value. It is
//! ranked as the `Option` is, but leaves a tie to the others.

use super::candidate::{Candidate, OperatorOf};
use super::candidates::{Candidates, FirstChoice, Order, Select, Selector};
use super::outcome::{FoundOr, LazyOutcome, Outcome, Ready};
use super::route::Route;
use crate::branches::{IfOutcome, Keep};
use crate::graph::operand::Operand;
use crate::graph::operator::Operator;
use crate::graph::step::Step;
use crate::logic::boolean::{And, LazyBool, Not, Or, OrElse};
use crate::logic::functions;

/// The outcome `First` of a set, unless it is a tie or yields, and the firm candidates have a winner.
pub type Reviewed<Set, O, First> = IfOutcome<
    OrElse<Not<<First as Outcome>::IsFound>, WinnerYields<First>>,
    AmongTheFirm<Set, O, First>,
    Ready<First>,
>;

type HidesAnOption<C> = <<OperatorOf<C> as Operator>::Operand as Operand>::HidesAnOption;

functions! {
    WinnerYields<First: Outcome>: LazyBool = <<First::Route as Route>::Operator as Operator>::Yields;
    AmongTheFirm<Set: Candidates, O: Order, First: Outcome>: LazyOutcome =
        <FoundOr<FirstChoice<Select<Set, Firm>, O>, First> as LazyOutcome>::Of;
    Firm: Selector<C: Candidate> = Keep<
        Not<Or<<OperatorOf<C> as Operator>::Yields, And<HidesAnOption<C>, <C::Step as Step>::Crosses>>>,
        C,
    >;
}
