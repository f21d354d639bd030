//! The ways to forget the type of an operator's error. Each keeps its text, and as much more as
//! can be sent to another thread.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::error::Error;
use core::ops::Deref;
use core::{char, fmt, num, str};

use super::nested::NestedError;
use super::path::PathSegment;
use super::report::{Erased, Reported, View};
use super::trace::trace;
use super::unified::CastFailure;

/// The error is shown, and is the source.
fn itself(error: Erased) -> Reported<Erased> {
    Reported { error, view: |it| View::Error(&**it), erase: |it| it }
}

/// The wrapper is shown, and what it wraps is the source.
fn wrapped(wrapper: Erased) -> Reported<Erased> {
    Reported { error: wrapper, view: |it| View::Transparent(&**it), erase: |it| it }
}

/// `source` is the source, and is shown as the error that it was made from.
fn retold(text: String, source: Erased) -> Reported<Erased> {
    wrapped(Box::new(Likeness { text, path: Vec::new(), source: Some(source) }))
}

pub fn boxed<E: Error + Send + Sync + 'static>(reported: Reported<E>) -> Reported<Erased> {
    itself(Box::new(reported.error))
}

pub fn held<E>(reported: Reported<E>) -> Reported<Erased>
where
    E: AsRef<dyn Error + Send + Sync> + fmt::Display + Send + Sync + 'static,
{
    wrapped(Box::new(Holder(reported.error)))
}

pub fn converted<E: Into<Erased>>(reported: Reported<E>) -> Reported<Erased> {
    retold(reported.view().to_string(), reported.error.into())
}

pub fn cast<E: Into<CastFailure>>(reported: Reported<E>) -> Reported<Erased> {
    retold(reported.view().to_string(), Box::new(reported.error.into()))
}

pub fn boxed_cast<E: Into<CastFailure>>(reported: Reported<Box<E>>) -> Reported<Erased> {
    retold(reported.view().to_string(), Box::new((*reported.error).into()))
}

/// A box that is not known to be sendable may yet hold one of our errors, which are.
pub fn local_box<E: LocalBox>(reported: Reported<E>) -> Reported<Erased> {
    itself(match reported.error.plain().downcast::<CastFailure>() {
        Ok(failure) => failure,
        Err(other) => match other.downcast::<NestedError>() {
            Ok(nested) => nested,
            Err(other) => copy(&*other),
        },
    })
}

pub fn copied<E>(reported: Reported<E>) -> Reported<Erased> {
    copied_view(reported.view())
}

fn copied_view(view: View<'_>) -> Reported<Erased> {
    itself(match view {
        View::Error(error) => copy(error),
        view => view.to_string().into(),
    })
}

pub fn copied_borrowing<E: Error>(reported: Reported<E>) -> Reported<Erased> {
    itself(likeness(reported.error.to_string(), Vec::new(), reported.error.source()))
}

pub fn copied_pointee<E: Deref<Target: Error>>(reported: Reported<E>) -> Reported<Erased> {
    itself(likeness(reported.view().to_string(), Vec::new(), (*reported.error).source()))
}

/// A clone of an error of the standard library. Of any other, it is the text, the path and copies
/// of the causes.
fn copy(error: &(dyn Error + 'static)) -> Erased {
    macro_rules! clone {
        ($($known:ty),*) => {$(
            if let Some(known) = error.downcast_ref::<$known>() {
                return Box::new(<$known>::clone(known));
            }
        )*};
    }
    clone!(num::ParseIntError, num::ParseFloatError, num::TryFromIntError);
    clone!(char::ParseCharError, char::CharTryFromError, char::TryFromCharError);
    clone!(str::ParseBoolError, str::Utf8Error, alloc::string::FromUtf8Error);
    clone!(core::array::TryFromSliceError, core::net::AddrParseError);
    let mut path = Vec::new();
    trace(error, &mut path);
    likeness(error.to_string(), path, error.source())
}

fn likeness(text: String, path: Vec<PathSegment>, cause: Option<&(dyn Error + 'static)>) -> Erased {
    Box::new(Likeness { text, path, source: cause.map(copy) })
}

/// Stands for an error that could not be kept.
pub struct Likeness {
    text: String,
    /// The whole path below this error, if it was a failed cast.
    pub path: Vec<PathSegment>,
    source: Option<Erased>,
}

impl fmt::Display for Likeness {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(formatter)
    }
}

impl fmt::Debug for Likeness {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(formatter)
    }
}

impl Error for Likeness {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(self.source.as_deref()?)
    }
}

/// Makes an `Error` of a value that only holds one.
struct Holder<E>(E);

impl<E: fmt::Display> fmt::Display for Holder<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<E: fmt::Display> fmt::Debug for Holder<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<E: AsRef<dyn Error + Send + Sync> + fmt::Display> Error for Holder<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(self.0.as_ref())
    }
}

/// A boxed error that lacks `Send` or `Sync`.
pub trait LocalBox {
    fn plain(self) -> Box<dyn Error>;
}

macro_rules! local_boxes {
    ($($object:ty),*) => {$(
        impl LocalBox for Box<$object> {
            fn plain(self) -> Box<dyn Error> {
                self
            }
        }
    )*};
}

local_boxes!(dyn Error, dyn Error + Send, dyn Error + Sync);
