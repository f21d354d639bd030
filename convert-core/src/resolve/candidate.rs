//! Candidates: an operator, with what it takes to use it for a query.

use core::marker::PhantomData;

use super::outcome::{Found, LazyOutcome, Outcome};
use super::route::{NoOperator, Through};
use crate::graph::binding::{Fit, Form, Owned, Takes};
use crate::graph::operator::Operator;
use crate::graph::step::{Step, Unrelated};
use crate::graph::vertex::Vertex;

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
}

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
        }
    )*};
}

candidates! {
    Leaving: step After, form F;
    Arriving: step Before, form Before::Form<F>;
}

/// `C`, with a source, a fit and an outcome of its own.
pub struct Rerouted<C, From, F, Way>(PhantomData<(C, From, F, Way)>);

impl<C: Candidate, From: Vertex, F: Fit, Way: LazyOutcome> Candidate for Rerouted<C, From, F, Way> {
    type Operator = C::Operator;
    type From = From;
    type To = C::To;
    type Before = C::Before;
    type After = C::After;
    type Step = C::Step;
    type Fit = F;
    type Outcome = Way::Of;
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
