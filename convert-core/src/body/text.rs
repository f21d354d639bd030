//! `via_text`, and the names of variants.

use core::convert::Infallible;
use core::str::FromStr;

use crate::graph::builtin::String;
use crate::graph::probe::Probe;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text",
    label = "this reads a `String` or a `&str`",
    note = "on a field, add `each` if the text is inside an `Option` or a container; for a `From` impl, write `via_std`"
)]
pub trait IsText {
    fn text(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<S: AsRef<str> + ?Sized> IsText for S {
    #[inline]
    fn text(&self) -> &str {
        self.as_ref()
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `FromStr`",
    label = "`via_text` reads text by `FromStr`",
    note = "implement that, or write `try_with = ..`; on a field, add `each` if the items implement it"
)]
pub trait IsReadFromText<Error>: Sized {
    fn read(text: &str) -> Result<Self, Error>;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr<Err = Error>, Error> IsReadFromText<Error> for T {
    #[inline]
    fn read(text: &str) -> Result<T, Error> {
        T::from_str(text)
    }
}

/// The error of a type's `FromStr` impl if it `HAS` one. The lack is reported once, by the body.
pub trait TextError<const HAS: bool> {
    type Error;
}

impl<T: FromStr> TextError<true> for T {
    type Error = T::Err;
}

impl<T> TextError<false> for T {
    type Error = Infallible;
}

impl<T: FromStr> Probe<T> {
    pub const PARSES: bool = true;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `Display`",
    label = "`via_text` writes text by `Display`, and needs the `alloc` feature",
    note = "implement that, or write `with = ..`; on a field, add `each` if the items implement it"
)]
pub trait IsWrittenAsText {
    fn write(&self) -> String;
}

#[cfg(feature = "alloc")]
#[diagnostic::do_not_recommend]
impl<S: core::fmt::Display + ?Sized> IsWrittenAsText for S {
    #[inline]
    fn write(&self) -> String {
        alloc::string::ToString::to_string(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made from the text `{Text}`",
    label = "this writes text",
    note = "name `String` or another type that has `From<{Text}>`, or write `with = ..`"
)]
pub trait IsMadeFromText<Text> {
    fn of(text: Text) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: From<Text>, Text> IsMadeFromText<Text> for T {
    #[inline]
    fn of(text: Text) -> T {
        T::from(text)
    }
}
