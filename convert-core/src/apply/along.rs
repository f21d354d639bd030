//! The code that runs a route between two known types.

use core::marker::PhantomData;

use super::{Run, TryRun};
use crate::diagnostics::refusal::{Casting, Converting, Performs};
use crate::graph::body::Checks;
use crate::logic::same::Arrives;

pub struct Along<R>(PhantomData<R>);

impl<S, T, Kind, R> Converting<S, T, Kind> for Along<R>
where
    Self: Performs<S, T>,
{
    type Code = Self;
}

impl<S, T, R: Run<S, T, Output: Arrives<T>>> Performs<S, T> for Along<R> {
    #[inline]
    fn perform(source: S) -> T {
        R::run(source).arrive()
    }
}

impl<S, T, R: TryRun<S, T, Output: Arrives<T>>> Casting<S, T> for Along<R> {
    type Error = R::Error;

    #[inline]
    fn try_perform<C: Checks>(source: S) -> Result<T, C::Error<R::Error>> {
        R::try_run::<C>(source).map(Arrives::arrive)
    }
}
