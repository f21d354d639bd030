//! What a call asks for. It infers its way first, and only then asks for the verdict.

use crate::diagnostics::refusal::Performs;
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{AConversion, by_cast, by_try_cast, implicitly, in_a_call};
use crate::error::cast::RouteError;
use crate::graph::body::Checks;
use crate::logic::implied::Implies;
use crate::plan::failing::Reports;
use crate::plan::finding::{IsOrHasARouteTo, Toward};
use crate::plan::items::{CastsTheItemsOf, ConvertsTheItemsOf};
use crate::plan::perform::{CodeOf, Takes, Tries};
use crate::plan::planning::{Inferred, Known, Plan};
use crate::plan::site::Site;
use crate::rules::Rust;

macro_rules! infallible_calls {
    ($($kind:ident $(#[$doc:meta])* $name:ident, $items:ident, $call:ty;)*) => {$(
        unjoined! { $kind call:
            $(#[$doc])*
            pub trait $name<T, Way = AConversion, Rules = Rust>: Sized + Implies<Way, __Of: Takes<Self, T, $call, Rules>> {}
        }

        impl<S, T, Way, Rules> $name<T, Way, Rules> for S
        where
            Way: $items<S, T> + Inferred,
            Toward<Known<Way>, Way>: Takes<S, T, $call, Rules>,
        {
        }
    )*};
}

infallible_calls! {
    implicit
    /// What `convert` asks for. In generic code, write [`Implicit`](crate::Implicit).
    ConvertsTo, ConvertsTheItemsOf, implicitly;

    explicit
    /// What `cast` asks for. In generic code, write [`Explicit`](crate::Explicit).
    CastsTo, CastsTheItemsOf, by_cast;
}

unjoined! { implicit call:
    /// What an `#[implicit]` parameter asks for. In generic code, write [`Implicit`](crate::Implicit).
    pub trait IsAnArgumentFor<T, Way = AConversion, Rules = Rust, Items = ()>: Sized {
        #[doc(hidden)]
        fn __pass(self) -> T;
    }
}

impl<S, T, Way, Rules, Items> IsAnArgumentFor<T, Way, Rules, Items> for S
where
    Toward<T, S>: IsOrHasARouteTo<T, Way, Items>,
    Way: Inferred,
    Known<Way>: Takes<S, T, implicitly, Rules>,
{
    #[inline]
    fn __pass(self) -> T {
        CodeOf::<Known<Way>, S, T, implicitly, Rules>::perform(self)
    }
}

unjoined! { explicit call:
    /// What `try_cast` asks for. In generic code, write [`TryExplicit`](crate::TryExplicit).
    pub trait TryCastsTo<T, Way = AConversion, Rules = Rust>: Attempts<T, Way, Rules> {}
}

// The last bound follows from the one before, and is there to give a shorter error.
impl<S, T, Way, Rules> TryCastsTo<T, Way, Rules> for S
where
    Way: CastsTheItemsOf<S, T> + Inferred,
    Toward<Known<Way>, S>: Attempts<T, Way, Rules>,
    Known<Way>: Tries<S, T, Rules>,
{
}

/// All that a `try_cast` needs once its way is known, as one bound that the solver remembers.
pub trait Attempts<T, Way, Rules>: HasACastError<T, Way, Rules> + Sized {
    #[doc(hidden)]
    fn __try_cast<C: Checks>(self) -> Result<T, C::Error<Self::__Error>>;
}

impl<S, T, Way, Rules, Error: RouteError> Attempts<T, Way, Rules> for S
where
    S: HasACastError<T, Way, Rules, __Error = Error>,
    Way: Tries<S, T, Rules, Error = Error>,
{
    #[inline]
    fn __try_cast<C: Checks>(self) -> Result<T, C::Error<Error>> {
        Way::attempt::<C>(self)
    }
}

/// The error of a `try_cast`. It holds for a refused one too, which would else be reported twice.
pub trait HasACastError<T, Way, Rules> {
    #[doc(hidden)]
    type __Error: RouteError;
}

impl<S, T, Way: Inferred, Rules, V: Reports<S, T>> HasACastError<T, Way, Rules> for S
where
    Known<Way>: Plan<S, T, <in_a_call as Site>::Request<Rules, by_try_cast>, Verdict = V>,
{
    type __Error = V::Error;
}

/// That error. It waits for the way, so that types which have none get one error.
pub type ErrorOf<S, T, Way, Rules = Rust> =
    <Toward<Way, S> as HasACastError<T, Way, Rules>>::__Error;
