//! How a refusal becomes an error.

use super::words::TheseTypes;
use crate::error::cast::{CastError, RouteError};
use crate::graph::body::Checks;

/// The code of a conversion that cannot fail.
///
/// The traits above it pass this on as a type. A function in each would be compiled for every call,
/// and the solver would work out the route again for each.
pub trait Performs<S, T> {
    fn perform(source: S) -> T;
}

/// The code of a conversion that is refused.
pub struct NeverBuilt;

impl<S, T> Performs<S, T> for NeverBuilt {
    fn perform(_: S) -> T {
        unreachable!("a program with a conversion that is refused does not compile")
    }
}

/// Carries out a conversion. A refusal's impl has a bound that nothing meets, which gives the error.
pub trait Converting<S, T, Kind> {
    type Code: Performs<S, T>;
}

/// [`Converting`], for `try_cast`.
pub trait Casting<S, T> {
    type Error: RouteError;

    fn try_perform<C: Checks>(source: S) -> Result<T, C::Error<Self::Error>>;
}

/// [`Converting`], for a route that was found by keys and may not fit the real types.
///
/// It is a trait of its own, or else that error would list the refusals as other impls.
#[diagnostic::on_unimplemented(
    message = "no {Kind} conversion from `{S}` to `{T}`",
    label = "no operator fits these exact types",
    note = "a generic operator applies only to types that meet its bounds",
    note = "instances of a generic type count as one type, unless it marks its parameter with `#[conversion(distinct(..))]`"
)]
pub trait Fits<S, T, Kind> {
    /// What is [`Converting`]: the route's code, or the words of a refusal.
    type Words;
}

/// [`Fits`], for `try_cast`.
#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{S}` to `{T}`",
    label = "no operator fits these exact types",
    note = "a generic operator applies only to types that meet its bounds",
    note = "instances of a generic type count as one type, unless it marks its parameter with `#[conversion(distinct(..))]`"
)]
pub trait FitsATryCast<S, T> {
    /// What is [`Casting`].
    type Words;
}

/// The error type of a conversion that is refused.
pub type Refused = CastError;

/// [`TheseTypes`], once `Known` is inferred. A bound that fails before that is reported twice.
pub type Once<Known = ()> = <Known as Awaited>::Then;

#[doc(hidden)]
pub trait Awaited {
    type Then;
}

impl<T> Awaited for T {
    type Then = TheseTypes;
}

/// Makes `$refusal` an error: carrying it out needs `$bounds`, and then `$unmet`, which nothing
/// implements. The bounds and the trait may name the conversion's ends, `S` and `T`.
macro_rules! refuse {
    ([$($generics:tt)*] $refusal:ty, unless $unmet:path $(, once $known:ty)? $(; where $($bounds:tt)*)?) => {
        impl<S, T, Word, $($generics)*> $crate::diagnostics::refusal::Converting<S, T, Word> for $refusal
        where
            $($($bounds)*,)?
            $crate::diagnostics::refusal::Once<$($known)?>: $unmet,
        {
            type Code = $crate::diagnostics::refusal::NeverBuilt;
        }

        impl<S, T, $($generics)*> $crate::diagnostics::refusal::Casting<S, T> for $refusal
        where
            $($($bounds)*,)?
            $crate::diagnostics::refusal::Once<$($known)?>: $unmet,
        {
            type Error = $crate::diagnostics::refusal::Refused;

            fn try_perform<C: $crate::graph::body::Checks>(_: S) -> Result<T, C::Error<Self::Error>> {
                <$crate::diagnostics::refusal::Once<$($known)?> as $unmet>::never()
            }
        }
    };
}
pub(crate) use refuse;

/// Defines refusals with their texts. `{S}` and `{T}` are the conversion's ends, and `{A}` and `{B}`
/// are those of the item that is refused.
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

/// [`refusals!`], for those that begin "no implicit conversion" or "no explicit conversion", between
/// the `ends` or the `items`. The kind is written out: where the user's crate does not depend on this
/// one directly, the compiler would print a marker for it with its whole path.
macro_rules! refusals_by_kind {
    ($($name:ident: $implicit:ident or $explicit:ident, of $pair:ident $text:tt
        $(advising $for_implicit:tt or $for_explicit:tt)?;
    )*) => {$(
        pub struct $name<Kind, A, B>(core::marker::PhantomData<(Kind, A, B)>);

        refusals_by_kind!(@ implicit $pair $name $implicit [$($for_implicit)?] $text);
        refusals_by_kind!(@ explicit $pair $name $explicit [$($for_explicit)?] $text);
    )*};
    (@ implicit ends $($rest:tt)*) => { refusals_by_kind!(@@ implicit "no implicit conversion from `{S}` to `{T}`" $($rest)*); };
    (@ explicit ends $($rest:tt)*) => { refusals_by_kind!(@@ explicit "no explicit conversion from `{S}` to `{T}`" $($rest)*); };
    (@ implicit items $($rest:tt)*) => { refusals_by_kind!(@@ implicit "no implicit conversion from `{A}` to `{B}`" $($rest)*); };
    (@ explicit items $($rest:tt)*) => { refusals_by_kind!(@@ explicit "no explicit conversion from `{A}` to `{B}`" $($rest)*); };
    (@@ $kind:ident $message:tt $name:ident $unmet:ident [$($advice:tt)?] { $($text:tt)* }) => {
        #[diagnostic::on_unimplemented(message = $message, $(note = $advice,)? $($text)*)]
        pub trait $unmet<S, T, A = S, B = T> {
            fn never() -> !;
        }

        $crate::diagnostics::refusal::refuse!(
            [A, B] $name<$crate::diagnostics::words::$kind, A, B>, unless $unmet<S, T, A, B>
        );
    };
}
pub(crate) use refusals_by_kind;
