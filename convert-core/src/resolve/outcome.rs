//! Outcomes: what a query comes to.

use core::marker::PhantomData;

use super::candidate::Candidate;
use super::candidates::{Candidates, Champion, Order};
use super::route::{Composed, Rewrite, Route, Unchanged};
use crate::branches::IfOutcome;
use crate::graph::entry::Mistaken;
use crate::logic::boolean::Bool;
use crate::logic::{facts, functions};

pub trait Outcome {
    type IsMissing: Bool;
    type IsFound: Bool;
    /// A route was found, and it calls no operator.
    type IsStandard: Bool;
    /// The route that was found, or one of those that tie.
    type Route: Route;
    /// The same outcome, with its route rewritten.
    type Map<R: Rewrite>: Outcome;
    /// This, or if nothing applies the first of the others in which something does.
    type OrElse<Second: LazyOutcome, Third: LazyOutcome>: Outcome;
}

/// An outcome that is computed only when it is needed.
pub trait LazyOutcome {
    type Of: Outcome;
}

pub type Map<O, R> = <O as Outcome>::Map<R>;

functions! {
    /// An outcome that is already computed.
    Ready<O: Outcome>: LazyOutcome = O;
    /// `First` if that finds a route, and else `Otherwise`.
    FoundOr<First: LazyOutcome, Otherwise: Outcome>: LazyOutcome =
        IfOutcome<<First::Of as Outcome>::IsFound, First, Ready<Otherwise>>;
}

/// Implements [`Outcome`] for what has no route to rewrite.
macro_rules! routeless {
    ($([$($generics:tt)*] $type:ty: ($($facts:tt)*), or else $otherwise:ty;)*) => {$(
        impl<$($generics)*> Outcome for $type {
            facts!($($facts)*);
            type Route = Unchanged;
            type Map<R: Rewrite> = Self;
            type OrElse<Second: LazyOutcome, Third: LazyOutcome> = $otherwise;
        }

        impl<$($generics)*> LazyOutcome for $type {
            type Of = Self;
        }
    )*};
}

/// Nothing applies.
pub struct Missing;
/// The search for a chain gave up.
pub struct TooFar;
/// Two chains are equally short.
pub struct Fork<First, Second>(PhantomData<(First, Second)>);
/// A route through a foreign type may compete, and foreign types cannot be compared.
pub struct InDoubt;

routeless! {
    [] Missing: (IsMissing; IsFound, IsStandard), or else IfOutcome<<Second::Of as Outcome>::IsMissing, Third, Second>;
    [] TooFar: (IsMissing; IsFound, IsStandard), or else Self;
    [] InDoubt: (; IsMissing, IsFound, IsStandard), or else Self;
    [] Mistaken: (; IsMissing, IsFound, IsStandard), or else Self;
}

impl<A: Route, B: Route> Outcome for Fork<A, B> {
    facts!(; IsMissing, IsFound, IsStandard);
    type Route = A;
    type Map<R: Rewrite> = Self;
    type OrElse<Second: LazyOutcome, Third: LazyOutcome> = Self;
}

impl<A: Route, B: Route> LazyOutcome for Fork<A, B> {
    type Of = Self;
}

/// No candidate in `Set` beats all others. `Pending` is what a winner's route would still need.
pub struct Tie<Set, O, Pending>(PhantomData<(Set, O, Pending)>);

impl<Set: Candidates, O: Order, Pending: Rewrite> Outcome for Tie<Set, O, Pending> {
    facts!(; IsMissing, IsFound, IsStandard);
    type Route = <<Champion<Set, O> as Candidate>::Outcome as Outcome>::Route;
    type Map<R: Rewrite> = Tie<Set, O, Composed<Pending, R>>;
    type OrElse<Second: LazyOutcome, Third: LazyOutcome> = Self;
}

pub struct Found<R>(PhantomData<R>);

impl<Way: Route> Outcome for Found<Way> {
    facts!(IsFound; IsMissing);
    type IsStandard = Way::IsStandard;
    type Route = Way;
    type Map<R: Rewrite> = Found<R::Of<Way>>;
    type OrElse<Second: LazyOutcome, Third: LazyOutcome> = Self;
}

impl<Way: Route> LazyOutcome for Found<Way> {
    type Of = Self;
}
