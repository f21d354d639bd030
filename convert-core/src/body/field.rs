//! One field of a mapping. `Hints` lists its foreign types: see [`leaf`](super::leaf).
//! `A` and `B` are its innermost items, which only an error needs.
//!
//! Generated code calls these traits' own methods, since an error would quote a function's bounds.

use super::each::Items;
use super::witness::Witness;
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{AConversion, implicitly, in_a_field};
use crate::error::cast::CastError;
use crate::error::failure::Failure;
use crate::error::nested::NestedError;
use crate::error::reason::{CastReason, CastStep};
use crate::graph::body::Checks;
use crate::plan::finding::{IsOrHasARouteTo, Toward};
use crate::plan::perform::{Takes, Tries};
use crate::plan::planning::{Inferred, Known};
use crate::rules::Rust;

unjoined! { implicit field:
    pub trait MapsTo<T, Where = in_a_field, Way = AConversion, Hints = (), A: ?Sized = Self, B = T> {
        fn map_field(self, named: Hints) -> T;

        #[inline]
        fn map_items(self, _: Items<A, B>, named: Hints) -> T
        where
            Self: Sized,
        {
            self.map_field(named)
        }
    }
}

impl<S, T, Where, Way, Hints, A, B> MapsTo<T, Where, Way, Hints, A, B> for S
where
    Toward<T, S>: IsOrHasARouteTo<T, Way, Hints>,
    Way: Inferred,
    Known<Way>: Takes<S, T, implicitly, Rust, Where>,
{
    #[inline]
    fn map_field(self, _: Hints) -> T {
        <Known<Way>>::take(self)
    }
}

unjoined! { explicit field:
    pub trait MapsByCastTo<T, Where = in_a_field, Way = AConversion, Hints = (), Fails = (), A: ?Sized = Self, B = T> {
        fn cast_field<C: Checks>(
            self,
            named: Hints,
            name: &'static str,
            witness: &Witness<Fails>,
        ) -> Result<T, NestedError>;

        #[inline]
        fn cast_items<C: Checks>(
            self,
            _: Items<A, B>,
            named: Hints,
            name: &'static str,
            witness: &Witness<Fails>,
        ) -> Result<T, NestedError>
        where
            Self: Sized,
        {
            self.cast_field::<C>(named, name, witness)
        }
    }
}

impl<S, T, Where, Way, Hints, Fails, A, B> MapsByCastTo<T, Where, Way, Hints, Fails, A, B> for S
where
    Toward<T, S>: IsOrHasARouteTo<T, Way, Hints>,
    Way: Inferred,
    Known<Way>: Tries<S, T, Rust, Where, CanFail = Fails>,
{
    #[inline]
    fn cast_field<C: Checks>(
        self,
        _: Hints,
        name: &'static str,
        _: &Witness<Fails>,
    ) -> Result<T, NestedError> {
        <Known<Way>>::attempt::<C>(self).map_err(|error| NestedError::at_field(name, error))
    }
}

/// Maps the field `name` by its own `try_with` function.
#[inline]
pub fn try_function<S, T, E>(
    source: S,
    name: &'static str,
    function: impl FnOnce(S) -> Result<T, E>,
    reject: impl FnOnce(E) -> Failure<E, S>,
) -> Result<T, NestedError> {
    function(source)
        .map_err(|error| NestedError::at_field(name, reject(error).dropping_input::<T>()))
}

/// The error of a `partial` mapping from `S` to `T`, for a variant with no counterpart.
pub fn no_counterpart<S, T>() -> NestedError {
    let cause: CastError = CastError::new::<S, T>(CastStep::Operator, CastReason::WrongVariant);
    NestedError::at_variant(cause)
}

/// Ends a second match on a value whose variant the first has found.
pub fn same_variant() -> ! {
    unreachable!("a shared borrow cannot change a variant")
}
