//! One error type for every failed cast.

use core::error::Error;
use core::fmt;
use core::iter::successors;

use super::cast::{CastError, RouteError};
use super::nested::NestedError;
use super::path::{PathSegment, write_path};
use super::reason::CastReason;
use super::report::Erased;

/// Any failed cast, as one `Error + Send + Sync + 'static` type that `?` makes from a [`CastError`].
///
/// It keeps what went wrong and where, and lets go of the values. Without the `alloc` feature it
/// has no source, and its path names no field.
///
/// ```
/// use convert_core::{CastFailure, CastReason, Convert};
///
/// struct Wire { prices: Vec<i64> }
///
/// #[derive(Convert, Debug)]
/// #[conversion(explicit from = Wire, fields)]
/// struct Order { prices: Vec<u32> }
///
/// fn read(wire: Wire) -> Result<Order, CastFailure> {
///     Ok(wire.try_cast::<Order>()?)
/// }
///
/// let failure = read(Wire { prices: vec![5, -5] }).unwrap_err();
/// assert_eq!(failure.reason(), CastReason::OutOfRange);
/// assert_eq!(failure.path().to_string(), "prices[1]");
/// ```
pub struct CastFailure(pub(super) CastError<Erased>);

impl CastFailure {
    /// What was wrong with the innermost value.
    pub fn reason(&self) -> CastReason {
        self.0.reason()
    }

    /// The way from the source to that value, which displays as `items[2].price`. A map's entry
    /// is `[..]`, and the path is empty if the source itself failed.
    pub fn path(&self) -> impl fmt::Display + fmt::Debug + '_ {
        PathOf(self)
    }

    /// The steps of that path, from the outermost on.
    ///
    /// ```
    /// use convert_core::PathSegment::{Field, Index};
    /// use convert_core::{CastFailure, Convert};
    ///
    /// let error = vec![(1_i32, -1_i32)].try_cast::<Vec<(u8, u8)>>().unwrap_err();
    /// assert!(CastFailure::from(error).segments().eq([Index(0), Field("1")]));
    /// ```
    pub fn segments(&self) -> impl Iterator<Item = PathSegment> + Clone + '_ {
        #[cfg(feature = "alloc")]
        {
            let mut path = alloc::vec::Vec::new();
            super::trace::trace(self, &mut path);
            path.into_iter()
        }
        #[cfg(not(feature = "alloc"))]
        self.0.path().segments()
    }

    /// The fields and hops that failed, from the outermost on.
    fn parts(&self) -> impl Iterator<Item = &NestedError> {
        fn part_of(error: &CastError<Erased>) -> Option<&NestedError> {
            error.source()?.downcast_ref()
        }
        successors(part_of(&self.0), |part| part_of(part.cause.detailed()?))
    }
}

struct PathOf<'a>(&'a CastFailure);

impl fmt::Display for PathOf<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_path(self.0.segments(), formatter)
    }
}

impl fmt::Debug for PathOf<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "`{self}`")
    }
}

impl<E, Value, Produced> From<CastError<E, Value, Produced>> for CastFailure {
    fn from(error: CastError<E, Value, Produced>) -> Self {
        Self(error.erase())
    }
}

impl fmt::Display for CastFailure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.tell(formatter)
    }
}

impl fmt::Debug for CastFailure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("CastFailure");
        fields.field("reason", &self.reason()).field("path", &self.path());
        fields.field("text", &format_args!("{self}")).finish()
    }
}

impl Error for CastFailure {
    /// The error that a `try_with` body returned, however deep in the source it ran.
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.parts().last().map_or_else(|| self.0.source(), Error::source)
    }
}
