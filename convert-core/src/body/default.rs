//! Default bodies: from an operand to a field, or back.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::ladder;
use crate::apply::number::{Arithmetic, narrow};
use crate::error::failure::Failure;
use crate::graph::body::{Checks, Unchecked};
use crate::graph::number::Number;
use crate::graph::probe::Probe;
use crate::graph::step::{Rise, Step};
use crate::logic::boolean::Bool;

#[diagnostic::on_unimplemented(
    message = "this operator needs a body: `{Self}` does not go into `{T}`",
    label = "a default body converts by identity or `Into`",
    note = "add `with = ..`; or, to narrow a number, make the operator `explicit`"
)]
pub trait GoesInto<T> {
    fn go_into(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<S: Into<T>, T> GoesInto<T> for S {
    #[inline]
    fn go_into(self) -> T {
        self.into()
    }
}

/// The step of an explicit default body between two numbers.
#[inline]
pub fn narrowed<C: Checks, S: Arithmetic + Number, T: Arithmetic + Number, In>(
    value: S,
) -> Result<T, Failure<Infallible, In>> {
    let lossless = <<Rise<S, T> as Step>::Lossless>::VALUE;
    if lossless { narrow::<Unchecked, S, T, In>(value) } else { narrow::<C, S, T, In>(value) }
}

// The same step between types that may be aliases of numbers. It leaves any other value as it is,
// for `GoesInto`.
ladder!(<S, T> Narrow NoNumbers);

impl<S, T> Narrow<S, T> {
    #[inline]
    pub fn of(_: &S) -> Self {
        Self(PhantomData)
    }
}

impl<S: Arithmetic + Number, T: Arithmetic + Number> Narrow<S, T> {
    #[inline]
    pub fn step<C: Checks, In>(&self, value: S) -> Result<T, Failure<Infallible, In>> {
        narrowed::<C, S, T, In>(value)
    }
}

impl<S, T> NoNumbers<S, T> {
    #[inline]
    #[allow(clippy::extra_unused_type_parameters, reason = "one call must fit either method")]
    pub fn step<C: Checks, In>(&self, value: S) -> Result<S, Failure<Infallible, In>> {
        Ok(value)
    }
}

impl<S: Arithmetic + Number, T: Arithmetic + Number> Probe<S, T> {
    /// Both are numbers, and std has no `From` between them.
    pub const NARROWS: bool = !<<Rise<S, T> as Step>::Lossless>::VALUE;
}

#[diagnostic::on_unimplemented(
    message = "this operator needs a body: it borrows `{Self}`, which is not `Copy`",
    label = "a default body never clones",
    note = "add `with = ..` and clone there, or take the source by value"
)]
pub trait IsReadable {
    /// Refuses to read this type through a reference unless it is `Copy`.
    #[inline]
    fn check() {}
}

#[diagnostic::do_not_recommend]
impl<T: Copy> IsReadable for T {}

#[diagnostic::on_unimplemented(
    message = "cannot move `{Self}` out of `{Owner}`, which implements `Drop`",
    label = "this field is not `Copy`",
    note = "write the operator's body as `with = ..`, and take or clone the field there"
)]
pub trait CanLeave<Owner> {
    #[inline]
    fn check(_: Option<Moved<Owner, Self>>) {}
}

#[diagnostic::do_not_recommend]
impl<T: Copy, Owner> CanLeave<Owner> for T {}

/// A `Field` that leaves an `Owner`.
pub struct Moved<Owner, Field: ?Sized>(PhantomData<Owner>, PhantomData<Field>);

/// A move of a `Field` out of an `Owner`. Its `MOVED` is what must be checked with [`CanLeave`].
pub struct MoveOut<Owner, Field>(PhantomData<(Owner, Field)>);

#[expect(drop_bounds, reason = "it is a `Drop` impl, not drop glue, that forbids the move")]
impl<Owner: Drop, Field> MoveOut<Owner, Field> {
    pub const MOVED: Option<Moved<Owner, Field>> = None;
}

pub trait OtherwiseFree {
    const MOVED: Option<Moved<(), ()>> = None;
}

impl<Owner, Field> OtherwiseFree for MoveOut<Owner, Field> {}

/// Calls a `with` closure. The bound gives its parameter a type.
#[inline]
pub fn apply<In, Out>(input: In, body: impl FnOnce(In) -> Out) -> Out {
    body(input)
}

/// The result of a body whose numbers are known not to narrow.
#[inline]
pub fn never_failing<T, E>(result: Result<T, E>) -> T {
    result.unwrap_or_else(|_| unreachable!("an unchecked step cannot fail"))
}
