//! Looking up the source of a conversion.
//!
//! A foreign type cannot be given an impl of its own, so it has an entry only as seen from the
//! type that names it. The derive cannot tell a foreign operand from a declared one. It emits the
//! same impls for both, and a [`Probe`](super::probe::Probe) moves those that are not needed out of
//! `SLOT` 0.

use core::marker::PhantomData;

use super::binding::Form;
use super::entry::{Entry, FormOf, Lists, Seen, VertexOf};
use super::optional::Optional;
use crate::logic::boolean::{False, Flag};

/// A type, as seen from `Other`.
///
/// A declared type has one impl for all `Other`s and all its roles. A foreign type has one as the
/// source of each type that names it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not in the conversion graph",
    label = "this type must derive `Convert`"
)]
pub trait Node<Other, Role = AsSource, const SLOT: u16 = 0> {
    type Entry: Entry + Lists;
}

/// The roles that any declared type has.
pub struct Role<Kind>(PhantomData<Kind>);

/// The role of a conversion's source, which may also be a reference, an `Option` or foreign. Behind
/// a reference, an array may be a slice.
pub type Held<const BEHIND_REFERENCE: bool> = Role<Flag<BEHIND_REFERENCE>>;
pub type AsSource = Held<false>;
pub type AsReferent = Held<true>;

/// The role that only a declared type has, or an `Option` of one.
pub type AsTarget = Role<Option<()>>;

/// The role that only a declared type has.
pub type Itself = Role<()>;

/// The role of a declared type that sees no other type's foreign operands.
pub struct AsRoot;

/// A type that is in the graph by itself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not in the conversion graph",
    label = "this type must derive `Convert`",
    note = "a base, and a type that fills a parameter which is an operand or is `distinct`, must derive `Convert` or be a number, `bool`, `char`, `String` or `&str`"
)]
pub trait Declared: Node<(), Itself> + Sized {}

#[diagnostic::do_not_recommend]
impl<T: Node<(), Itself>> Declared for T {}

pub type SharedEntry<E> =
    Seen<VertexOf<E>, <FormOf<E> as Form>::Shared, <FormOf<E> as Form>::IsValue>;
pub type UniqueEntry<E> = Seen<VertexOf<E>, <FormOf<E> as Form>::Unique>;
pub type OptionalEntry<E> = Seen<Optional<VertexOf<E>, False>, FormOf<E>>;

impl<S: Node<T, AsReferent> + ?Sized, T, const B: bool> Node<T, Held<B>> for &S {
    type Entry = SharedEntry<S::Entry>;
}

impl<S: Node<T, AsReferent> + ?Sized, T, const B: bool> Node<T, Held<B>> for &mut S {
    type Entry = UniqueEntry<S::Entry>;
}

impl<S: Node<T, Held<B>>, T, const B: bool> Node<Option<T>, Held<B>> for Option<S> {
    type Entry = OptionalEntry<S::Entry>;
}

impl<S: Node<T, Held<B>>, T: Declared, const B: bool> Node<T, Held<B>> for Option<S> {
    type Entry = OptionalEntry<S::Entry>;
}

impl<T: Node<(), AsTarget>> Node<(), AsTarget> for Option<T> {
    type Entry = OptionalEntry<T::Entry>;
}
