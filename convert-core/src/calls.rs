//! The three calls, and the bounds behind them.

use crate::diagnostics::{NamedTarget, NoTrail, PlanConversion, RunVerdict, TryRunVerdict};
use crate::graph::{Declared, DirectLookup};
use crate::resolve::{CastMode, ImplicitMode, TryCastMode};
use crate::rules::Rust;
use crate::spelling::{explicit, implicit};

/// Gives every type [`convert`](Self::convert), [`cast`](Self::cast) and
/// [`try_cast`](Self::try_cast), under the [`Rust`] rules.
///
/// A type that derives `Convert` also has the three as inherent methods. `Lookup` is inferred at
/// each call and is no part of the public interface.
///
/// ```
/// use convert_core::Convert;
///
/// #[derive(Convert)]
/// #[conversion(implicit from = f64, explicit to = i32)]
/// struct Meters(f64);
///
/// let length = 3_i32.convert::<Meters>(); // i32 -> f64 -> Meters
/// assert_eq!(length.cast::<i64>(), 3); // Meters -> i32 -> i64
/// ```
pub trait Convert<Lookup = DirectLookup>: Sized {
    /// Converts implicitly. It never fails, and no step loses precision.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// assert_eq!(7_u8.convert::<Option<i64>>(), Some(7));
    /// ```
    #[inline]
    fn convert<T>(self) -> T
    where
        Self: Implicit<T, Rust, Lookup>,
    {
        self.__convert()
    }

    /// Converts explicitly. Numbers narrow as `as` does, and a route that can fail is refused.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// assert_eq!(300_i32.cast::<u8>(), 44);
    /// ```
    #[inline]
    fn cast<T>(self) -> T
    where
        Self: Explicit<T, Rust, Lookup>,
    {
        self.__cast()
    }

    /// Takes the same route as [`cast`](Self::cast), and checks each step.
    ///
    /// # Errors
    ///
    /// A [`CastError`](crate::CastError) if a number is out of range or NaN, an `Option` is `None`,
    /// an enum holds another variant, or a `try_with` body fails. A fraction is dropped.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// assert_eq!(2.9_f64.try_cast::<u8>(), Ok(2));
    /// assert!(300_i32.try_cast::<u8>().is_err());
    /// ```
    #[inline]
    fn try_cast<T>(self) -> Result<T, <Self as TryExplicit<T, Rust, Lookup>>::Error>
    where
        Self: TryExplicit<T, Rust, Lookup>,
    {
        self.__try_cast()
    }
}

impl<S, Lookup> Convert<Lookup> for S {}

/// The bound for [`convert`](Convert::convert): `Self` converts implicitly to `T` under `Rules`.
///
/// The parameters after `Rules` are no part of the public interface.
///
/// ```
/// use convert_core::{Convert, Implicit};
///
/// fn double(number: impl Implicit<i64>) -> i64 {
///     2 * number.convert::<i64>()
/// }
///
/// assert_eq!(double(21_u8), 42);
/// ```
#[diagnostic::on_unimplemented(
    message = "no implicit conversion from `{Self}` to `{T}`",
    label = "no operator joins these types",
    note = "declare one on whichever of them derives `Convert`: any other type converts only as the operand of such an operator",
    note = "if one of them is a type parameter, give it the bound `Implicit<..>`"
)]
pub trait Implicit<T, Rules = Rust, Lookup = DirectLookup, Caller = ()>: Sized {
    #[doc(hidden)]
    fn __convert(self) -> T;
}

impl<S, T, Rules, Lookup, Caller, Verdict> Implicit<T, Rules, Lookup, Caller> for S
where
    T: NamedTarget,
    S: PlanConversion<T, Lookup, (Rules, ImplicitMode, Caller, ()), Verdict = Verdict>,
    Verdict: RunVerdict<S, T, implicit>,
{
    #[inline]
    fn __convert(self) -> T {
        Verdict::perform(self)
    }
}

/// The bound for [`cast`](Convert::cast): `Self` converts explicitly to `T` under `Rules`, and
/// that cannot fail.
///
/// The parameters after `Rules` are no part of the public interface.
///
/// ```
/// use convert_core::{Convert, Explicit};
///
/// fn low_byte(number: impl Explicit<u8>) -> u8 {
///     number.cast()
/// }
///
/// assert_eq!(low_byte(0x1234_u32), 0x34);
/// ```
#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{Self}` to `{T}`",
    label = "no operator joins these types",
    note = "declare one on whichever of them derives `Convert`: any other type converts only as the operand of such an operator",
    note = "if one of them is a type parameter, give it the bound `Explicit<..>`"
)]
pub trait Explicit<T, Rules = Rust, Lookup = DirectLookup, Caller = ()>: Sized {
    #[doc(hidden)]
    fn __cast(self) -> T;
}

impl<S, T, Rules, Lookup, Caller, Verdict> Explicit<T, Rules, Lookup, Caller> for S
where
    T: NamedTarget,
    S: PlanConversion<T, Lookup, (Rules, CastMode, Caller, ()), Verdict = Verdict>,
    Verdict: RunVerdict<S, T, explicit>,
{
    #[inline]
    fn __cast(self) -> T {
        Verdict::perform(self)
    }
}

/// The bound for [`try_cast`](Convert::try_cast): `Self` converts explicitly to `T` under `Rules`.
///
/// The parameters after `Rules` are no part of the public interface.
///
/// ```
/// use convert_core::{Convert, TryExplicit};
///
/// fn percent<S: TryExplicit<u8>>(number: S) -> Result<u8, S::Error> {
///     Ok(number.try_cast::<u8>()?.min(100))
/// }
///
/// assert_eq!(percent(250_i64), Ok(100));
/// assert!(percent(-1_i64).is_err());
/// ```
#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{Self}` to `{T}`",
    label = "no operator joins these types",
    note = "declare one on whichever of them derives `Convert`: any other type converts only as the operand of such an operator",
    note = "if one of them is a type parameter, give it the bound `TryExplicit<..>`"
)]
pub trait TryExplicit<T, Rules = Rust, Lookup = DirectLookup, Caller = ()>: Sized {
    /// A [`CastError`](crate::CastError).
    type Error: core::error::Error;

    #[doc(hidden)]
    fn __try_cast(self) -> Result<T, Self::Error>;
}

impl<S, T, Rules, Lookup, Caller, Verdict> TryExplicit<T, Rules, Lookup, Caller> for S
where
    T: NamedTarget,
    S: PlanConversion<T, Lookup, (Rules, TryCastMode, Caller, NoTrail), Verdict = Verdict>,
    Verdict: TryRunVerdict<S, T>,
{
    type Error = Verdict::Error;

    #[inline]
    fn __try_cast(self) -> Result<T, Self::Error> {
        Verdict::try_perform::<true>(self)
    }
}

/// The bound for a type that is in the graph by itself: one that derives `Convert`, a number,
/// `bool`, `char`, `()`, `String` or `&str`.
///
/// Generic code needs it for a parameter that is `distinct`, or is itself an operand or a base.
///
/// ```
/// use convert_core::{Convert, Registered};
/// use std::marker::PhantomData;
///
/// #[derive(Convert)]
/// #[conversion(distinct(Unit), implicit to = f64)]
/// struct Quantity<Unit>(f64, PhantomData<Unit>);
///
/// fn magnitude<Unit: Registered>(quantity: Quantity<Unit>) -> f64 {
///     quantity.convert()
/// }
/// ```
pub trait Registered: Declared {}

impl<T: Declared> Registered for T {}
