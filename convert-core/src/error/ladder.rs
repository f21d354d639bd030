//! Finding out what the type of an operator's error can do.
//!
//! Method lookup follows `Deref` down to the first rung whose bounds the type meets. It ignores
//! lifetimes, so a type that may borrow starts at [`AsDisplay`], below all that needs `'static`.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;
use core::error::Error;
use core::fmt::{Debug, Display};
use core::marker::PhantomData;
use core::ops::Deref;

use super::failure::Failure;
use super::reason::CastReason;
#[cfg(feature = "alloc")]
use super::report::Erased;
use super::report::{View, reported};
use super::unified::CastFailure;

/// Each row is a rung, with the errors that it takes. Each error has a view, and a way to be erased.
macro_rules! rungs {
    ($(#[$doc:meta])* $name:ident $takes:tt $($(#[$next_doc:meta])* $next:ident $next_takes:tt)*) => {
        $(#[$doc])*
        pub struct $name<E>(PhantomData<fn(E)>);

        rungs!(@ takes $name $takes);
        rungs!(@ leads $name $($next)*);
        rungs!($($(#[$next_doc])* $next $next_takes)*);
    };
    () => {};
    (@ takes $name:ident {$(
        $(#[$condition:meta])* [$($generics:tt)*] $error:ty: $view:expr, $erase:ident;
    )*}) => {$(
        $(#[$condition])*
        impl<$($generics)*> $name<$error> {
            #[inline]
            pub fn reject<In>(&self, error: $error) -> Failure<$error, In> {
                Failure::rejected(CastReason::Rejected, reported!(error, $view, $erase))
            }
        }
    )*};
    (@ leads $name:ident) => {};
    (@ leads $name:ident $next:ident $($rest:ident)*) => {
        impl<E> Deref for $name<E> {
            type Target = $next<E>;

            #[inline]
            fn deref(&self) -> &$next<E> {
                &$next(PhantomData)
            }
        }
    };
}

rungs! {
    /// Where a type that is `'static` starts.
    AsSendableError { [E: Error + Send + Sync + 'static] E: |it| View::Error(it), boxed; }
    /// `Box<dyn Error + Send + Sync>`, and the errors of crates such as anyhow.
    AsHolder {
        [E: AsRef<dyn Error + Send + Sync> + Display + Send + Sync + 'static] E:
            |it| View::Error(it.as_ref()), held;
    }
    AsLocalCast { [E: Error + Into<CastFailure> + 'static] E: |it| View::Error(it), cast; }
    AsLocalBox {
        #[cfg(feature = "alloc")]
        [E: Error + Into<CastFailure> + 'static] Box<E>: |it| View::Error(it), boxed_cast;
        #[cfg(feature = "alloc")]
        [] Box<dyn Error>: |it| View::Error(&**it), local_box;
        #[cfg(feature = "alloc")]
        [] Box<dyn Error + Send>: |it| View::Error(&**it), local_box;
        #[cfg(feature = "alloc")]
        [] Box<dyn Error + Sync>: |it| View::Error(&**it), local_box;
    }
    AsLocalError { [E: Error + 'static] E: |it| View::Error(it), copied; }
    AsConvertible {
        #[cfg(feature = "alloc")]
        [E: Into<Erased> + Display] E: |it| View::Display(it), converted;
    }
    AsConvertibleDebug {
        #[cfg(feature = "alloc")]
        [E: Into<Erased> + Debug] E: |it| View::Debug(it), converted;
    }
    /// Where a type that may borrow starts. Unless it is a failed cast, it is only displayed.
    AsDisplay { [E: Error + Into<CastFailure>] E: |it| View::Transparent(it), cast; }
    AsBorrowingBox {
        #[cfg(feature = "alloc")]
        [E: Error + Into<CastFailure>] Box<E>: |it| View::Transparent(it), boxed_cast;
    }
    AsBorrowingError { [E: Error] E: |it| View::Display(it), copied_borrowing; }
    AsPointer { [E: Deref<Target: Error> + Display] E: |it| View::Display(it), copied_pointee; }
    AsText { [E: Display] E: |it| View::Display(it), copied; }
    AsDebug { [E: Debug] E: |it| View::Debug(it), copied; }
    AsOpaque { [E] E: |_| View::Opaque, copied; }
}

impl<E> AsSendableError<E> {
    #[inline]
    pub fn of(_: &E) -> Self {
        Self(PhantomData)
    }
}

impl<E> AsDisplay<E> {
    #[inline]
    pub fn of(_: &E) -> Self {
        Self(PhantomData)
    }
}
