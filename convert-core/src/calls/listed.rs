//! What a type's rustdoc page lists its operators under.

/// Heads, on a type's page, its operators that name these types.
///
/// The derive implements it only while rustdoc runs, and rustdoc leaves the impl out if one of the
/// types is private. It is no bound for code: write [`Implicit`](crate::Implicit) or
/// [`Explicit`](crate::Explicit).
pub trait ConvertsWith<A: ?Sized, B: ?Sized = (), C: ?Sized = (), D: ?Sized = ()> {}
