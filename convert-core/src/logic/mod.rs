//! Computing with types: truth values, keys, levels and functions.
//!
//! A type function is a generic associated type. It is total: the bounds on its arguments are all
//! it needs, so it can be used anywhere without a `where` clause.

pub mod assumed;
pub mod boolean;
pub mod comparison;
pub mod implied;
pub mod key;
pub mod salt;
pub mod same;
pub mod unless;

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

/// Sets the facts of an impl: those before the semicolon hold, and those after it do not.
macro_rules! facts {
    ($($holds:ident),*; $($fails:ident),*) => {
        $(type $holds = $crate::logic::boolean::True;)*
        $(type $fails = $crate::logic::boolean::False;)*
    };
}
pub(crate) use facts;
