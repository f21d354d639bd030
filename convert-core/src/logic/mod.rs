//! Computing with types: truth values, keys and functions.
//!
//! A type function is a generic associated type. It is total: the bounds on its arguments are all
//! it needs, so it can be used anywhere without a `where` clause.

mod boolean;
mod key;

pub use boolean::*;
pub use key::*;

/// Defines type functions that can be passed as arguments.
///
/// `Name<Captures>: Trait<Arguments> = Body;` is a closure: a struct that holds the captures and
/// implements `Trait`, whose `Of<Arguments>` is the body. The compiler evaluates every argument of
/// a type function, so a branch that should cost nothing unless taken is also written this way.
macro_rules! functions {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$($capture:ident: $bound:ident),+>)?:
            $kind:ident $(<$($argument:ident: $argument_bound:ident),+>)? = $body:ty;
    )+) => {$(
        $(#[$doc])*
        pub struct $name $(<$($capture),+>(core::marker::PhantomData<($($capture,)+)>))?;

        impl $(<$($capture: $bound),+>)? $kind for $name $(<$($capture),+>)? {
            type Of $(<$($argument: $argument_bound),+>)? = $body;
        }
    )+};
}
pub(crate) use functions;

/// Type equality. `where Private: Is<Type = X>` lets a public impl pass on a private type, which
/// an associated type may not name.
pub trait Is {
    type Type: ?Sized;

    fn same(self) -> Self::Type
    where
        Self: Sized,
        Self::Type: Sized;
}

impl<T: ?Sized> Is for T {
    type Type = T;

    #[inline]
    fn same(self) -> T
    where
        T: Sized,
    {
        self
    }
}
