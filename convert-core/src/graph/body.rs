//! The bodies of operators: their kinds, and the traits through which the derive gives them.

use core::marker::PhantomData;

use crate::error::cast::RouteError;
use crate::error::failure::Failure;
use crate::error::gathering::Failures;
#[cfg(feature = "alloc")]
use crate::error::list::CastFailures;
use crate::error::nested::NestedError;
use crate::logic::boolean::Bool;
use crate::logic::facts;

/// The body of the operator with this index, where it has nothing to check.
pub trait Call<Index, In, Out> {
    fn call(input: In) -> Out;
}

/// The body of the operator with this index, where it has.
pub trait TryCall<Index, In, Out, Error> {
    fn try_call<C: Checks>(input: In) -> Result<Out, Failure<Error, In>>;
}

/// The result of a body that borrows from its input. It may be private, so an impl passes it on
/// through [`Is`](crate::logic::same::Is). It holds no code, since there the type has another name.
pub trait Gives<Index, In> {
    type Output;
}

/// The error of a `try_with` body, passed on in the same way.
pub trait Raises<Index, In, Out> {
    type Error;
}

/// What is asked of each step between numbers, and what happens after a failure.
pub trait Checks {
    /// It fails on a number that is out of range.
    const RANGE: bool;
    /// It fails if it would change the number at all.
    const EXACT: bool;
    /// The cast goes on after a failure, to find the others.
    const ALL: bool;

    /// What a route fails with, if `try_cast` would give `E`.
    type Error<E: RouteError>: RouteError;

    fn raise<E: RouteError>(error: E) -> Self::Error<E>;
}

pub struct Checking<const RANGE: bool, const EXACT: bool>;

impl<const RANGE: bool, const EXACT: bool> Checks for Checking<RANGE, EXACT> {
    const RANGE: bool = RANGE;
    const EXACT: bool = EXACT;
    const ALL: bool = false;

    type Error<E: RouteError> = E;

    #[inline]
    fn raise<E: RouteError>(error: E) -> E {
        error
    }
}

/// The checks of `cast_all`.
#[cfg(feature = "alloc")]
pub struct Thoroughly;

#[cfg(feature = "alloc")]
impl Checks for Thoroughly {
    const RANGE: bool = true;
    const EXACT: bool = false;
    const ALL: bool = true;

    type Error<E: RouteError> = CastFailures;

    fn raise<E: RouteError>(error: E) -> CastFailures {
        CastFailures::of(error.erase())
    }
}

impl Failures {
    /// The value of a field. Its failure ends the mapping, or is remembered if the cast goes on.
    #[inline]
    pub fn keep<C: Checks, T>(
        &mut self,
        result: Result<T, NestedError>,
    ) -> Result<Option<T>, NestedError> {
        match result {
            Ok(value) => Ok(Some(value)),
            Err(error) if C::ALL => {
                self.remember(error);
                Ok(None)
            }
            Err(error) => Err(error),
        }
    }
}

/// Numbers narrow as `as` does. This serves a `cast` through a body that does for all three casts.
pub type Unchecked = Checking<false, false>;
pub type InRange = Checking<true, false>;
pub type Exactly = Checking<true, true>;

/// A kind of body.
pub trait Body {
    /// It is a [`TryCall`].
    type Checked: Bool;
    /// When it fails, it hands its input back.
    type Keeps: Bool;
    /// It runs no other operator, and fails only where numbers are checked.
    type IsSafe: Bool;
}

macro_rules! bodies {
    ($($(#[$doc:meta])* $name:ident $(<$field:ident>)? ($($facts:tt)*);)*) => {$(
        $(#[$doc])*
        pub struct $name $(<$field>(PhantomData<$field>))?;

        impl $(<$field>)? Body for $name $(<$field>)? {
            facts!($($facts)*);
        }
    )*};
}

bodies! {
    /// It cannot fail.
    Total(IsSafe; Checked, Keeps);
    /// An explicit default body, which may narrow a number.
    Narrows(Checked, IsSafe; Keeps);
    /// The same, as a [`Call`] from the one `Field`, to which the operand is narrowed. That is
    /// half as much for the compiler to check.
    NarrowsTo<Field>(Checked, IsSafe; Keeps);
    /// The same, as a [`Call`] that gives the one `Field`.
    NarrowsFrom<Field>(Checked, IsSafe; Keeps);
    /// It fails with an error of its own.
    Fallible(Checked; Keeps, IsSafe);
    /// It fails with a reason alone.
    Selects(Checked; Keeps, IsSafe);
    /// It takes a variant's payload.
    Extracts(Checked, Keeps; IsSafe);
    ImplicitHops(; Checked, Keeps, IsSafe);
    /// It can fail if a hop can.
    ExplicitHops(Checked; Keeps, IsSafe);
    /// It can fail if a part can, which a constant finds out.
    ExplicitParts(Checked; Keeps, IsSafe);
    /// One of its parts can fail, or is taken to.
    FallibleParts(Checked; Keeps, IsSafe);
}
