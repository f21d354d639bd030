//! How a derived type links to its base, and paths of such links.

use core::marker::PhantomData;

use super::obstacle::{Clear, Downcast, Fails, NeedsValue, Obstacle, Worse};

/// A type that has a base.
pub trait Derived: Sized {
    type Base;
    type Link: Link;

    fn upcast(self) -> Self::Base;
}

/// A type whose base is a field that can be borrowed.
pub trait ContainsBase: Derived {
    fn base(&self) -> &Self::Base;
    fn base_mut(&mut self) -> &mut Self::Base;
}

/// A type whose base is an enum.
pub trait VariantOfBase: Derived {
    fn downcast(base: Self::Base) -> Result<Self, Self::Base>;
    fn downcast_ref(base: &Self::Base) -> Option<&Self>;
    fn downcast_mut(base: &mut Self::Base) -> Option<&mut Self>;
}

/// How a derived type holds its base.
pub trait Link {
    /// What keeps a reference from being upcast.
    type Borrowing: Obstacle;
    /// What keeps a downcast from running.
    type Descending: Obstacle;
}

pub struct FieldLink;
pub struct PackedLink;
pub struct VariantLink;

impl Link for FieldLink {
    type Borrowing = Clear;
    type Descending = Downcast;
}

impl Link for PackedLink {
    type Borrowing = NeedsValue;
    type Descending = Downcast;
}

impl Link for VariantLink {
    type Borrowing = NeedsValue;
    type Descending = Fails;
}

/// The way up from a derived type to one of its bases.
pub trait Path {
    /// `()`, or `(links, D)`, which goes on from `D` to its base.
    type Links;
    type Borrowing: Obstacle;
    type Descending: Obstacle;
    /// The path that goes on from `D` to its base.
    type Then<D: Derived>: Path;
}

/// The obstacles are summed up as the path grows, so that no use of it walks the links again.
pub struct Walk<Links = (), Borrowing = Clear, Descending = Clear>(
    PhantomData<(Links, Borrowing, Descending)>,
);

impl<Links, Borrowing: Obstacle, Descending: Obstacle> Path for Walk<Links, Borrowing, Descending> {
    type Links = Links;
    type Borrowing = Borrowing;
    type Descending = Descending;
    type Then<D: Derived> = Walk<
        (Links, D),
        Worse<Borrowing, <D::Link as Link>::Borrowing>,
        Worse<Descending, <D::Link as Link>::Descending>,
    >;
}
