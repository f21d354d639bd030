//! Default bodies: from an operand to a field, or back.

use core::marker::PhantomData;
use core::ops::Deref;

use crate::apply::{Arithmetic, narrow};
use crate::error::CastReason;

#[diagnostic::on_unimplemented(
    message = "this operator needs a body: `{Self}` does not go into `{T}`",
    label = "a default body converts by identity or `Into`",
    note = "add `with = ..`; or, to narrow a number, make the operator `explicit`"
)]
pub trait DefaultBody<T> {
    fn go_into(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<S: Into<T>, T> DefaultBody<T> for S {
    #[inline]
    fn go_into(self) -> T {
        self.into()
    }
}

#[inline]
pub fn into<S: DefaultBody<T>, T>(value: S) -> T {
    value.go_into()
}

/// The step of an explicit default body. Between two numbers it narrows; otherwise method lookup
/// follows `Deref` to [`ByInto`].
pub struct Narrow<S, T>(ByInto<S, T>);

pub struct ByInto<S, T>(PhantomData<fn(S) -> T>);

impl<S, T> Narrow<S, T> {
    #[inline]
    pub fn of(_: &S) -> Self {
        Self(ByInto(PhantomData))
    }
}

impl<S: Arithmetic, T: Arithmetic> Narrow<S, T> {
    #[inline]
    pub fn step(&self, value: S, check: bool) -> Result<T, CastReason> {
        narrow(value, check)
    }
}

impl<S, T> Deref for Narrow<S, T> {
    type Target = ByInto<S, T>;

    #[inline]
    fn deref(&self) -> &ByInto<S, T> {
        &self.0
    }
}

impl<S, T> ByInto<S, T> {
    #[inline]
    pub fn step(&self, value: S, _check: bool) -> Result<T, CastReason>
    where
        S: DefaultBody<T>,
    {
        Ok(value.go_into())
    }
}

#[diagnostic::on_unimplemented(
    message = "this operator needs a body: it borrows `{Self}`, which is not `Copy`",
    label = "a default body never clones",
    note = "add `with = ..` and clone there, or take the source by value"
)]
pub trait Readable {}

#[diagnostic::do_not_recommend]
impl<T: Copy> Readable for T {}

/// Refuses to read a `T` through a reference unless it is `Copy`.
#[inline]
pub fn check_read<T: Readable>() {}

#[diagnostic::on_unimplemented(
    message = "cannot move `{Self}` out of `{Owner}`, which implements `Drop`",
    label = "this field is not `Copy`",
    note = "write the operator's body as `with = ..`, and take or clone the field there"
)]
pub trait Movable<Owner> {}

#[diagnostic::do_not_recommend]
impl<T: Copy, Owner> Movable<Owner> for T {}

/// A move of a `Field` out of an `Owner`. Unless the owner implements `Drop`, method lookup follows
/// `Deref` to [`FreeMove`].
pub struct MoveOut<Owner, Field>(PhantomData<fn(Owner) -> Field>);

pub struct FreeMove;

impl<Owner, Field> MoveOut<Owner, Field> {
    pub const NEW: Self = Self(PhantomData);
}

#[expect(drop_bounds, reason = "it is a `Drop` impl, not drop glue, that forbids the move")]
impl<Owner: Drop, Field> MoveOut<Owner, Field> {
    #[inline]
    pub fn check(&self)
    where
        Field: Movable<Owner>,
    {
    }
}

impl<Owner, Field> Deref for MoveOut<Owner, Field> {
    type Target = FreeMove;

    #[inline]
    fn deref(&self) -> &FreeMove {
        &FreeMove
    }
}

impl FreeMove {
    #[inline]
    pub fn check(&self) {}
}

/// Calls a `with` closure. The bound gives its parameter a type.
#[inline]
pub fn apply<In, Out>(input: In, body: impl FnOnce(In) -> Out) -> Out {
    body(input)
}
