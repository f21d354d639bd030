//! Inferring the way between two containers, inside any `Option`s.
//!
//! `Option`s are matched from the outside in, and what is left over is added or removed innermost:
//! so an outer `None` stays `None`. That needs a core that is known to be no `Option`.

use core::marker::PhantomData;

use super::finding::HasARouteTo;
use crate::diagnostics::words::{
    AConversion, as_a_slice, as_it_is, as_the_named_type, as_the_same_map, by_copy, directly,
    into_an_option, item_by_item, out_of_an_option, the_first, the_next, value_by_value,
    with_the_same_items, within_an_option,
};
use crate::graph::container::{Container, Map, Slice};
use crate::logic::boolean::{And, Bool, False, True, Untrue};

/// See [`HasARouteTo`] for the last three parameters.
pub trait Contents<T, How, NotSame, NotCopy, Named> {}

/// Each row is an impl: the way, its source and target, and what it needs of them.
macro_rules! ways {
    ($trait:ident { $($how:ty: [$($generics:tt)*] $source:ty => $target:ty, if [$($bounds:tt)*];)* }) => {$(
        impl<$($generics)*, NotSame: Bool, NotCopy: Bool, Named>
            $trait<$target, $how, NotSame, NotCopy, Named> for $source
        where
            $($bounds)*
        {
        }
    )*};
}

ways!(Contents {
    directly<How>: [S, T, How] S => T, if [S: Core<T, How, NotSame, NotCopy, Named>];

    within_an_option<How>: [A, B, How] Option<A> => Option<B>,
        if [A: Contents<B, How, NotSame, False, Named>];
    within_an_option<How>: ['a, A, B, How] &'a Option<A> => Option<B>,
        if [&'a A: Contents<B, How, False, NotCopy, Named>];

    into_an_option<How>: [S, B, How] S => Option<B>, if [B: Wraps<S, How, Named>];

    out_of_an_option<directly<How>>: [A, T, How] Option<A> => T, if [A: Core<T, How, False, False, Named>];
    out_of_an_option<directly<How>>: ['a, A, T, How] &'a Option<A> => T,
        if [&'a A: Core<T, How, False, False, Named>];
    out_of_an_option<out_of_an_option<How>>: [A, T, How] Option<A> => T,
        if [A: Contents<T, out_of_an_option<How>, False, False, Named>];
    out_of_an_option<out_of_an_option<How>>: ['a, A, T, How] &'a Option<A> => T,
        if [&'a A: Contents<T, out_of_an_option<How>, False, False, Named>];
});

/// The way from `S`, which is no `Option`, to this type. The target is `Self`, so that the search
/// waits for an unknown one rather than guess at ever more `Option`s.
pub trait Wraps<S, How, Named> {}

impl<S: Core<B, How, False, False, Named>, B, How, Named> Wraps<S, directly<How>, Named> for B {}
impl<S, B: Wraps<S, How, Named>, How, Named> Wraps<S, into_an_option<How>, Named> for Option<B> {}

/// [`Contents`], between two types that are no `Option`s.
pub trait Core<T, How, NotSame, NotCopy, Named> {}

ways!(Core {
    item_by_item<Ways>: [S: Container<T>, T, Ways] S => T,
        if [S::Items: Items<S::Targets, Ways, And<NotSame, S::IsOwned>, And<NotCopy, S::IsCopied>, Named>];
    value_by_value<Ways>: [S: Map, T: Map<Key = S::Key>, Ways] S => T,
        if [Named: NamedTypes, (S::Value, ()): Items<(T::Value, ()), Ways, True, False, Named::InAMap>];
    as_the_same_map: [M: Map] M => M, if [NotSame: Untrue];
    as_a_slice: [S: Slice<T>, T] S => T, if [And<NotSame, S::IsSame>: Untrue];
    as_the_named_type<Position>: [T, Position] T => T, if [NotSame: Untrue, Named: Has<PhantomData<fn() -> T>, Position>];
});

/// The ways of a list of items. Not all are unchanged if `NotSame`, nor all copied if `NotCopy`.
///
/// These three cases are those of [`IsOrHasARouteTo`](super::finding::IsOrHasARouteTo). They are
/// told apart by the impl, since a bound on a way that is still unknown would rule nothing out.
pub trait Items<Targets, Ways, NotSame, NotCopy, Named> {}

impl<Named> Items<(), (), False, False, Named> for () {}

ways!(Items {
    (as_it_is, Ways): [T, Rest, Others, Ways] (T, Rest) => (T, Others),
        if [Named: LooksAtItems, Rest: Items<Others, Ways, NotSame, False, Named>];
    (by_copy, Ways): ['a, T: Copy, Rest, Others, Ways] (&'a T, Rest) => (T, Others),
        if [Named: LetsItemsChange, Rest: Items<Others, Ways, False, NotCopy, Named>];
    (AConversion<How>, Ways): [A, B, Rest, Others, How, Ways] (A, Rest) => (B, Others),
        if [Named: LetsItemsChange, A: HasARouteTo<B, AConversion<How>, True, True, Named>, Rest: Items<Others, Ways, False, False, Named>];
});

impl<A, Rest: Items<Others, Ways, False, False, ItemsLater>, B, Others, Way, Ways>
    Items<(B, Others), (Way, Ways), False, False, ItemsLater> for (A, Rest)
{
}

/// In place of a list of named types, it leaves the ways of the items open.
pub struct ItemsLater;

/// A list of named types, or what may stand in its place.
pub trait NamedTypes {
    /// The same for the values of a map, which alone tell whether the map is unchanged.
    type InAMap;
}

impl NamedTypes for ItemsLater {
    type InAMap = ();
}

impl<Named: LooksAtItems> NamedTypes for Named {
    type InAMap = Self;
}

/// Any list of named types, or [`with_the_same_items`].
pub trait LooksAtItems {}

impl LooksAtItems for with_the_same_items {}
impl<Named: LetsItemsChange> LooksAtItems for Named {}

/// Any list of named types.
pub trait LetsItemsChange {}

impl LetsItemsChange for () {}
impl<First, Rest> LetsItemsChange for (First, Rest) {}

/// A list, `()` or `(first, rest)`, that has `T` at this position.
pub trait Has<T, Position> {}

impl<T, Rest> Has<T, the_first> for (T, Rest) {}
impl<T, First, Rest: Has<T, Position>, Position> Has<T, the_next<Position>> for (First, Rest) {}
