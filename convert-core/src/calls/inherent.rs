//! What an inherent method asks for. It has no parameter to infer a way with, so it computes one.
//!
//! Every derive has three such methods, and the compiler checks each. These traits imply nothing
//! that a call of the trait's method asks for, which makes that cheaper than with the public bounds.
//!
//! Each bound waits for the target. An unknown one would get an error from each, and to look for it
//! along a chain would take exponential time. The work hangs on a second trait, since the solver
//! remembers a bound only if its types were known when it was first tried. Where that trait is a
//! supertrait, a debug build asks it for the code without proving the first again.

use crate::diagnostics::refusal::Performs;
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{AConversion, by_cast, by_try_cast, implicitly, in_a_call};
use crate::graph::body::InRange;
use crate::logic::assumed::MayAssume;
use crate::logic::boolean::False;
use crate::plan::bounds::HasAKnownRouteTo;
use crate::plan::finding::{IsTheTarget, Toward};
use crate::plan::perform::{Reaches, Tries};
use crate::resolve::request::RuleSet;
use crate::rules::Rust;

macro_rules! infallible_methods {
    ($($kind:ident $(#[$doc:meta])* $name:ident, $call:ty;)*) => {$(
        unjoined! { $kind call:
            $(#[$doc])*
            pub trait $name<T, Rules = Rust, Where = in_a_call>:
                Reaches<T, $call, Rules, Where>
            {
            }
        }

        impl<S, T, Rules, Where> $name<T, Rules, Where> for S
        where
            Toward<T, S>: Reaches<T, $call, Rules, Where>,
        {
        }
    )*};
}

infallible_methods! {
    implicit
    /// The same as [`Implicit`](crate::Implicit), which is the one to write.
    HasAConversionTo, implicitly;

    explicit
    /// The same as [`Explicit`](crate::Explicit), which is the one to write.
    HasACastTo, by_cast;
}

unjoined! { explicit call:
    /// The same as [`TryExplicit`](crate::TryExplicit), which is the one to write.
    pub trait HasATryCastTo<T, Rules = Rust, Where = in_a_call>: MayAssume<(T, by_try_cast, Rules, Where)> {
        #[doc(hidden)]
        type __MethodError;

        #[doc(hidden)]
        fn __try_cast_value(source: Self) -> Result<T, Self::__MethodError>;
    }
}

impl<S, T, Rules, Where, Source, How, Way, InBounds> HasATryCastTo<T, Rules, Where> for S
where
    S: MayAssume<(T, by_try_cast, Rules, Where), __Assumed = False>,
    T: IsTheTarget<Then<S> = Source>,
    Source: HasAKnownRouteTo<T, How = How>,
    How: IsTheTarget<Then<AConversion<How>> = Way>,
    Rules: RuleSet<InBounds = InBounds>,
    Way: Tries<S, T, InBounds, Where>,
{
    type __MethodError = Way::Error;

    #[inline]
    fn __try_cast_value(source: S) -> Result<T, Way::Error> {
        Way::attempt::<InRange>(source)
    }
}

/// The error of the inherent `try_cast`.
pub type TryCastError<S, T> = <S as HasATryCastTo<T>>::__MethodError;

// The compiler checks a call to one of these functions faster than a call to the trait's.

#[inline]
pub fn convert<S: HasAConversionTo<T>, T>(source: S) -> T {
    <S as Reaches<T>>::__Code::perform(source)
}

#[inline]
pub fn cast<S: HasACastTo<T>, T>(source: S) -> T {
    <S as Reaches<T, by_cast>>::__Code::perform(source)
}

#[inline]
pub fn try_cast<S: HasATryCastTo<T>, T>(source: S) -> Result<T, S::__MethodError> {
    S::__try_cast_value(source)
}
