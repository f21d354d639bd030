//! What the body of a `fields` operator calls, and how it finds out whether it can fail.

use core::marker::PhantomData;

use super::field::{FieldRisk, MapField, TryMapField};
use super::shape::Shape;
use crate::error::{Failure, NestedError};
use crate::logic::Bool;
use crate::spelling::{explicit, implicit};

#[inline]
pub fn map_field<Owner, S: Shape<T, Way, implicit>, T, Way: MapField<S, T, Owner>>(source: S) -> T {
    Way::map(source)
}

#[inline]
pub fn try_map_field<const CHECKED: bool, Owner, S, T, Way>(
    source: S,
    name: &'static str,
) -> Result<T, NestedError>
where
    S: Shape<T, Way, explicit>,
    Way: TryMapField<S, T, Owner>,
{
    Way::try_map::<CHECKED>(source).map_err(|error| NestedError::at_field(name, error))
}

/// Learns, by inference, whether one field can fail.
pub struct Witness<Fails>(PhantomData<Fails>);

impl<Fails> Witness<Fails> {
    pub const NEW: Self = Self(PhantomData);

    /// [`try_map_field`], seen by this witness.
    #[inline]
    pub fn try_map_field<const CHECKED: bool, Owner, S, T, Way>(
        &self,
        source: S,
        name: &'static str,
    ) -> Result<T, NestedError>
    where
        S: Shape<T, Way, explicit>,
        Way: TryMapField<S, T, Owner> + FieldRisk<S, T, Owner, Fails = Fails>,
    {
        try_map_field::<CHECKED, Owner, S, T, Way>(source, name)
    }
}

/// A tree of witnesses.
pub trait Witnesses {
    const FAILS: bool;
}

impl Witnesses for () {
    const FAILS: bool = false;
}

impl<Fails: Bool> Witnesses for Witness<Fails> {
    const FAILS: bool = Fails::VALUE;
}

impl<Left: Witnesses, Right: Witnesses> Witnesses for (Left, Right) {
    const FAILS: bool = Left::FAILS || Right::FAILS;
}

/// The body of the explicit mapping with this index. The type that it returns carries
/// what inference found out to [`mapping_fails`], and so into a constant.
pub trait Mapping<Index, In, Out> {
    fn map<const CHECKED: bool>(input: In) -> (Result<Out, NestedError>, impl Witnesses);
}

pub const fn mapping_fails<In, Out, W: Witnesses>(_: fn(In) -> (Out, W)) -> bool {
    W::FAILS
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
