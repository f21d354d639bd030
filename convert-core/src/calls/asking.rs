//! What a call asks for. It infers its way first, and only then asks for the verdict.

use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{AConversion, by_cast, implicitly};
use crate::graph::body::Checks;
use crate::plan::finding::{HasARouteTo, IsOrHasARouteTo, Toward};
use crate::plan::perform::{Takes, Tries};
use crate::plan::planning::{Inferred, Known};
use crate::rules::Rust;

macro_rules! infallible_calls {
    ($($kind:ident $(#[$doc:meta])* $name:ident::$method:ident, by $finding:ident $(<$items:ident>)?, $call:ty;)*) => {$(
        unjoined! { $kind call:
            $(#[$doc])*
            pub trait $name<T, Way = AConversion, Rules = Rust $(, $items = ())?>: Sized {
                #[doc(hidden)]
                fn $method(self) -> T;
            }
        }

        impl<S, T, Way, Rules $(, $items)?> $name<T, Way, Rules $(, $items)?> for S
        where
            Toward<T, S>: $finding<T, Way $(, $items)?>,
            Way: Inferred,
            Known<Way>: Takes<S, T, $call, Rules>,
        {
            #[inline]
            fn $method(self) -> T {
                <Known<Way>>::take(self)
            }
        }
    )*};
}

infallible_calls! {
    implicit
    /// What `convert` asks for. In generic code, write [`Implicit`](crate::Implicit).
    ConvertsTo::__convert, by HasARouteTo, implicitly;

    explicit
    /// What `cast` asks for. In generic code, write [`Explicit`](crate::Explicit).
    CastsTo::__cast, by HasARouteTo, by_cast;

    implicit
    /// What an `#[implicit]` parameter asks for. In generic code, write [`Implicit`](crate::Implicit).
    IsAnArgumentFor::__pass, by IsOrHasARouteTo<Items>, implicitly;
}

unjoined! { explicit call:
    /// What `try_cast` asks for. In generic code, write [`TryExplicit`](crate::TryExplicit).
    pub trait TryCastsTo<T, Way = AConversion, Rules = Rust>: Sized {
        #[doc(hidden)]
        type __Error;

        #[doc(hidden)]
        fn __try_cast<C: Checks>(self) -> Result<T, Self::__Error>;
    }
}

impl<S, T, Way, Rules> TryCastsTo<T, Way, Rules> for S
where
    Toward<T, S>: HasARouteTo<T, Way>,
    Way: Inferred,
    Known<Way>: Tries<S, T, Rules>,
{
    type __Error = <Known<Way> as Tries<S, T, Rules>>::Error;

    #[inline]
    fn __try_cast<C: Checks>(self) -> Result<T, Self::__Error> {
        <Known<Way>>::attempt::<C>(self)
    }
}

/// The error of a `try_cast`. It waits for the way, so that types which have none get one error.
pub type ErrorOf<S, T, Way, Rules = Rust> = <Toward<Way, S> as TryCastsTo<T, Way, Rules>>::__Error;
