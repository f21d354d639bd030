//! The error of `cast_all`.

use alloc::vec::{self, Vec};
use core::error::Error;
use core::{fmt, slice};

use super::cast::{CastError, RouteError};
use super::nested::{NestedError, Part};
use super::path::Segment;
use super::report::Erased;
use super::unified::CastFailure;

/// Every failure of a [`cast_all`](crate::CastAll::cast_all), in the order of fields and items.
///
/// There is at least one, and the first is the one that `try_cast` gives. It displays as all of
/// them, with semicolons between, and its [`source`](Error::source) is that of the first.
///
/// ```
/// use convert_core::CastAll;
///
/// let failures = vec![-1_i32, 2, 300].cast_all::<Vec<u8>>().unwrap_err();
/// let paths: Vec<_> = failures.iter().map(|it| it.path().to_string()).collect();
/// assert_eq!(paths, ["[0]", "[2]"]);
/// ```
#[derive(Debug)]
pub struct CastFailures(Vec<CastFailure>);

impl CastFailures {
    /// How many there are.
    #[expect(clippy::len_without_is_empty, reason = "it is never empty")]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Each of them, in order.
    pub fn iter(&self) -> slice::Iter<'_, CastFailure> {
        self.0.iter()
    }

    /// One failure for each part of a mapping that failed, or else just this one.
    #[cold]
    pub(crate) fn of(mut error: CastError<Erased>) -> Self {
        let later = error.nested_mut().map(|it| it.cause.take_later()).unwrap_or_default();
        let mut all = Vec::with_capacity(1 + later.len());
        all.extend(later.into_iter().map(|nested| CastFailure(error.with_other_part(nested))));
        all.insert(0, CastFailure(error));
        Self(all)
    }

    /// The first failure, and the others.
    fn split(self) -> (CastFailure, vec::IntoIter<CastFailure>) {
        let mut all = self.into_iter();
        (all.next().unwrap_or_else(|| unreachable!("a list starts with one failure")), all)
    }
}

impl RouteError for CastFailures {
    const GOES_ON: bool = true;

    fn no_value<From, To>() -> Self {
        Self::of(CastError::no_value::<From, To>())
    }

    fn within(self, segment: Segment) -> Self {
        Self(self.into_iter().map(|failure| CastFailure(failure.0.within(segment))).collect())
    }

    fn follow_with(&mut self, later: Self) {
        self.0.extend(later);
    }

    fn nest(self, part: Part) -> NestedError {
        let (first, later) = self.split();
        let mut nested = first.0.nest(part);
        later.for_each(|failure| nested.cause.follow_with(failure.0.nest(part)));
        nested
    }

    fn erase(self) -> CastError<Erased> {
        self.split().0.0
    }

    fn recast(earlier: impl RouteError) -> Self {
        Self::of(CastError::recast(earlier))
    }
}

impl IntoIterator for CastFailures {
    type Item = CastFailure;
    type IntoIter = vec::IntoIter<CastFailure>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a CastFailures {
    type Item = &'a CastFailure;
    type IntoIter = slice::Iter<'a, CastFailure>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for CastFailures {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().enumerate().try_for_each(|(position, failure)| {
            write!(formatter, "{}{failure}", if position == 0 { "" } else { "; " })
        })
    }
}

impl Error for CastFailures {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.0.first()?.source()
    }
}
