//! Where and why a cast failed.

use core::fmt;

/// The part of a route that failed.
///
/// ```
/// use convert_core::{CastStep, Convert};
///
/// assert_eq!(300_i32.try_cast::<u8>().unwrap_err().step(), CastStep::Standard);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CastStep {
    /// A conversion with no operator, or the unwrapping of an `Option` source.
    Standard,
    /// The step from the source to the operator.
    BeforeOperator,
    /// The operator's body.
    Operator,
    /// The step from the operator's result to the target.
    AfterOperator,
}

/// What was wrong with a value. For a chain or a field mapping, it is the innermost reason.
///
/// ```
/// use convert_core::{CastReason, Convert};
///
/// assert_eq!(f64::NAN.try_cast::<u8>().unwrap_err().reason(), CastReason::NotANumber);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CastReason {
    /// A number does not fit the type it must go to.
    OutOfRange,
    /// A float is NaN.
    NotANumber,
    /// An `Option` is `None`.
    NoValue,
    /// An enum holds another variant.
    WrongVariant,
    /// A `try_with` body returned an error.
    Rejected,
    /// A step of [`exact_cast`](crate::Convert::exact_cast) would drop a fraction or round a number.
    Inexact,
}

impl fmt::Display for CastReason {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::OutOfRange => "the number is out of range",
            Self::NotANumber => "the number is NaN",
            Self::NoValue => "there is no value",
            Self::WrongVariant => "the value is another variant",
            Self::Rejected => "the operator rejected the value",
            Self::Inexact => "the number would change",
        })
    }
}
