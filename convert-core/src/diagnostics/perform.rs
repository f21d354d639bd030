//! Carrying out a verdict.

use core::marker::PhantomData;

use crate::apply::{Call, Run, Source, Target, TryRun};
use crate::error::{CastError, RouteError};
use crate::resolve::{IntoNewtype, OutOfNewtype};

/// The verdict that `Route` may run.
pub struct Proceed<Route>(PhantomData<Route>);

/// Carries out a verdict. A refusal's impl has a bound that nothing meets, which gives the error.
#[diagnostic::on_unimplemented(
    message = "no {Kind} conversion from `{S}` to `{T}`",
    label = "no operator fits these exact types",
    note = "instances of a generic type count as one type, unless it marks its parameter with `#[conversion(distinct(..))]`"
)]
pub trait RunVerdict<S, T, Kind> {
    fn perform(source: S) -> T;
}

/// [`RunVerdict`], for `try_cast`.
#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{S}` to `{T}`",
    label = "no operator fits these exact types",
    note = "instances of a generic type count as one type, unless it marks its parameter with `#[conversion(distinct(..))]`"
)]
pub trait TryRunVerdict<S, T> {
    type Error: RouteError;

    fn try_perform<const CHECKED: bool>(source: S) -> Result<T, Self::Error>;
}

/// `Self` is `T`. As a trait bound, a mismatch gets the message of [`RunVerdict`].
pub trait Arrives<T> {
    fn arrive(self) -> T;
}

impl<T> Arrives<T> for T {
    #[inline]
    fn arrive(self) -> T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, Kind, Route: Run<S, Output: Arrives<T>>> RunVerdict<S, T, Kind> for Proceed<Route> {
    #[inline]
    fn perform(source: S) -> T {
        Route::run(source).arrive()
    }
}

#[diagnostic::do_not_recommend]
impl<S, T, Route: TryRun<S, Output: Arrives<T>>> TryRunVerdict<S, T> for Proceed<Route> {
    type Error = Route::Error;

    #[inline]
    fn try_perform<const CHECKED: bool>(source: S) -> Result<T, Route::Error> {
        Route::try_run::<CHECKED>(source).map(Arrives::arrive)
    }
}

impl<S, T, Kind, N, Index> RunVerdict<S, T, Kind> for IntoNewtype<N, Index>
where
    S: Source,
    N: Target,
    T: Call<Index, N, T>,
{
    #[inline]
    fn perform(source: S) -> T {
        T::call(N::cast(source.any()))
    }
}

impl<S, T, Kind, N, Index> RunVerdict<S, T, Kind> for OutOfNewtype<N, Index>
where
    S: Call<Index, S, N>,
    N: Source,
    T: Target,
{
    #[inline]
    fn perform(source: S) -> T {
        T::cast(S::call(source).any())
    }
}

macro_rules! with_nothing_to_check {
    ($($way:ident),*) => {$(
        impl<S, T, N, Index> TryRunVerdict<S, T> for $way<N, Index>
        where
            Self: RunVerdict<S, T, ()>,
        {
            type Error = CastError;

            #[inline]
            fn try_perform<const CHECKED: bool>(source: S) -> Result<T, CastError> {
                Ok(Self::perform(source))
            }
        }
    )*};
}

with_nothing_to_check!(IntoNewtype, OutOfNewtype);
