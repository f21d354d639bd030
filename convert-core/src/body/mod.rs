//! What the bodies that the derive writes are made of.
//!
//! Generated code can do one thing that a bound cannot: fall back where a bound fails. Method lookup
//! takes the first impl whose bounds hold, following `Deref` down a [`ladder`] of types.

mod bound;
pub mod chain;
pub mod cloning;
pub mod collect;
pub mod default;
pub mod discriminant;
pub mod each;
pub mod expected;
pub mod field;
pub mod inside;
pub mod leaf;
pub mod naming;
pub mod patch;
pub mod reading;
pub mod signature;
pub mod std_hop;
pub mod std_impl;
pub mod text;
pub mod witness;

/// Defines the rungs of a ladder, each of which derefs to the next. All are empty.
macro_rules! ladder {
    (<$($parameter:ident),*> $last:ident) => {
        pub struct $last<$($parameter),*>(core::marker::PhantomData<fn() -> ($($parameter,)*)>);
    };
    (<$($parameter:ident),*> $rung:ident $next:ident $($rest:ident)*) => {
        ladder!(<$($parameter),*> $rung);
        ladder!(<$($parameter),*> $next $($rest)*);

        impl<$($parameter),*> core::ops::Deref for $rung<$($parameter),*> {
            type Target = $next<$($parameter),*>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &$next(core::marker::PhantomData)
            }
        }
    };
}
use ladder;
