//! The methods that every type has.
//!
//! Each signature stays on one line, since an error quotes every line of it.

use super::asking::{CastsTo, ConvertsTo, ErrorOf, TryCastsTo};
use crate::diagnostics::refusal::Performs;
use crate::diagnostics::words::{AConversion, by_cast, implicitly};
use crate::graph::body::{Exactly, InRange};
use crate::plan::finding::{HasAnExplicitRouteTo, HasAnImplicitRouteTo, Toward};
use crate::plan::perform::CodeOf;

/// Gives every type [`convert`](Self::convert), [`cast`](Self::cast),
/// [`try_cast`](Self::try_cast) and [`exact_cast`](Self::exact_cast), under the [`Rust`](crate::rules::Rust) rules.
///
/// A type that derives `Convert` also has the first three as inherent methods. `How` is inferred at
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
pub trait Convert<How = AConversion>: Sized {
    /// Converts implicitly. It never fails, and no step loses precision.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// assert_eq!(7_u8.convert::<Option<i64>>(), Some(7));
    /// ```
    #[rustfmt::skip]
    #[inline]
    fn convert<T>(self) -> T where Toward<T, Self>: HasAnImplicitRouteTo<T, How>, Self: ConvertsTo<T, How> {
        CodeOf::<How, Self, T, implicitly>::perform(self)
    }

    /// Converts explicitly. Numbers narrow as `as` does, and a route that can fail is refused.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// assert_eq!(300_i32.cast::<u8>(), 44);
    /// ```
    #[rustfmt::skip]
    #[inline]
    fn cast<T>(self) -> T where Toward<T, Self>: HasAnExplicitRouteTo<T, How>, Self: CastsTo<T, How> {
        CodeOf::<How, Self, T, by_cast>::perform(self)
    }

    /// Takes the same route as [`cast`](Self::cast), and checks each step.
    ///
    /// # Errors
    ///
    /// A [`CastError`](crate::CastError) if a number is out of range or NaN, an `Option` is `None`,
    /// an enum holds another variant, or a `try_with` body fails. It is no error that a
    /// fraction is dropped or a number is rounded: [`exact_cast`](Self::exact_cast) fails then too.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// assert_eq!(2.9_f64.try_cast::<u8>(), Ok(2));
    /// assert!(300_i32.try_cast::<u8>().is_err());
    /// ```
    #[rustfmt::skip]
    #[inline]
    fn try_cast<T>(self) -> Result<T, ErrorOf<Self, T, How>> where Toward<T, Self>: HasAnExplicitRouteTo<T, How>, Self: TryCastsTo<T, How> {
        self.__try_cast::<InRange>()
    }

    /// [`try_cast`](Self::try_cast) that never changes a number, also inside default bodies, fields,
    /// hops and containers. Generic code needs the bound [`TryExplicit`](crate::TryExplicit).
    ///
    /// # Errors
    ///
    /// Those of `try_cast`, and [`Inexact`](crate::CastReason::Inexact) if a step would drop a
    /// fraction or round an integer or a float.
    ///
    /// ```
    /// # use convert_core::{CastReason, Convert};
    /// assert_eq!(2.0_f64.exact_cast::<u8>(), Ok(2));
    /// assert_eq!(2.9_f64.exact_cast::<u8>().unwrap_err().reason(), CastReason::Inexact);
    /// ```
    #[rustfmt::skip]
    #[inline]
    fn exact_cast<T>(self) -> Result<T, ErrorOf<Self, T, How>> where Toward<T, Self>: HasAnExplicitRouteTo<T, How>, Self: TryCastsTo<T, How> {
        self.__try_cast::<Exactly>()
    }
}

impl<S, How> Convert<How> for S {}
