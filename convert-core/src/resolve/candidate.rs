//! Candidates: an operator, with what it takes to use it for a query.

use core::marker::PhantomData;

use super::outcome::{Found, LazyOutcome, Outcome};
use super::route::{AsItIs, NoOperator, Rewrite, Through};
use crate::graph::binding::{Fit, Form, Owned, Takes};
use crate::graph::operator::Operator;
use crate::graph::step::{Step, Unrelated};
use crate::graph::vertex::{Class, Vertex};
use crate::logic::boolean::{Bool, False};

pub trait Candidate {
    type Operator: Operator;
    /// The operator's source.
    type From: Vertex;
    /// The operator's target.
    type To: Vertex;
    /// The step from the query's source to `From`.
    type Before: Step;
    /// The step from `To` to the query's target.
    type After: Step;
    /// Whichever of the two is at the operand. The other stays within the owner's hierarchy.
    type Step: Step;
    type Fit: Fit;
    /// What the query comes to if this candidate wins.
    type Outcome: Outcome;
    type Trail: Trail;
}

/// How far the search for a chain has come, from either end of the query.
pub trait Trail {
    type At: Vertex;
    /// How the value is held there.
    type Form: Form;
    /// Where the last operator started from.
    type Previous: Vertex;
    /// Whether the trail that it started from, or once it is kept this one, is the second to arrive.
    type IsSecond: Bool;
    /// Joins a route onto the trail's end.
    type Extend: Rewrite;
}

pub struct Reached<At, F, Previous = At, IsSecond = False, Extend = AsItIs>(
    PhantomData<(At, F, Previous, IsSecond, Extend)>,
);

impl<At: Vertex, F: Form, Previous: Vertex, IsSecond: Bool, Extend: Rewrite> Trail
    for Reached<At, F, Previous, IsSecond, Extend>
{
    type At = At;
    type Form = F;
    type Previous = Previous;
    type IsSecond = IsSecond;
    type Extend = Extend;
}

type NoTrail = Reached<Class<()>, Owned>;

/// The `to` operator `O` between two steps, for a source held as `F`.
pub struct Leaving<O, Before, After, F>(PhantomData<(O, Before, After, F)>);

/// The same for a `from` operator.
pub struct Arriving<O, Before, After, F>(PhantomData<(O, Before, After, F)>);

macro_rules! candidates {
    ($($name:ident: step $step:ty, form $form:ty;)*) => {$(
        impl<O: Operator, Before: Step, After: Step, F: Form> Candidate for $name<O, Before, After, F> {
            type Operator = O;
            type From = O::Source;
            type To = O::Target;
            type Before = Before;
            type After = After;
            type Step = $step;
            type Fit = <O::Takes as Takes>::Fit<$form>;
            type Outcome = Found<Through<Self::Fit, Before, O, After>>;
            type Trail = NoTrail;
        }
    )*};
}

candidates! {
    Leaving: step After, form F;
    Arriving: step Before, form Before::Form<F>;
}

/// `C`, with a source, a fit, an outcome and a trail of its own.
pub struct Rerouted<C, From, F, Way, T = NoTrail>(PhantomData<(C, From, F, Way, T)>);

impl<C: Candidate, From: Vertex, F: Fit, Way: LazyOutcome, T: Trail> Candidate
    for Rerouted<C, From, F, Way, T>
{
    type Operator = C::Operator;
    type From = From;
    type To = C::To;
    type Before = C::Before;
    type After = C::After;
    type Step = C::Step;
    type Fit = F;
    type Outcome = Way::Of;
    type Trail = T;
}

/// The champion of an empty set. It applies to nothing.
pub type Nobody = Arriving<NoOperator, Unrelated, Unrelated, Owned>;

pub type OperatorOf<C> = <C as Candidate>::Operator;
pub type IsImplicit<C> = <OperatorOf<C> as Operator>::Implicit;
pub type IsOutgoing<C> = <OperatorOf<C> as Operator>::IsOutgoing;
/// The source can be passed to the operator.
pub type Binds<C> = <<C as Candidate>::Fit as Fit>::Viable;
/// The operator takes the source in the way that the source prefers.
pub type BindsExactly<C> = <<C as Candidate>::Fit as Fit>::Exact;
