//! The containers that a field mapping goes through, element by element.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec::Vec};
use core::convert::identity;

use crate::logic::{Bool, False, True};

/// A container, or a reference to one, that maps to `Target`.
pub trait Container<Target> {
    type Item;
    type TargetItem;
    /// The graph lifts this container's conversions by itself.
    type IsLifted: Bool;

    fn map_each(self, map: impl FnMut(Self::Item) -> Self::TargetItem) -> Target;

    fn try_map_each<E>(
        self,
        map: impl FnMut(Self::Item) -> Result<Self::TargetItem, E>,
    ) -> Result<Target, E>;
}

/// Implements [`Container`] for each source. `$items` gives something with a `map`, and `$finish`
/// and `$try_finish` make the target from what that returns.
macro_rules! container {
    (
        $target:ty, lifted $lifted:ty, by $finish:expr, $try_finish:expr;
        $([$($generics:tt)*] $source:ty, of $item:ty: |$this:ident| $items:expr;)*
    ) => {$(
        impl<$($generics)*> Container<$target> for $source {
            type Item = $item;
            type TargetItem = B;
            type IsLifted = $lifted;

            #[inline]
            fn map_each(self, map: impl FnMut($item) -> B) -> $target {
                let $this = self;
                $finish($items.map(map))
            }

            #[inline]
            fn try_map_each<E>(self, map: impl FnMut($item) -> Result<B, E>) -> Result<$target, E> {
                let $this = self;
                $try_finish($items.map(map))
            }
        }
    )*};
}

container! {
    Option<B>, lifted True, by identity, Option::transpose;
    [A, B] Option<A>, of A: |option| option;
    ['a, A, B] &'a Option<A>, of &'a A: |option| option.as_ref();
}

container! {
    [B; N], lifted False, by identity, first_error;
    [A, B, const N: usize] [A; N], of A: |array| array;
    ['a, A, B, const N: usize] &'a [A; N], of &'a A: |array| array.each_ref();
}

#[cfg(feature = "alloc")]
container! {
    Vec<B>, lifted False, by Iterator::collect, Iterator::collect;
    [A, B] Vec<A>, of A: |vector| vector.into_iter();
    ['a, A, B] &'a Vec<A>, of &'a A: |vector| vector.iter();
}

#[cfg(feature = "alloc")]
container! {
    Box<B>, lifted False,
        by |[item]: [B; 1]| Box::new(item), |[item]: [Result<B, E>; 1]| item.map(Box::new);
    [A, B] Box<A>, of A: |boxed| [*boxed];
    ['a, A, B] &'a Box<A>, of &'a A: |boxed| [&**boxed];
}

/// Stable Rust has no `try_map` for arrays.
#[inline]
fn first_error<T, E, const N: usize>(results: [Result<T, E>; N]) -> Result<[T; N], E> {
    let mut first = None;
    let items = results.map(|result| result.map_err(|error| first = first.take().or(Some(error))));
    match first {
        Some(error) => Err(error),
        None => Ok(items.map(|item| item.unwrap_or_else(|()| unreachable!("no item failed")))),
    }
}
