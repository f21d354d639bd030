//! How a refusal becomes an error.

use crate::error::cast::{CastError, RouteError};
use crate::graph::body::Checks;

/// Carries out a conversion. A refusal's impl has a bound that nothing meets, which gives the error.
#[diagnostic::on_unimplemented(
    message = "no {Kind} conversion from `{S}` to `{T}`",
    label = "no operator fits these exact types",
    note = "a generic operator applies only to types that meet its bounds",
    note = "instances of a generic type count as one type, unless it marks its parameter with `#[conversion(distinct(..))]`"
)]
pub trait Converting<S, T, Kind> {
    fn perform(source: S) -> T;
}

/// [`Converting`], for `try_cast`.
#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{S}` to `{T}`",
    label = "no operator fits these exact types",
    note = "a generic operator applies only to types that meet its bounds",
    note = "instances of a generic type count as one type, unless it marks its parameter with `#[conversion(distinct(..))]`"
)]
pub trait Casting<S, T> {
    type Error: RouteError;

    fn try_perform<C: Checks>(source: S) -> Result<T, Self::Error>;
}

/// The error type of a conversion that is refused.
pub type Refused = CastError;

/// Makes `$refusal` an error: carrying it out needs `$bounds`, and then `$unmet`, which nothing
/// implements. The bounds and the trait may name the conversion's ends, `S` and `T`.
macro_rules! refuse {
    ([$($generics:tt)*] $refusal:ty, unless $unmet:path $(, where $($bounds:tt)*)?) => {
        impl<S, T, Word, $($generics)*> $crate::diagnostics::refusal::Converting<S, T, Word> for $refusal
        where
            $($($bounds)*,)?
            $crate::diagnostics::words::TheseTypes: $unmet,
        {
            fn perform(_: S) -> T {
                <$crate::diagnostics::words::TheseTypes as $unmet>::never()
            }
        }

        impl<S, T, $($generics)*> $crate::diagnostics::refusal::Casting<S, T> for $refusal
        where
            $($($bounds)*,)?
            $crate::diagnostics::words::TheseTypes: $unmet,
        {
            type Error = $crate::diagnostics::refusal::Refused;

            fn try_perform<C: $crate::graph::body::Checks>(_: S) -> Result<T, Self::Error> {
                <$crate::diagnostics::words::TheseTypes as $unmet>::never()
            }
        }
    };
}
pub(crate) use refuse;

/// Defines refusals with their texts. `{S}` and `{T}` are the conversion's ends, `{A}` and `{B}` are
/// those of the item that is refused, and `{Kind}` is `implicit` or `explicit`.
macro_rules! refusals {
    ($($name:ident: $unmet:ident { $($text:tt)* })*) => {$(
        pub struct $name<Kind, A, B>(core::marker::PhantomData<(Kind, A, B)>);

        #[diagnostic::on_unimplemented($($text)*)]
        pub trait $unmet<S, T, Kind = $crate::diagnostics::words::implicit, A = S, B = T> {
            fn never() -> !;
        }

        $crate::diagnostics::refusal::refuse!([Kind, A, B] $name<Kind, A, B>, unless $unmet<S, T, Kind, A, B>);
    )*};
}
pub(crate) use refusals;
