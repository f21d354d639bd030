//! An operator's own error, of a type that need not implement anything.
//!
//! The derive knows that type, so it records there how to show it and how to keep it: see
//! [`ladder`](super::ladder). [`CastError`](crate::CastError) then needs no bounds to be an `Error`.

use core::error::Error;
use core::fmt::{self, Debug, Display};

use super::reason::CastReason;

/// The best view that an error's type offers.
pub enum View<'a> {
    Error(&'a (dyn Error + 'static)),
    /// An error that cannot be a `source()` itself. Its own source stands in for it.
    Transparent(&'a dyn Error),
    Display(&'a dyn Display),
    Debug(&'a dyn Debug),
    Opaque,
}

impl<'a> View<'a> {
    pub fn source(self) -> Option<&'a (dyn Error + 'static)> {
        match self {
            View::Error(error) => Some(error),
            View::Transparent(error) => error.source(),
            View::Display(_) | View::Debug(_) | View::Opaque => None,
        }
    }
}

impl Display for View<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            View::Error(error) => Display::fmt(error, formatter),
            View::Transparent(error) => Display::fmt(error, formatter),
            View::Display(error) => error.fmt(formatter),
            View::Debug(error) => error.fmt(formatter),
            View::Opaque => Display::fmt(&CastReason::Rejected, formatter),
        }
    }
}

/// An error whose type is forgotten. Without an allocator, so is the error.
#[cfg(feature = "alloc")]
pub type Erased = alloc::boxed::Box<dyn Error + Send + Sync>;
#[cfg(not(feature = "alloc"))]
pub type Erased = ();

#[derive(Clone)]
pub struct Reported<E> {
    pub(super) error: E,
    pub(super) view: fn(&E) -> View<'_>,
    /// Keeps as much of the error as can be sent to another thread.
    #[cfg(feature = "alloc")]
    pub(super) erase: fn(Self) -> Reported<Erased>,
}

/// Makes a [`Reported`]. The last argument names a function of [`erasure`](super::erasure).
macro_rules! reported {
    ($error:expr, $view:expr, $erase:ident) => {
        $crate::error::report::Reported {
            error: $error,
            view: $view,
            #[cfg(feature = "alloc")]
            erase: $crate::error::erasure::$erase,
        }
    };
}
pub(super) use reported;

impl<E> Reported<E> {
    pub(super) fn view(&self) -> View<'_> {
        (self.view)(&self.error)
    }

    #[inline]
    pub(super) fn erase(self) -> Reported<Erased> {
        #[cfg(feature = "alloc")]
        return (self.erase)(self);
        #[cfg(not(feature = "alloc"))]
        return Reported { error: (), view: |()| View::Opaque };
    }
}

impl<E: Error + Send + Sync + 'static> Reported<E> {
    #[inline]
    pub(super) fn sendable(error: E) -> Self {
        reported!(error, |it| View::Error(it), boxed)
    }
}
