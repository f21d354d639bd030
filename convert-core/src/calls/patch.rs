//! Changing an existing value.

use crate::error::unified::CastFailure;

/// A value that `Source` changes, in a way that cannot fail. An implicit `fields(patch)` implements it.
///
/// ```
/// use convert_core::{Convert, Patch};
///
/// struct Book { title: String, pages: u32 }
///
/// #[derive(Convert)]
/// #[conversion(implicit to = Book, fields(patch))]
/// struct Edit { title: Option<String>, pages: Option<u16> }
///
/// let mut book = Book { title: "Emma".into(), pages: 0 };
/// book.patch(Edit { title: None, pages: Some(474) });
/// assert_eq!((&*book.title, book.pages), ("Emma", 474));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Source}` does not patch `{Self}` implicitly",
    note = "declare `#[conversion(implicit to = {Self}, fields(patch))]` on the source's type; an explicit patch has `try_patch`"
)]
pub trait Patch<Source> {
    /// Writes each field of `source` that is not `None`.
    fn patch(&mut self, source: Source);
}

/// A value that `Source` changes, wholly or not at all. Any `fields(patch)` implements it.
///
/// ```
/// use convert_core::{Convert, TryPatch};
///
/// struct Book { title: String, pages: u16 }
///
/// #[derive(Convert)]
/// #[conversion(explicit to = Book, fields(patch))]
/// struct Edit { title: Option<String>, pages: Option<i64> }
///
/// let mut book = Book { title: "Emma".into(), pages: 474 };
/// let failure = book.try_patch(Edit { title: Some("Persuasion".into()), pages: Some(-1) }).unwrap_err();
/// assert_eq!((failure.path().to_string(), &*book.title), ("pages".into(), "Emma"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Source}` does not patch `{Self}`",
    note = "declare `#[conversion(explicit to = {Self}, fields(patch))]` on the source's type"
)]
pub trait TryPatch<Source> {
    /// Writes each field of `source` that is not `None`.
    ///
    /// # Errors
    ///
    /// The first field that does not cast, or a failed `check`. Nothing has changed then.
    fn try_patch(&mut self, source: Source) -> Result<(), CastFailure>;
}
