//! The error of a chain or a field mapping.

use core::error::Error;
use core::fmt;

use super::cast::RouteError;
use super::cause::Cause;
use super::failure::Failure;
use super::report::Reported;
use super::type_name::TypePair;

/// The hop of a chain, or the field of a mapping or a tuple, that failed.
///
/// It is the [operator's error](crate::CastError::operator_error) of such operators. With the `alloc`
/// feature, [`source`](Error::source) leads on to the innermost error.
///
/// ```
/// use convert_core::Convert;
///
/// struct Wire { port: i64 }
///
/// #[derive(Convert, Debug)]
/// #[conversion(explicit from = Wire, fields)]
/// struct Server { port: u16 }
///
/// let error = Wire { port: -1 }.try_cast::<Server>().unwrap_err();
/// assert_eq!(
///     error.operator_error().unwrap().to_string(),
///     "field `port`: cannot convert `i64` to `u16`: the number is out of range",
/// );
/// ```
pub struct NestedError {
    pub(super) part: Part,
    pub(super) cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Field(&'static str),
    Hop(TypePair),
    /// A variant with no counterpart.
    Variant,
    /// The `check` of a whole mapping.
    Check,
}

impl NestedError {
    /// The field that failed, as the annotated type names it. In an enum it is `Variant.field`.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// # struct Wire { port: i64 }
    /// # #[derive(Convert, Debug)]
    /// # #[conversion(explicit from = Wire, fields)]
    /// # struct Server { port: u16 }
    /// let error = Wire { port: -1 }.try_cast::<Server>().unwrap_err();
    /// assert_eq!(error.operator_error().unwrap().field(), Some("port"));
    /// ```
    pub fn field(&self) -> Option<&'static str> {
        match self.part {
            Part::Field(name) => Some(name),
            _ => None,
        }
    }

    /// The source and target of the hop that failed, as [`type_name`](core::any::type_name) has them.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// #[derive(Convert, Debug)]
    /// #[conversion(implicit from = u8, explicit from = f64, via(i64, u8))]
    /// struct Level(u8);
    ///
    /// let error = 300.0_f64.try_cast::<Level>().unwrap_err();
    /// assert_eq!(error.operator_error().unwrap().hop(), Some(("i64", "u8")));
    /// ```
    pub fn hop(&self) -> Option<(&'static str, &'static str)> {
        match self.part {
            Part::Hop(types) => Some(types.names()),
            _ => None,
        }
    }

    /// The first error of type `E` among the causes, however deep. It needs the `alloc` feature,
    /// and finds only errors that are `Send` and `Sync`; of most others, just the text is kept.
    ///
    /// ```
    /// # use convert_core::Convert;
    /// use std::num::ParseIntError;
    ///
    /// struct Wire { port: String }
    ///
    /// #[derive(Convert, Debug)]
    /// #[conversion(explicit from = Wire, fields)]
    /// struct Server {
    ///     #[conversion(try_with = |text| text.parse(), error = ParseIntError)]
    ///     port: u16,
    /// }
    ///
    /// let error = Wire { port: "http".into() }.try_cast::<Server>().unwrap_err();
    /// assert!(error.operator_error().unwrap().find::<ParseIntError>().is_some());
    /// ```
    pub fn find<E: Error + 'static>(&self) -> Option<&E> {
        core::iter::successors(self.source(), |&error| error.source())
            .find_map(|error| error.downcast_ref())
    }
}

impl NestedError {
    #[inline]
    pub(crate) fn at_field(name: &'static str, cause: impl RouteError) -> Self {
        cause.nest(Part::Field(name))
    }

    #[inline]
    pub(crate) fn at_hop<From, To>(cause: impl RouteError) -> Self {
        cause.nest(Part::Hop(TypePair::of::<From, To>()))
    }

    #[inline]
    pub(crate) fn at_variant(cause: impl RouteError) -> Self {
        cause.nest(Part::Variant)
    }
}

#[doc(hidden)]
impl<In> From<NestedError> for Failure<NestedError, In> {
    #[inline]
    fn from(error: NestedError) -> Self {
        Self::rejected(error.cause.reason(), Reported::sendable(error))
    }
}

impl fmt::Display for NestedError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.read(|cause| match self.part {
            Part::Field(name) if cause.path().is_empty() => {
                write!(formatter, "field `{name}`: {cause}")
            }
            Part::Field(name) => {
                write!(formatter, "field `{name}` at `{name}{}`: ", cause.path())?;
                cause.describe(formatter)
            }
            Part::Variant => formatter.write_str("the variant has no counterpart"),
            Part::Check => {
                formatter.write_str("the check failed: ")?;
                cause.describe_reason(formatter)
            }
            Part::Hop(types) => write!(formatter, "hop {types}: {cause}"),
        })
    }
}

impl fmt::Debug for NestedError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("NestedError");
        self.cause.read(|cause| fields.field("part", &self.part).field("cause", cause).finish())
    }
}

impl Error for NestedError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.cause.detailed()?.source()
    }
}

/// The same part failed, for the same reason.
impl PartialEq for NestedError {
    fn eq(&self, other: &Self) -> bool {
        self.part == other.part && self.cause.reason() == other.cause.reason()
    }
}

impl Eq for NestedError {}
