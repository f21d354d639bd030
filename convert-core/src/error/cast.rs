//! The error of `try_cast`.

use core::convert::Infallible;
use core::error::Error;
use core::fmt;

use super::cause::Cause;
use super::nested::{NestedError, Part};
use super::path::{Path, Segment};
use super::reason::{CastReason, CastStep};
use super::report::{Erased, Reported};
use super::type_name::TypePair;

/// Why [`try_cast`](crate::Convert::try_cast) failed.
///
/// | parameter | is | where the route |
/// | --- | --- | --- |
/// | `E` | the operator's own error | has a `try_with` body; for a chain, a mapping or a tuple, a [`NestedError`](crate::NestedError) |
/// | `Value` | the source | owns it and can hand it back |
/// | `Produced` | the operator's result | checks that result |
///
/// For any other container they are those of an item. Elsewhere each is [`Infallible`]. It is an [`Error`] whatever they are, and two errors are equal
/// when they tell of the same failure.
///
/// ```
/// use convert_core::{CastReason, CastStep, Convert};
/// use std::num::TryFromIntError;
/// use std::num::NonZeroU16;
///
/// #[derive(Convert, Debug)]
/// #[conversion(explicit from = u16, try_with = |n| n.try_into().map(Port), error = TryFromIntError)]
/// struct Port(NonZeroU16);
///
/// let error = 70_000_i32.try_cast::<Port>().unwrap_err();
/// assert_eq!(error.to_string(), "cannot convert `i32` to `u16`: the number is out of range");
/// assert_eq!(error.step(), CastStep::BeforeOperator);
/// assert_eq!(error.reason(), CastReason::OutOfRange);
/// assert_eq!(error.into_value(), Some(70_000));
///
/// let error = 0_i32.try_cast::<Port>().unwrap_err();
/// assert_eq!(error.step(), CastStep::Operator);
/// let _own: TryFromIntError = error.into_operator_error().unwrap();
/// ```
#[derive(Clone)]
pub struct CastError<E = Infallible, Value = Infallible, Produced = Infallible> {
    step: CastStep,
    reason: CastReason,
    types: TypePair,
    /// The item that failed, if the source is a container.
    path: Path,
    error: Option<Reported<E>>,
    value: Option<Value>,
    produced: Option<Produced>,
}

impl<E, Value, Produced> CastError<E, Value, Produced> {
    /// The part of the route that failed.
    ///
    /// ```
    /// # use convert_core::{CastStep, Convert};
    /// assert_eq!(None::<u8>.try_cast::<u8>().unwrap_err().step(), CastStep::Standard);
    /// ```
    pub fn step(&self) -> CastStep {
        self.step
    }

    /// What was wrong with the value.
    ///
    /// ```
    /// # use convert_core::{CastReason, Convert};
    /// assert_eq!(None::<u8>.try_cast::<u8>().unwrap_err().reason(), CastReason::NoValue);
    /// ```
    pub fn reason(&self) -> CastReason {
        self.reason
    }

    /// The error that the operator's body returned, if it was the body that failed.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// #[derive(Convert, Debug)]
    /// #[conversion(explicit from = u8, try_with = |_| Err("closed"), error = &'static str)]
    /// struct Gate;
    ///
    /// assert_eq!(1_u8.try_cast::<Gate>().unwrap_err().operator_error(), Some(&"closed"));
    /// ```
    pub fn operator_error(&self) -> Option<&E> {
        self.error.as_ref().map(|reported| &reported.error)
    }

    /// The error that the operator's body returned, by value.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// #[derive(Convert, Debug)]
    /// #[conversion(explicit from = u8, try_with = |_| Err("closed"), error = &'static str)]
    /// struct Gate;
    ///
    /// assert_eq!(1_u8.try_cast::<Gate>().unwrap_err().into_operator_error(), Some("closed"));
    /// ```
    pub fn into_operator_error(self) -> Option<E> {
        self.error.map(|reported| reported.error)
    }

    /// The source, if it was passed by value and no step has consumed it. Of an `Option`, its
    /// content.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// #[derive(Convert, Debug, PartialEq)]
    /// enum Token {
    ///     #[conversion(explicit to)]
    ///     Number(i64),
    ///     Word(String),
    /// }
    ///
    /// let error = Token::Word("one".into()).try_cast::<i64>().unwrap_err();
    /// assert_eq!(error.into_value(), Some(Token::Word("one".into())));
    /// ```
    pub fn into_value(self) -> Option<Value> {
        self.value
    }

    /// The operator's result, if it was the step after the operator that failed.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// #[derive(Convert)]
    /// #[conversion(implicit to = u64)]
    /// struct Count(u64);
    ///
    /// assert_eq!(Count(300).try_cast::<u8>().unwrap_err().into_produced(), Some(300));
    /// ```
    pub fn into_produced(self) -> Option<Produced> {
        self.produced
    }

    #[inline]
    pub(crate) fn new<From, To>(step: CastStep, reason: CastReason) -> Self {
        Self::bare(step, reason, TypePair::of::<From, To>())
    }

