//! One field of a mapping. For `Hints`, see [`hints`](crate::plan::hints). `A` and `B` are the
//! field's innermost items, which only an error needs.
//!
//! Generated code calls these traits' own methods, since an error would quote a function's bounds.

use core::marker::PhantomData;

use super::expected::Expected;
use super::witness::Witness;
use crate::apply::items::try_gather;
use crate::diagnostics::refusal::Performs;
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{AConversion, by_try_cast, implicitly, in_a_field};
use crate::error::cast::{CastError, RouteError};
use crate::error::failure::Failure;
use crate::error::nested::{NestedError, Part};
use crate::error::reason::{CastReason, CastStep};
use crate::graph::body::Checks;
use crate::plan::failing::MayFail;
use crate::plan::finding::{IsOrHasARouteTo, Toward};
use crate::plan::perform::{CodeOf, Takes, Tries};
use crate::plan::planning::{Inferred, Known};
use crate::plan::site::Site;
use crate::rules::Rust;

/// What a field tells beyond its two types.
pub struct Hint<A: ?Sized, B, Hints>(PhantomData<fn(&A, Hints) -> B>);

impl<A: ?Sized, B, Hints> Clone for Hint<A, B, Hints> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A: ?Sized, B, Hints> Copy for Hint<A, B, Hints> {}

impl<A: ?Sized, B, Hints> Hint<A, B, Hints> {
    pub const NEW: Self = Self(PhantomData);
}

impl<T> Expected<T> {
    /// The hint of an item, which tells its target.
    #[inline]
    pub fn hint<A, Hints>(self) -> Hint<A, T, Hints> {
        Hint::NEW
    }
}

unjoined! { implicit field:
    pub trait MapsTo<T, Where = in_a_field, Way = AConversion, Hints = (), A: ?Sized = Self, B = T> {
        fn map_field(self, _: Hint<A, B, Hints>) -> T;
    }
}

impl<S, T, Where, Way, Hints, A, B> MapsTo<T, Where, Way, Hints, A, B> for S
where
    Toward<T, S>: IsOrHasARouteTo<T, Way, Hints>,
    Way: Inferred,
    Known<Way>: Takes<S, T, implicitly, Rust, Where>,
{
    #[inline]
    fn map_field(self, _: Hint<A, B, Hints>) -> T {
        CodeOf::<Known<Way>, S, T, implicitly, Rust, Where>::perform(self)
    }
}

unjoined! { explicit field:
    pub trait MapsByCastTo<T, Where = in_a_field, Way = AConversion, Hints = (), Fails = (), A: ?Sized = Self, B = T> {
        fn cast_field<C: Checks>(
            self,
            _: Hint<A, B, Hints>,
            name: Option<&'static str>,
            _: &Witness<Fails>,
        ) -> Result<T, NestedError>;

        /// The same for each item of a field with `collect`. `gather` builds the target.
        fn cast_each<C: Checks, Whole>(
            items: impl Iterator<Item = Self>,
            _: Hint<A, B, Hints>,
            name: Option<&'static str>,
            _: &Witness<Fails>,
            gather: impl FnOnce(&mut dyn Iterator<Item = T>) -> Whole,
        ) -> Result<Whole, NestedError>
        where
            Self: Sized;
    }
}

impl<S, T, Where: Site, Way, Hints, Fails, A, B> MapsByCastTo<T, Where, Way, Hints, Fails, A, B>
    for S
where
    Toward<T, S>: IsOrHasARouteTo<T, Way, Hints>,
    Way: Inferred,
    Known<Way>: Tries<S, T, Rust, Where> + MayFail<S, T, Where::Request<Rust, by_try_cast>, Fails>,
{
    #[inline]
    fn cast_field<C: Checks>(
        self,
        _: Hint<A, B, Hints>,
        name: Option<&'static str>,
        _: &Witness<Fails>,
    ) -> Result<T, NestedError> {
        <Known<Way>>::attempt::<C>(self).map_err(|error| located::<S, T>(name, error))
    }

    #[inline]
    fn cast_each<C: Checks, Whole>(
        items: impl Iterator<Item = S>,
        _: Hint<A, B, Hints>,
        name: Option<&'static str>,
        _: &Witness<Fails>,
        gather: impl FnOnce(&mut dyn Iterator<Item = T>) -> Whole,
    ) -> Result<Whole, NestedError> {
        try_gather(items, <Known<Way>>::attempt::<C>, gather)
            .map_err(|error| located::<S, T>(name, error))
    }
}

/// The failure of the field with this name. The one field of a default body has none, since it is
/// no part of a path, and fails as a hop from `S` to `T`.
#[inline]
pub(super) fn located<S, T>(name: Option<&'static str>, cause: impl RouteError) -> NestedError {
    match name {
        Some(name) => NestedError::at_field(name, cause),
        None => NestedError::at_hop::<S, T>(cause),
    }
}

/// The result of a field's own conversion, with its failure located.
#[inline]
pub fn at_field<C: Checks, S, T, E>(
    result: Result<T, Failure<E, S>>,
    name: Option<&'static str>,
) -> Result<T, NestedError> {
    result.map_err(|failure| located::<S, T>(name, C::raise(failure.dropping_input::<T>())))
}

/// Runs a function that can fail. `reject` records what its error's type can do.
#[inline]
pub fn try_function<S, T, E>(
    source: S,
    _: Expected<T>,
    function: impl FnOnce(S) -> Result<T, E>,
    reject: impl FnOnce(E) -> Failure<E, S>,
) -> Result<T, Failure<E, S>> {
    function(source).map_err(reject)
}

/// Runs the hops of a field.
#[inline]
pub fn try_hops<S, T>(
    source: S,
    _: Expected<T>,
    hops: impl FnOnce(S) -> Result<T, NestedError>,
) -> Result<T, Failure<NestedError, S>> {
    hops(source).map_err(Failure::from)
}

/// Runs the `check` of a mapping.
#[inline]
pub fn check_target<T, E>(
    target: &T,
    check: impl FnOnce(&T) -> Result<(), E>,
    reject: impl FnOnce(E) -> Failure<E, T>,
) -> Result<(), NestedError> {
    check(target).map_err(|error| reject(error).dropping_input::<T>().nest(Part::Check))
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
