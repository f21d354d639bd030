//! An operator's own error, of a type that need not implement anything.
//!
//! The derive knows that type, so it records there how to show it. [`CastError`](crate::CastError)
//! then needs no bounds to be an `Error`.

use core::error::Error;
use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;
use core::ops::Deref;

use super::failure::Failure;
use super::reason::CastReason;

/// The best view that an error's type offers.
pub enum View<'a> {
    Error(&'a (dyn Error + 'static)),
    Display(&'a dyn Display),
    Debug(&'a dyn Debug),
    Opaque,
}

impl Display for View<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            View::Error(error) => Display::fmt(error, formatter),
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
    pub(crate) error: E,
    view: fn(&E) -> View<'_>,
    /// Boxes the error itself, where its type allows that.
    boxed: Option<fn(E) -> Erased>,
}

impl<E> Reported<E> {
    fn new(error: E, view: fn(&E) -> View<'_>) -> Self {
        Self { error, view, boxed: None }
    }

    pub(crate) fn view(&self) -> View<'_> {
        (self.view)(&self.error)
    }

    /// The error itself if it can be boxed, and else its text.
    pub(crate) fn erase(self) -> Reported<Erased> {
        #[cfg(feature = "alloc")]
        let (error, view): (Erased, fn(&Erased) -> View<'_>) = (
            match self.boxed {
                Some(boxed) => boxed(self.error),
                None => alloc::string::ToString::to_string(&self.view()).into(),
            },
            |error| View::Error(&**error),
        );
        #[cfg(not(feature = "alloc"))]
        let (error, view): (Erased, fn(&Erased) -> View<'_>) =
            (self.boxed.map_or((), |boxed| boxed(self.error)), |()| View::Opaque);
        Reported::new(error, view)
    }
}

impl<E: Error + Send + Sync + 'static> Reported<E> {
    pub(crate) fn sendable(error: E) -> Self {
        #[cfg(feature = "alloc")]
        let boxed: fn(E) -> Erased = Erased::from;
        #[cfg(not(feature = "alloc"))]
        let boxed: fn(E) -> Erased = drop;
        Self { error, view: |error| View::Error(error), boxed: Some(boxed) }
    }
}

/// Defines a rung of a ladder. Method lookup follows `Deref` down to the first rung whose bounds
/// the error's type meets.
macro_rules! rung {
    ($name:ident [$($bound:tt)*] $(else $next:ident)?: |$error:ident| $reported:expr) => {
        pub struct $name<E>(PhantomData<fn(E)>);

        impl<E> $name<E> {
            #[inline]
            pub fn of(_: &E) -> Self {
                Self(PhantomData)
            }
        }

        impl<E: $($bound)*> $name<E> {
            #[inline]
            pub fn reject<In>(&self, $error: E) -> Failure<E, In> {
                Failure::rejected(CastReason::Rejected, $reported)
            }
        }

        $(impl<E> Deref for $name<E> {
            type Target = $next<E>;

            #[inline]
            fn deref(&self) -> &$next<E> {
                &$next(PhantomData)
            }
        })?
    };
}

rung!(AsSendableError [Error + Send + Sync + 'static] else AsError: |error| {
    Reported::sendable(error)
});
rung!(AsError [Error + 'static] else AsDisplay: |error| Reported::new(error, |it| View::Error(it)));
rung!(AsDisplay [Display] else AsDebug: |error| Reported::new(error, |it| View::Display(it)));
rung!(AsDebug [Debug] else AsOpaque: |error| Reported::new(error, |it| View::Debug(it)));
rung!(AsOpaque [Sized]: |error| Reported::new(error, |_| View::Opaque));
