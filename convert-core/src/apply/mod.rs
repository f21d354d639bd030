//! Running a route on real values. Every function here is small and `#[inline]`, so that a route
//! compiles to what one would write by hand.

mod body;
mod downcast;
mod number;
mod operator;
mod option;
mod route;
mod source;
mod upcast;

pub use body::*;
pub use number::*;

use crate::error::{Failure, RouteError};

/// A step, operator or route, run where it cannot fail.
pub trait Run<In> {
    type Output;

    fn run(input: In) -> Self::Output;
}

/// A step or an operator, run where it may fail.
///
/// With `CHECKED` off, numbers narrow as `as` does. That serves a `cast` through a chain or a field
/// mapping, whose one body does for both calls.
pub trait Attempt<In> {
    type Output;
    /// The error of an operator's own body.
    type Error;

    fn attempt<const CHECKED: bool>(input: In) -> Result<Self::Output, Failure<Self::Error, In>>;

    /// The input that gave `output`, if nothing of it was lost.
    #[inline]
    fn undo(_output: Self::Output) -> Option<In> {
        None
    }
}

/// A route, run where it may fail.
pub trait TryRun<In> {
    type Output;
    type Error: RouteError;

    fn try_run<const CHECKED: bool>(input: In) -> Result<Self::Output, Self::Error>;
}
