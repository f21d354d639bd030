//! Running a conversion that a bound of the declaration promises.

use crate::apply::{Run, TryRun};
use crate::calls::asking::TryCastsTo;
use crate::calls::bounds::{Implicit, TryExplicit};
use crate::calls::inherent::convert;
use crate::diagnostics::words::{by_cast, by_try_cast, implicitly};
use crate::error::cast::CastError;
use crate::graph::body::Checks;
use crate::resolve::route::Promised;

impl<S: Implicit<T>, T> Run<S, T> for Promised<implicitly> {
    type Output = T;

    #[inline]
    fn run(input: S) -> T {
        convert(input)
    }
}

impl<S: Implicit<T>, T> TryRun<S, T> for Promised<implicitly> {
    type Output = T;
    type Error = CastError;

    #[inline]
    fn try_run<C: Checks>(input: S) -> Result<T, C::Error<CastError>> {
        Ok(<Self as Run<S, T>>::run(input))
    }
}

/// The way of a `TryExplicit` bound. Where that bound is assumed, its error is known only as an `Error`.
pub trait HasAPromisedWay<T> {
    type Way;
}

impl<S: TryExplicit<T>, T> HasAPromisedWay<T> for S {
    type Way = S::__Way;
}

// `Explicit` cannot check a number, so the derive adds `TryExplicit` beside it.
macro_rules! casts {
    ($($call:ty),*) => {$(
        impl<S: HasAPromisedWay<T, Way = Way> + TryCastsTo<T, Way>, T, Way> TryRun<S, T> for Promised<$call> {
            type Output = T;
            type Error = S::__Error;

            #[inline]
            fn try_run<C: Checks>(input: S) -> Result<T, C::Error<S::__Error>> {
                input.__try_cast::<C>()
            }
        }
    )*};
}

casts!(by_cast, by_try_cast);
