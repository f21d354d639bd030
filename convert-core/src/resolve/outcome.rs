//! Outcomes, and the routes that a successful one holds.

use core::marker::PhantomData;

use super::{Candidates, Order};
use crate::graph::{Fit, Form, Mapped, Operator, Step, Unwrapped, Wrapped};
use crate::logic::{Bool, False, True, functions};

pub trait Outcome {
    type IsMissing: Bool;
    /// A route was found, and it calls no operator.
    type IsStandard: Bool;
    /// The same outcome, with its route rewritten.
    type Map<R: Rewrite>: Outcome;
}

/// An outcome that is computed only when it is needed. An outcome is trivially one.
pub trait LazyOutcome {
    type Of: Outcome;
}

pub type Map<O, R> = <O as Outcome>::Map<R>;

/// Nothing applies.
pub struct Missing;

impl Outcome for Missing {
    type IsMissing = True;
    type IsStandard = False;
    type Map<R: Rewrite> = Self;
}

impl LazyOutcome for Missing {
    type Of = Self;
}

/// No candidate in `Set` beats all others. `Pending` is what a winner's route would still need.
pub struct Tie<Set, O, Pending>(PhantomData<(Set, O, Pending)>);

impl<Set: Candidates, O: Order, Pending: Rewrite> Outcome for Tie<Set, O, Pending> {
    type IsMissing = False;
    type IsStandard = False;
    type Map<R: Rewrite> = Tie<Set, O, Composed<Pending, R>>;
}

pub struct Found<R>(PhantomData<R>);

impl<Way: Route> Outcome for Found<Way> {
    type IsMissing = False;
    type IsStandard = Way::IsStandard;
    type Map<R: Rewrite> = Found<R::Of<Way>>;
}

impl<Way: Route> LazyOutcome for Found<Way> {
    type Of = Self;
}

functions! {
    /// An outcome that is already computed.
    Ready<O: Outcome>: LazyOutcome = O;
}

/// The whole way from a source to a target.
pub trait Route {
    type IsStandard: Bool;
}

/// A standard step alone, for a source held as `F`.
pub struct Standard<F, S>(PhantomData<(F, S)>);

impl<F: Form, S: Step> Route for Standard<F, S> {
    type IsStandard = True;
}

/// A standard step, an operator, and a standard step.
pub struct Through<F, Before, O, After>(PhantomData<(F, Before, O, After)>);

impl<F: Fit, Before: Step, O: Operator, After: Step> Route for Through<F, Before, O, After> {
    type IsStandard = False;
}

/// One route after another.
pub struct Twice<First, Second>(PhantomData<(First, Second)>);

impl<First: Route, Second: Route> Route for Twice<First, Second> {
    type IsStandard = False;
}

impl<R: Route> Route for Wrapped<R> {
    type IsStandard = R::IsStandard;
}

impl<R: Route> Route for Mapped<R> {
    type IsStandard = R::IsStandard;
}

impl<R: Route> Route for Unwrapped<R> {
    type IsStandard = R::IsStandard;
}

/// Makes one route from another.
pub trait Rewrite {
    type Of<R: Route>: Route;
}

functions! {
    Unchanged: Rewrite<R: Route> = R;
    Composed<First: Rewrite, Second: Rewrite>: Rewrite<R: Route> = Second::Of<First::Of<R>>;
    FollowedBy<Second: Route>: Rewrite<R: Route> = Twice<R, Second>;
    PrecededBy<First: Route>: Rewrite<R: Route> = Twice<First, R>;
}
