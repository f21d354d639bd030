//! Running a route on real values. Every function here is small and `#[inline]`, so that a route
//! compiles to what one would write by hand.

mod chain;
pub mod container;
mod downcast;
pub mod leader;
pub mod number;
mod operator;
pub mod option;
mod route;
mod source;
mod text;
mod tuple;
mod upcast;

use crate::error::cast::RouteError;
use crate::error::failure::Failure;
use crate::graph::body::Checks;

/// A step, run where it cannot fail.
pub trait Apply<In> {
    type Output;

    fn apply(input: In) -> Self::Output;
}

/// A step, run where it may fail.
pub trait Attempt<In> {
    type Output;
    type Error;

    fn attempt<C: Checks>(input: In) -> Result<Self::Output, Failure<Self::Error, In>>;

    /// The input that gave `output`, if nothing of it was lost.
    #[inline]
    fn undo(_output: Self::Output) -> Option<In> {
        None
    }
}

/// A route, run where it cannot fail.
///
/// `Goal` is the type that is asked for. Only a container and a generic operator take theirs from
/// it: any other output follows from the input, which keeps its lifetimes.
pub trait Run<In, Goal> {
    type Output;

    fn run(input: In) -> Self::Output;
}

/// A route, run where it may fail.
pub trait TryRun<In, Goal> {
    type Output;
    type Error: RouteError;

    fn try_run<C: Checks>(input: In) -> Result<Self::Output, C::Error<Self::Error>>;
}
