//! The bounds for generic code.
//!
//! Each implies, through its supertraits, whatever a call on the bounded type asks for. A call infers
//! its way, so a bound names the way that would be inferred.
//!
//! Each has two supertraits `Convert`, with different ways. The solver takes an assumed bound if it is
//! the only one of its trait. With just one, every call on the type would get that bound's way, even
//! a call to another target. With two, the way stays open until the target has settled it.

use super::asking::{CastsTo, ConvertsTo, IsAnArgumentFor, TryCastsTo};
use super::inherent::{HasACastTo, HasAConversionTo, HasATryCastTo};
use super::methods::Convert;
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::AConversion;
use crate::graph::node::Declared;
use crate::plan::bounds::{HasAKnownRouteTo, IsOrHasAKnownRouteTo};
use crate::plan::finding::{HasAnExplicitRouteTo, HasAnImplicitRouteTo, IsTheTarget, Toward};
use crate::plan::planning::{Inferred, Known};
use crate::rules::Rust;

/// `S`, once the way is known. Where there is none, each further bound would give an error.
type Given<How, S> = Toward<Known<AConversion<How>>, S>;

unjoined! { implicit call:
/// The bound for [`convert`](Convert::convert): `Self` converts implicitly to `T` under `Rules`.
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
pub trait Implicit<T, Rules = Rust>:
    HasAConversionTo<T, Rules>
    + HasAnImplicitRouteTo<T, <Self as Implicit<T, Rules>>::__Way>
    + ConvertsTo<T, <Self as Implicit<T, Rules>>::__Way, Rules>
    + IsAnArgumentFor<T, <Self as Implicit<T, Rules>>::__ArgumentWay, Rules>
    + Convert
    + Convert<<Self as Implicit<T, Rules>>::__Way>
{
    #[doc(hidden)]
    type __Way;
    #[doc(hidden)]
    type __ArgumentWay;
}
}

impl<S, T, Rules, How, Way> Implicit<T, Rules> for S
where
    S: HasAKnownRouteTo<T, How = How>,
    AConversion<How>: Inferred,
    Given<How, S>: IsOrHasAKnownRouteTo<T, Way = Way>,
    Toward<Way, S>: HasAConversionTo<T, Rules>
        + HasAnImplicitRouteTo<T, AConversion<How>>
        + ConvertsTo<T, AConversion<How>, Rules>
        + IsAnArgumentFor<T, Way, Rules>,
{
    type __Way = AConversion<How>;
    type __ArgumentWay = Way;
}

unjoined! { explicit call:
/// The bound for [`cast`](Convert::cast): `Self` converts explicitly to `T` under `Rules`, and
/// that cannot fail.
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
pub trait Explicit<T, Rules = Rust>:
    HasACastTo<T, Rules>
    + HasAnExplicitRouteTo<T, <Self as Explicit<T, Rules>>::__Way>
    + CastsTo<T, <Self as Explicit<T, Rules>>::__Way, Rules>
    + Convert
    + Convert<<Self as Explicit<T, Rules>>::__Way>
{
    #[doc(hidden)]
    type __Way;
}
}

impl<S, T, Rules, How> Explicit<T, Rules> for S
where
    S: HasAKnownRouteTo<T, How = How>,
    AConversion<How>: Inferred,
    Given<How, S>: HasACastTo<T, Rules>
        + HasAnExplicitRouteTo<T, AConversion<How>>
        + CastsTo<T, AConversion<How>, Rules>,
{
    type __Way = AConversion<How>;
}

unjoined! { explicit call:
/// The bound for [`try_cast`](Convert::try_cast): `Self` converts explicitly to `T` under `Rules`.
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
pub trait TryExplicit<T, Rules = Rust>:
    HasATryCastTo<T, Rules, __MethodError = <Self as TryExplicit<T, Rules>>::Error>
    + HasAnExplicitRouteTo<T, <Self as TryExplicit<T, Rules>>::__Way>
    + TryCastsTo<T, <Self as TryExplicit<T, Rules>>::__Way, Rules, __Error = <Self as TryExplicit<T, Rules>>::Error>
    + Convert
    + Convert<<Self as TryExplicit<T, Rules>>::__Way>
{
    /// A [`CastError`](crate::CastError).
    type Error: core::error::Error + Into<crate::CastFailure>;
    #[doc(hidden)]
    type __Way;
}
}

impl<S, T, Rules, How, Error: core::error::Error + Into<crate::CastFailure>> TryExplicit<T, Rules>
    for S
where
    Toward<T, S>: HasAKnownRouteTo<T, How = How>,
    T: IsTheTarget,
    AConversion<How>: Inferred,
    Given<How, S>: HasATryCastTo<T, Rules, __MethodError = Error>,
    Given<How, S>: HasAnExplicitRouteTo<T, AConversion<How>>,
    Given<How, S>: TryCastsTo<T, AConversion<How>, Rules, __Error = Error>,
{
    type Error = Error;
    type __Way = AConversion<How>;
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