    #[inline]
    pub(super) fn bare(step: CastStep, reason: CastReason, types: TypePair) -> Self {
        Self { step, reason, types, path: Path::EMPTY, error: None, value: None, produced: None }
    }

    #[inline]
    pub(crate) fn with_value(self, value: Option<Value>) -> Self {
        Self { value, ..self }
    }

    #[inline]
    pub(crate) fn with_error(self, error: Option<Reported<E>>) -> Self {
        Self { error, ..self }
    }

    #[inline]
    pub(crate) fn with_produced(self, produced: Option<Produced>) -> Self {
        Self { produced, ..self }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub(super) fn types(&self) -> TypePair {
        self.types
    }

    #[inline]
    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    /// The text with the path.
    pub(super) fn tell(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path.is_empty() {
            write!(formatter, "item `{}`: ", self.path)?;
        }
        self.describe(formatter)
    }

    /// The text without the path.
    pub(crate) fn describe(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "cannot convert {}: ", self.types)?;
        self.describe_reason(formatter)
    }

    /// The operator's own error, or else the reason.
    pub(super) fn describe_reason(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.error {
            Some(reported) => fmt::Display::fmt(&reported.view(), formatter),
            None if self.reason == CastReason::OutOfRange && self.types.starts_at_text() => {
                formatter.write_str("no variant has this name")
            }
            None => fmt::Display::fmt(&self.reason, formatter),
        }
    }
}

#[cfg(feature = "alloc")]
impl CastError<Erased> {
    /// The part that failed, if the operator has parts.
    pub(super) fn nested_mut(&mut self) -> Option<&mut NestedError> {
        self.error.as_mut()?.error.downcast_mut()
    }

    /// The failure of the same operator, in another of its parts.
    pub(super) fn with_other_part(&self, part: NestedError) -> Self {
        let bare = Self::bare(self.step, part.cause.reason(), self.types);
        Self { path: self.path, error: Some(Reported::sendable(part).erase()), ..bare }
    }
}

impl<E, Value, Produced> fmt::Display for CastError<E, Value, Produced> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(feature = "alloc")]
        if formatter.fill() == super::trace::ASK {
            let inner = self.error.as_ref().map(Reported::view);
            return super::trace::answer(&self.path, inner, formatter);
        }
        self.tell(formatter)
    }
}

impl<E, Value, Produced> fmt::Debug for CastError<E, Value, Produced> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("CastError");
        fields.field("step", &self.step).field("types", &self.types).field("reason", &self.reason);
        if !self.path.is_empty() {
            fields.field("item", &format_args!("{}", self.path));
        }
        if let Some(reported) = &self.error {
            fields.field("error", &format_args!("{}", reported.view()));
        }
        fields.finish_non_exhaustive()
    }
}

impl<E, Value, Produced> Error for CastError<E, Value, Produced> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.error.as_ref()?.view().source()
    }
}

impl<E: PartialEq, Value, Produced> PartialEq for CastError<E, Value, Produced> {
    fn eq(&self, other: &Self) -> bool {
        (self.step, self.reason, self.types, &self.path, self.operator_error())
            == (other.step, other.reason, other.types, &other.path, other.operator_error())
    }
}

impl<E: Eq, Value, Produced> Eq for CastError<E, Value, Produced> {}

/// Any [`CastError`], or the list of failures that `cast_all` makes.
#[doc(hidden)]
pub trait RouteError: Error + Sized {
    /// It can hold several failures, so a container goes on after one.
    const GOES_ON: bool = false;

    /// The source was `None`.
    fn no_value<From, To>() -> Self;
    /// The same failure, of an item at `segment` in a container.
    fn within(self, segment: Segment) -> Self;
    /// Adds later failures, if it can hold them.
    #[inline]
    fn follow_with(&mut self, _later: Self) {}
    /// The same failure, of this part of an operator.
    fn nest(self, part: Part) -> NestedError;
    /// The first failure, without its values or the type of its error.
    fn erase(self) -> CastError<Erased>;
    /// The failure of an earlier route, which has no error of its own.
    fn recast(earlier: impl RouteError) -> Self;
}

impl<E, Value, Produced> RouteError for CastError<E, Value, Produced> {
    #[inline]
    fn no_value<From, To>() -> Self {
        Self::new::<From, To>(CastStep::Standard, CastReason::NoValue)
    }

    #[inline]
    fn within(mut self, segment: Segment) -> Self {
        self.path.start_with(segment);
        self
    }

    #[inline]
    fn nest(self, part: Part) -> NestedError {
        NestedError { part, cause: Cause::of(self) }
    }

    #[inline]
    fn erase(self) -> CastError<Erased> {
        let error = self.error.map(Reported::erase);
        CastError { path: self.path, error, ..CastError::bare(self.step, self.reason, self.types) }
    }

    fn recast(earlier: impl RouteError) -> Self {
        let earlier = earlier.erase();
        Self::bare(CastStep::BeforeOperator, earlier.reason, earlier.types)
    }
}
