//! What an inherent method asks for. It has no parameter to infer a way with, so it computes one.
//!
//! Every derive has three such methods, and the compiler checks each. These traits have no
//! supertraits, which makes that cheaper than it would be with the public bounds.
//!
//! Each bound waits for the target. An unknown one would get an error from each, and to look for it
//! along a chain would take exponential time. The verdict waits for the way, so that it is remembered.

use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{AConversion, by_cast, implicitly, in_a_call};
use crate::graph::body::InRange;
use crate::plan::bounds::HasAKnownRouteTo;
use crate::plan::finding::Toward;
use crate::plan::perform::{Takes, Tries};
use crate::resolve::request::RuleSet;
use crate::rules::Rust;

macro_rules! infallible_methods {
    ($($kind:ident $(#[$doc:meta])* $name:ident::$method:ident, $call:ty;)*) => {$(
        unjoined! { $kind call:
            $(#[$doc])*
            pub trait $name<T, Rules = Rust, Where = in_a_call>: Sized {
                #[doc(hidden)]
                fn $method(source: Self) -> T;
            }
        }

        impl<S, T, Rules: RuleSet, Where, How> $name<T, Rules, Where> for S
        where
            Toward<T, S>: HasAKnownRouteTo<T, How = How>,
            Toward<How, AConversion<How>>: Takes<S, T, $call, Rules::InBounds, Where>,
        {
            #[inline]
            fn $method(source: S) -> T {
                <Toward<How, AConversion<How>>>::take(source)
            }
        }
    )*};
}

infallible_methods! {
    implicit
    /// The same as [`Implicit`](crate::Implicit), which is the one to write.
    HasAConversionTo::__convert_value, implicitly;

    explicit
    /// The same as [`Explicit`](crate::Explicit), which is the one to write.
    HasACastTo::__cast_value, by_cast;
}

unjoined! { explicit call:
    /// The same as [`TryExplicit`](crate::TryExplicit), which is the one to write.
    pub trait HasATryCastTo<T, Rules = Rust, Where = in_a_call>: Sized {
        #[doc(hidden)]
        type __MethodError;

        #[doc(hidden)]
        fn __try_cast_value(source: Self) -> Result<T, Self::__MethodError>;
    }
}

impl<S, T, Rules: RuleSet, Where, How> HasATryCastTo<T, Rules, Where> for S
where
    Toward<T, S>: HasAKnownRouteTo<T, How = How>,
    Toward<How, AConversion<How>>: Tries<S, T, Rules::InBounds, Where>,
{
    type __MethodError =
        <Toward<How, AConversion<How>> as Tries<S, T, Rules::InBounds, Where>>::Error;

    #[inline]
    fn __try_cast_value(source: S) -> Result<T, Self::__MethodError> {
        <Toward<How, AConversion<How>>>::attempt::<InRange>(source)
    }
}

// The compiler checks a call to one of these functions faster than a call to the trait's.

#[inline]
pub fn convert<S: HasAConversionTo<T>, T>(source: S) -> T {
    S::__convert_value(source)
}

#[inline]
pub fn cast<S: HasACastTo<T>, T>(source: S) -> T {
    S::__cast_value(source)
}

#[inline]
pub fn try_cast<S: HasATryCastTo<T>, T>(source: S) -> Result<T, S::__MethodError> {
    S::__try_cast_value(source)
}
