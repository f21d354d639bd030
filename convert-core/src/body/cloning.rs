//! Borrowed fields. One is copied or cloned only if it does not convert as it is.

use core::marker::PhantomData;

use super::expected::Expected;
use super::field::{MapsByCastTo, MapsTo};
use super::ladder;
use crate::diagnostics::words::{explicit, implicit, in_a_field, in_a_nested_field};
use crate::logic::boolean::True;
use crate::plan::hints::BeforeCloning;

impl<T> Expected<T> {
    /// For a field that converts to `T`, under `fields(clone)`.
    #[inline]
    pub fn borrowing<Kind, Owner, S>(self, _: &S) -> Borrowed<S, T, Kind, Owner> {
        Borrowed(PhantomData)
    }

    /// For a field with `collect`, under `fields(clone)`. It is cloned whole if it can be.
    #[inline]
    pub fn cloning<S>(self, _: &S) -> Cloning<S> {
        Cloning(PhantomData)
    }

    /// For a field that goes to `T` by a trait of std. `Clones` is whether it may be cloned.
    #[inline]
    pub fn lending<Clones, S>(self, _: &S) -> Lent<S, T, Clones> {
        Lent(PhantomData)
    }
}

/// A borrowed field. Method lookup tries the traits below in turn, from four references down.
pub struct Borrowed<S, T, Kind, Owner>(PhantomData<(S, T, Kind, Owner)>);

/// `Self` is the kind of the operator, in which the field converts.
pub trait Admits<S, T, Owner, Hints, Way> {}

impl<S, T, Owner, Hints, Way> Admits<S, T, Owner, Hints, Way> for implicit where
    S: MapsTo<T, in_a_field<Owner>, Way, Hints>
{
}

impl<S, T, Owner, Hints, Way, Fails> Admits<S, T, Owner, Hints, (Way, Fails)> for explicit where
    S: MapsByCastTo<T, in_a_nested_field<Owner>, Way, Hints, Fails>
{
}

/// Each row is a trait: the references that it is for, the fields that it takes, and what it makes of one.
macro_rules! borrowed {
    ($($name:ident<$($way:ident)?> for [$($references:tt)*] if [$($bounds:tt)*] => $value:ident;)*) => {$(
        pub trait $name<S, $($way)?> {
            #[inline]
            fn prepare(&self, field: S) -> $value<S> {
                $value(field)
            }
        }

        impl<S, T, Kind, Owner, $($way)?> $name<S, $($way)?> for $($references)* Borrowed<S, T, Kind, Owner>
        where
            $($bounds)*
        {
        }
    )*};
}

borrowed! {
    AsBorrowed<Way> for [& & &] if [Kind: Admits<S, T, Owner, BeforeCloning, Way>] => AsItIs;
    AsCloned<Way> for [& &] if [S: ToOwnedValue, Kind: Admits<S::Value, T, Owner, (), Way>] => TheField;
    AsEntered<Way> for [&] if [Kind: Admits<S, T, Owner, (), Way>] => AsItIs;
    AsClonedAnyway<> for [] if [] => TheField;
}

ladder!(<S, T, Clones> Lent LentCopy LentClone LentOtherwise);

/// Each row is a rung: the fields that it takes, and what it makes of one.
macro_rules! lent {
    ($([$($generics:tt)*] $rung:ident<$field:ty, $clones:ty> => $value:ty, $make:expr;)*) => {$(
        impl<$($generics)*, T> $rung<$field, T, $clones> {
            #[inline]
            pub fn prepare(&self, field: $field) -> $value {
                $make(field)
            }
        }
    )*};
}

lent! {
    [S: TryInto<T>, Clones] Lent<S, Clones> => AsItIs<S>, AsItIs;
    ['a, S: Copy, Clones] LentCopy<&'a S, Clones> => TheField<&'a S>, TheField;
    ['a, S] LentClone<&'a S, True> => TheField<&'a S>, TheField;
    [S, Clones] LentOtherwise<S, Clones> => AsItIs<S>, AsItIs;
}

ladder!(<S> Cloning NotCloning);

impl<S: ToOwnedValue> Cloning<S> {
    #[inline]
    pub fn prepare(&self, field: S) -> TheField<S> {
        TheField(field)
    }
}

impl<S> NotCloning<S> {
    #[inline]
    pub fn prepare(&self, field: S) -> AsItIs<S> {
        AsItIs(field)
    }
}

/// A field that needs no clone.
pub struct AsItIs<S>(S);

/// A field that must be cloned.
pub struct TheField<S>(pub S);

/// A field as the mapping takes it.
#[diagnostic::on_unimplemented(
    message = "`fields(clone)` cannot clone this field",
    label = "it does not convert by reference, and is not `Clone`",
    note = "derive `Clone` for its type, or give the field `#[conversion(with = ..)]`"
)]
pub trait IsBorrowedOrClone {
    type Value;

    fn value(self) -> Self::Value;
}

macro_rules! values {
    ($([$($generics:tt)*] $field:ty => $value:ty, $make:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> IsBorrowedOrClone for $field {
            type Value = $value;

            #[inline]
            fn value(self) -> $value {
                $make(self.0)
            }
        }
    )*};
}

values! {
    [S] AsItIs<S> => S, core::convert::identity;
    [S: ToOwnedValue] TheField<S> => S::Value, S::to_owned_value;
}

/// A reference, inside any `Option` that a path has put around it.
pub trait ToOwnedValue {
    type Value;

    fn to_owned_value(self) -> Self::Value;
}

impl<S: Clone> ToOwnedValue for &S {
    type Value = S;

    #[inline]
    fn to_owned_value(self) -> S {
        self.clone()
    }
}

impl<S: ToOwnedValue> ToOwnedValue for Option<S> {
    type Value = Option<S::Value>;

    #[inline]
    fn to_owned_value(self) -> Self::Value {
        self.map(S::to_owned_value)
    }
}
