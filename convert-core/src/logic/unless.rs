//! Letting one impl give way to another.
//!
//! A bound that has two impls to choose from is ambiguous, and the solver waits. But under a binder,
//! the current solver does not wait for a projection: it finds it unequal to its result. That turns
//! "may hold" into "fails". The next solver does wait, and so asks for a type annotation there.

use super::same::Arrives;

/// A question whose answer is yes.
pub trait Holds {}

/// A question that cannot hold, whatever is inferred later.
///
/// `List` is a list that has yet to be inferred, such as the ways of some items. It is left as it is.
pub trait IsRuledOut<List> {}

impl<Question, List> IsRuledOut<List> for Question
where
    Question: for<'a> Answered<'a, List>,
    (for<'a> fn(&'a (), <Question as Answered<'a, List>>::Unit),): Arrives<(fn(&(), ()),)>,
{
}

/// Has two impls for a question that may hold, and one for any other.
pub trait Answered<'a, List> {
    type Unit;
}

impl<Question, First, Rest> Answered<'_, (First, Rest)> for Question {
    type Unit = ();
}

impl<Question: Holds> Answered<'_, ()> for Question {
    type Unit = ();
}
