//! Checks on the types that a mapping names, where the compiler would say nothing or mislead.

use core::marker::PhantomData;

use super::ladder;
use crate::logic::boolean::{False, True};
use crate::logic::same::Arrives;

/// Any type. As the start of a path, it needs no generic arguments.
pub trait IsNamed: Sized {
    #[inline]
    fn __convert_name() -> PhantomData<Self> {
        PhantomData
    }
}

impl<T> IsNamed for T {}

// `Named` is the type that a mapping gives for a field, and `Real` is the field's. `Own` is the
// annotated type, and `Found` is what its name means in its module. The two differ in a function's
// body, where the types in scope cannot be looked through.
ladder!(<Named, Real, Own, Found> Naming Misnaming NamingInABody);

impl<Named, Real, Own, Found> Naming<Named, PhantomData<Real>, Own, Found> {
    #[inline]
    pub fn of(
        _: PhantomData<Named>,
        _: *const Real,
        _: PhantomData<Own>,
        _: PhantomData<Found>,
    ) -> Self {
        Self(PhantomData)
    }
}

/// Each row is a rung, and whether the name passes there.
macro_rules! verdicts {
    ($([$($generics:tt)*] $rung:ty => $passes:ident;)*) => {$(
        impl<$($generics)*> $rung {
            #[inline]
            pub fn verdict(&self) -> PhantomData<$passes> {
                PhantomData
            }
        }
    )*};
}

verdicts! {
    [T, Own] Naming<T, PhantomData<T>, Own, Own> => True;
    [Named, Real, Own] Misnaming<Named, Real, Own, Own> => False;
    [Named, Real, Own, Found] NamingInABody<Named, Real, Own, Found> => True;
}

/// `Self` is whether `Other` has a variant that the mapping names.
#[diagnostic::on_unimplemented(
    message = "`{Other}` is not an enum with these variants",
    label = "on an enum, `fields` maps variant to variant",
    note = "if it is a struct that wraps such an enum, write `at = field` for `fields`, beside a `fields` operator for that enum; else write `with = ..`"
)]
pub trait IsAnEnum<Other> {
    const IS: bool = true;
}

#[diagnostic::do_not_recommend]
impl<Has: Arrives<True>, Other> IsAnEnum<Other> for Has {}

/// `T`, after a check in the constant of `Self`. If that fails, the compiler says nothing more of `T`.
pub trait Checked<T> {
    type Type;
}

impl<T> Checked<T> for True {
    type Type = T;
}
