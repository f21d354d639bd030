//! The body of `fields(patch)`. It converts all fields first, and only then swaps them in.

use core::marker::PhantomData;

use super::default::never_failing;
use super::expected::Expected;
use super::field::located;
use super::ladder;
use crate::apply::option::Open;
use crate::calls::patch::Patch;
use crate::error::failure::Failure;
use crate::error::nested::NestedError;
use crate::error::unified::CastFailure;
use crate::graph::body::{Checks, InRange, Unchecked};

/// What a staged patch is asked to do with its target.
#[derive(Clone, Copy)]
pub enum Phase {
    /// Exchange the new values with the target's. To do that again undoes it. It cannot fail.
    Swap,
    /// Run each `check`.
    Check,
}

#[diagnostic::on_unimplemented(
    message = "`{Source}` does not patch `{Self}`",
    label = "a field marked `patch` is patched in turn",
    note = "declare that: `#[conversion(implicit to = {Self}, fields(patch))]` on the source's type; or remove `patch` to replace the field"
)]
pub trait IsPatchedBy<Source>: Sized {
    /// Converts the fields, and gives what writes them.
    fn stage<C: Checks>(
        source: Source,
        _: Expected<Self>,
    ) -> Result<impl FnMut(&mut Self, Phase) -> Result<(), NestedError>, NestedError>;
}

/// The body of the patch with this index, which [`IsPatchedBy`] calls.
pub trait Stages<Index, In, Out> {
    fn stage<C: Checks>(
        source: In,
        _: Expected<Out>,
    ) -> Result<impl FnMut(&mut Out, Phase) -> Result<(), NestedError>, NestedError>;
}

#[diagnostic::on_unimplemented(
    message = "`{Source}` does not patch `{Self}` implicitly",
    label = "an implicit patch takes only implicit ones",
    note = "make this patch `explicit`, or declare `#[conversion(implicit to = {Self}, fields(patch))]` on the source's type"
)]
pub trait IsPatchedImplicitlyBy<Source>: Sized {
    fn stage(
        source: Source,
        _: Expected<Self>,
    ) -> impl FnMut(&mut Self, Phase) -> Result<(), NestedError>;
}

#[diagnostic::do_not_recommend]
impl<T: Patch<S> + IsPatchedBy<S>, S> IsPatchedImplicitlyBy<S> for T {
    /// It cannot fail, but the patch around it may, and must then be able to undo it.
    #[inline]
    fn stage(
        source: S,
        expected: Expected<T>,
    ) -> impl FnMut(&mut T, Phase) -> Result<(), NestedError> {
        never_failing(IsPatchedBy::stage::<Unchecked>(source, expected))
    }
}

pub fn try_patch<T: IsPatchedBy<S>, S>(target: &mut T, source: S) -> Result<(), CastFailure> {
    let failed = |error| CastFailure::from(Failure::<_, S>::from(error).dropping_input::<T>());
    let mut staged = T::stage::<InRange>(source, Expected::NEW).map_err(failed)?;
    staged(target, Phase::Swap).map_err(failed)?;
    staged(target, Phase::Check)
        .or_else(|error| staged(target, Phase::Swap).and(Err(error)))
        .map_err(failed)
}

#[inline]
pub fn patch<T: IsPatchedBy<S>, S>(target: &mut T, source: S) {
    let staged = T::stage::<Unchecked>(source, Expected::NEW);
    never_failing(staged.and_then(|mut staged| staged(target, Phase::Swap)));
}

/// Gives a closure the types of its parameters.
#[inline]
pub fn staged<T, F: FnMut(&mut T, Phase) -> Result<(), NestedError>>(
    _: Expected<T>,
    write: F,
) -> F {
    write
}

#[inline]
pub fn swap_in<T>(new: &mut Option<T>, field: &mut T, phase: Phase) {
    if let (Some(new), Phase::Swap) = (new, phase) {
        core::mem::swap(new, field);
    }
}

/// The same for a field that is patched in turn.
#[inline]
pub fn pass_on<T>(
    staged: &mut Option<impl FnMut(&mut T, Phase) -> Result<(), NestedError>>,
    field: &mut T,
    phase: Phase,
    name: Option<&'static str>,
) -> Result<(), NestedError> {
    within(staged.as_mut().map_or(Ok(()), |staged| staged(field, phase)), Expected::<T>::NEW, name)
}

/// The result of the patch of a field, with its failure located.
#[inline]
pub fn within<T, Done>(
    result: Result<Done, NestedError>,
    _: Expected<T>,
    name: Option<&'static str>,
) -> Result<Done, NestedError> {
    result.map_err(|error| {
        located::<T, T>(name, Failure::<_, ThePatch>::from(error).dropping_input::<T>())
    })
}

/// Stands for the source of a field's patch, in the text of a failure.
struct ThePatch;

// A field of the source. An `Option` changes its target only if it is `Some`, and any other always.
ladder!(<S> Change SureChange);

impl<S> Change<S> {
    #[inline]
    pub fn of(_: &S) -> Self {
        Self(PhantomData)
    }
}

impl<S: Open> Change<S> {
    #[inline]
    pub fn value(&self, field: S) -> Option<S::Content> {
        field.open()
    }
}

impl<S> SureChange<S> {
    #[inline]
    pub fn value(&self, field: S) -> Option<S> {
        Some(field)
    }
}
