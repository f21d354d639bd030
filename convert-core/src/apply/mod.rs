//! Running a route on real values. Every function here is small and `#[inline]`, so that a route
//! compiles to what one would write by hand.

pub mod along;
mod chain;
pub mod container;
mod downcast;
pub mod items;
pub mod leader;
pub mod number;
mod operator;
pub mod option;
mod parts;
mod route;
mod scalar;
mod source;
mod text;
mod upcast;

use crate::error::cast::RouteError;
use crate::error::failure::Failure;
use crate::graph::body::Checks;

/// A step, run where it cannot fail.
pub trait Apply<In> {
    type Output;

    fn apply(input: In) -> Self::Output;

    /// What `test` says of the output, if that can be had without using the input up, or else `false`.
    #[inline]
    fn peek(_input: &In, _test: impl FnOnce(&Self::Output) -> bool) -> bool {
        false
    }
}

/// A step, run where it may fail.
pub trait Attempt<In> {
    type Output;
    type Error;

    /// [`foresee`](Self::foresee) is worth asking.
    const FORESEES: bool = false;

    fn attempt<C: Checks>(input: In) -> Result<Self::Output, Failure<Self::Error, In>>;

    /// [`TryRun::foresee`], for this step and then for its output by `next`.
    #[inline]
    fn foresee<C: Checks>(_input: &In, _next: impl FnOnce(&Self::Output) -> bool) -> bool {
        false
    }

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

    /// [`foresee`](Self::foresee) is worth asking.
    const FORESEES: bool = false;

    fn try_run<C: Checks>(input: In) -> Result<Self::Output, C::Error<Self::Error>>;

    /// Whether the input is sure to pass every check, so that the route may run unchecked. It runs
    /// none of the user's code, and may always say `false`.
    #[inline]
    fn foresee<C: Checks>(_input: &In) -> bool {
        false
    }
}
