//! `collect`: from any `IntoIterator` to any `FromIterator`.

use core::marker::PhantomData;

use super::expected::Expected;
use super::ladder;

#[diagnostic::on_unimplemented(
    message = "`collect` cannot iterate over `{Self}`",
    label = "the source's field must implement `IntoIterator`",
    note = "remove `collect`, or give the field `with = ..`"
)]
pub trait HasItems<Item, Items> {
    fn items(self) -> (Items, Expected<Item>);
}

#[diagnostic::do_not_recommend]
impl<S: IntoIterator<Item = Item, IntoIter = Items>, Item, Items> HasItems<Item, Items> for S {
    #[inline]
    fn items(self) -> (Items, Expected<Item>) {
        (self.into_iter(), Expected::NEW)
    }
}

#[diagnostic::on_unimplemented(
    message = "`collect` cannot build `{Self}`",
    label = "the target's field must implement `FromIterator`",
    note = "a set or a map needs `Hash` and `Eq`, or `Ord`, of its keys; for an array, write `via_std`"
)]
pub trait IsCollectedFrom<Item> {
    fn gather(items: impl Iterator<Item = Item>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: FromIterator<Item>, Item> IsCollectedFrom<Item> for T {
    #[inline]
    fn gather(items: impl Iterator<Item = Item>) -> T {
        items.collect()
    }
}

// A target `T` may be collected from several types. It takes those that it gives, or else the
// source's items `A` as they are, or else the only type that it can.
ladder!(<T, A> Collecting CollectingTheSame CollectingAnother);

impl<T> Expected<T> {
    #[inline]
    pub fn collecting<A>(self, _: Expected<A>) -> Collecting<T, A> {
        Collecting(PhantomData)
    }
}

impl<T: IntoIterator<Item = B> + FromIterator<B>, A, B> Collecting<T, A> {
    #[inline]
    pub fn item(&self) -> Expected<B> {
        Expected::NEW
    }
}

impl<T: FromIterator<A>, A> CollectingTheSame<T, A> {
    #[inline]
    pub fn item(&self) -> Expected<A> {
        Expected::NEW
    }
}

impl<T, A> CollectingAnother<T, A> {
    #[inline]
    pub fn item<B>(&self) -> Expected<B> {
        Expected::NEW
    }
}
