//! `fields(clone)`: a borrowed field is cloned only if it does not convert as it is.

use core::marker::PhantomData;

use super::field::{MapsByCastTo, MapsTo};
use crate::diagnostics::words::{explicit, implicit, in_a_field, in_a_nested_field};

/// Learns the type of the target's field before the source's is looked at.
pub struct Expected<T>(PhantomData<T>);

impl<T> Expected<T> {
    pub const NEW: Self = Self(PhantomData);

    /// Always `None`. Its content, as the field's value, tells inference the type.
    #[inline]
    pub fn value(&self) -> Option<T> {
        None
    }

    #[inline]
    pub fn borrowing<'a, Kind, Owner, S>(&self, field: &'a S) -> Borrowed<'a, S, T, Kind, Owner> {
        Borrowed(field, PhantomData)
    }
}

/// A borrowed field. Method lookup tries [`AsBorrowed`], and then [`AsCloned`].
pub struct Borrowed<'a, S, T, Kind, Owner>(&'a S, PhantomData<(T, Kind, Owner)>);

pub trait AsBorrowed<'a, S, Way> {
    fn prepare(&self) -> &'a S;
}

impl<'a, S, T, Owner, Way> AsBorrowed<'a, S, Way> for Borrowed<'a, S, T, implicit, Owner>
where
    &'a S: MapsTo<T, in_a_field<Owner>, Way>,
{
    #[inline]
    fn prepare(&self) -> &'a S {
        self.0
    }
}

impl<'a, S, T, Owner, Way, Fails> AsBorrowed<'a, S, (Way, Fails)>
    for Borrowed<'a, S, T, explicit, Owner>
where
    &'a S: MapsByCastTo<T, in_a_nested_field<Owner>, Way, (), Fails>,
{
    #[inline]
    fn prepare(&self) -> &'a S {
        self.0
    }
}

pub trait AsCloned<'a, S> {
    fn prepare(&self) -> TheField<'a, S>;
}

impl<'a, S, T, Kind, Owner> AsCloned<'a, S> for &Borrowed<'a, S, T, Kind, Owner> {
    #[inline]
    fn prepare(&self) -> TheField<'a, S> {
        TheField(self.0)
    }
}

/// A field that must be cloned.
pub struct TheField<'a, S>(&'a S);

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

#[diagnostic::do_not_recommend]
impl<S> IsBorrowedOrClone for &S {
    type Value = Self;

    #[inline]
    fn value(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<S: Clone> IsBorrowedOrClone for TheField<'_, S> {
    type Value = S;

    #[inline]
    fn value(self) -> S {
        self.0.clone()
    }
}
