//! The hops of `via_std`, on an operator or on a field.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::expected::Expected;
use super::ladder;
use super::witness::Witness;
use crate::error::failure::Failure;
use crate::logic::boolean::{False, True};

#[diagnostic::on_unimplemented(
    message = "`{T}` does not implement `From<{Self}>`",
    label = "each hop of an implicit `via_std` is a `From` impl",
    note = "for a `TryFrom` impl make the operator `explicit`, and for an operator write `via(..)`",
    note = "on a field, add `each` if the impl is for the items"
)]
pub trait HopsByFromTo<T> {
    fn hop(self, _: Expected<T>) -> T;
}

#[diagnostic::do_not_recommend]
impl<S: Into<T>, T> HopsByFromTo<T> for S {
    #[inline]
    fn hop(self, _: Expected<T>) -> T {
        self.into()
    }
}

#[diagnostic::on_unimplemented(
    message = "`{T}` does not implement `TryFrom<{Self}>`",
    label = "each hop of an explicit `via_std` is a `TryFrom` or `From` impl",
    note = "for an operator, write `via(..)`",
    note = "on a field, add `each` if the impl is for the items"
)]
pub trait HopsByTryFromTo<T, Error>: Sized {
    fn hop(self, _: Expected<T>) -> StdHop<Self, T, Error>;
}

#[diagnostic::do_not_recommend]
impl<S: TryInto<T, Error = Error>, T, Error> HopsByTryFromTo<T, Error> for S {
    #[inline]
    fn hop(self, _: Expected<T>) -> StdHop<S, T, Error> {
        StdHop(self.try_into(), PhantomData)
    }
}

/// The result of a `TryFrom` hop from `S`.
pub struct StdHop<S, T, E>(Result<T, E>, PhantomData<S>);

impl<S, T, E> StdHop<S, T, E> {
    #[inline]
    pub fn risk(&self) -> NeverFailing<E> {
        NeverFailing(PhantomData)
    }

    #[inline]
    pub fn finish(self, reject: impl FnOnce(E) -> Failure<E, S>) -> Result<T, Failure<E, S>> {
        self.0.map_err(reject)
    }
}

ladder!(<E> NeverFailing Failing);

impl NeverFailing<Infallible> {
    #[inline]
    pub fn tell(&self, _: &Witness<False>) {}
}

impl<E> Failing<E> {
    #[inline]
    pub fn tell(&self, _: &Witness<True>) {}
}
