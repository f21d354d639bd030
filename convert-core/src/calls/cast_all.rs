//! The cast that goes on after a failure. Its signature stays on one line, as in
//! [`methods`](super::methods).

use super::asking::TryCastsTo;
use crate::diagnostics::words::AConversion;
use crate::error::list::CastFailures;
use crate::graph::body::Thoroughly;
use crate::plan::finding::{HasAnExplicitRouteTo, Toward};

/// Gives every type [`cast_all`](Self::cast_all). It needs the `alloc` feature.
///
/// `How` is inferred at each call and is no part of the public interface.
pub trait CastAll<How = AConversion>: Sized {
    /// [`try_cast`](crate::Convert::try_cast) that goes on after a failure, through fields, items
    /// and nested mappings. Generic code needs the bound [`TryExplicit`](crate::TryExplicit).
    ///
    /// # Errors
    ///
    /// One failure for each place at which `try_cast` would fail. A step whose input has failed,
    /// such as a later hop, does not run.
    ///
    /// ```
    /// use convert_core::CastAll;
    ///
    /// let failures = (-1_i32, vec![1_i64, 300]).cast_all::<(u8, Vec<u8>)>().unwrap_err();
    /// let paths: Vec<_> = failures.iter().map(|it| it.path().to_string()).collect();
    /// assert_eq!(paths, ["0", "1[1]"]);
    /// ```
    #[rustfmt::skip]
    #[inline]
    fn cast_all<T>(self) -> Result<T, CastFailures> where Toward<T, Self>: HasAnExplicitRouteTo<T, How>, Self: TryCastsTo<T, How> {
        self.__try_cast::<Thoroughly>()
    }
}

impl<S, How> CastAll<How> for S {}
