//! The containers that a field mapping goes through, element by element.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec::Vec};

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

/// Implements [`Container`] for `$owned` and for a reference to it. `$items` and `$borrowed` give
/// something with a `map`; `$finish` and `$try_finish` make the target from what that returns.
macro_rules! container {
    (
        [$($generics:tt)*] $owned:ty => $target:ty, lifted $lifted:ty;
        |$this:ident| $items:expr, $borrowed:expr;
        $finish:expr, $try_finish:expr
    ) => {
        container!(@one [A, B, $($generics)*] $owned, A => $target, $lifted; |$this| $items; $finish, $try_finish);
        container!(@one ['a, A, B, $($generics)*] &'a $owned, &'a A => $target, $lifted; |$this| $borrowed; $finish, $try_finish);
    };
    (@one [$($generics:tt)*] $source:ty, $item:ty => $target:ty, $lifted:ty; |$this:ident| $items:expr; $finish:expr, $try_finish:expr) => {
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
    };
}

container! {
    [] Option<A> => Option<B>, lifted True;
    |option| option, option.as_ref();
    core::convert::identity, Option::transpose
}

container! {
    [const N: usize] [A; N] => [B; N], lifted False;
    |array| array, array.each_ref();
    core::convert::identity, first_error
}

#[cfg(feature = "alloc")]
container! {
    [] Vec<A> => Vec<B>, lifted False;
    |vector| vector.into_iter(), vector.iter();
    Iterator::collect, Iterator::collect
}

#[cfg(feature = "alloc")]
container! {
    [] Box<A> => Box<B>, lifted False;
    |boxed| [*boxed], [&**boxed];
    |[item]: [B; 1]| Box::new(item), |[item]: [Result<B, E>; 1]| item.map(Box::new)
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
