//! Inferring the way from one type to another.
//!
//! Stable Rust cannot ask whether a bound fails. So each way is an impl, and at most one of them
//! holds for a pair of types: the compiler then infers it.

use super::contents::{Contents, ItemsLater};
use super::ends::{Ends, Inherits, Located};
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{
    AConversion, as_it_is, by_copy, by_operator, from_a_foreign_type, from_an_inherited_reference,
    from_an_inherited_type, given_a_bound, in_a_bound, in_a_call, in_a_field, in_a_nested_field,
    in_an_argument, of_contents, to_a_foreign_type,
};
use crate::graph::sight::Relays;
use crate::logic::boolean::{False, Or, True, Untrue};

/// Any type. Where a call's target cannot be inferred, the compiler reports the first bound that is
/// stuck, and with this one it asks for the target rather than for a type of the plan's.
pub trait IsTheTarget {
    type Then<S>;
}

impl<T> IsTheTarget for T {
    type Then<S> = S;
}

/// `S`, once `T` is known. No way is tried before that.
pub type Toward<T, S> = <T as IsTheTarget>::Then<S>;

/// The way that a call would take.
///
/// It leaves out a type to itself if `NotSame`, and a reference to its `Copy` value if `NotCopy`.
/// `Named` lists foreign types that are known to be no `Option`s.
pub trait HasARouteTo<T, Way, NotSame = False, NotCopy = False, Named = ()> {}

/// The way of a field, a hop, an argument or an item, which may be of any type if it is unchanged.
///
/// A call cannot have that: `<u8 as Convert>::convert::<u8>` takes the default way, and would then
/// have two.
pub trait IsOrHasARouteTo<T, Way, Named = ()> {}

#[diagnostic::do_not_recommend]
impl<Same, Named> IsOrHasARouteTo<Same, as_it_is, Named> for Same {}

#[diagnostic::do_not_recommend]
impl<T: Copy, Named> IsOrHasARouteTo<T, by_copy, Named> for &T {}

#[diagnostic::do_not_recommend]
impl<Changed, T, How, Named> IsOrHasARouteTo<T, AConversion<How>, Named> for Changed where
    Changed: HasARouteTo<T, AConversion<How>, True, True, Named>
{
}

/// Impls that nothing asks for. Where a type parameter is refused, the compiler shows the impls for
/// type parameters: it lists five or more, but quotes the source of fewer, or of one whose parameter
/// has the same name.
macro_rules! hints {
    ($($place:ty),*) => {$(
        impl<AParameter, T> IsOrHasARouteTo<T, given_a_bound, $place> for AParameter {}
    )*};
}

hints!(in_a_call, in_a_field, in_a_nested_field, in_a_bound, in_an_argument);

/// Implements the lookups of a foreign end, which are the same for every asker.
macro_rules! foreign_lookups {
    ($trait:ident $($rest:ident)*) => {
        way!($trait [$($rest)*] from_a_foreign_type: [S, T] S => Option<T>, if from_a_foreign_type: Ends<S, Option<T>>);
        way!($trait [$($rest)*] to_a_foreign_type: [S, T] Option<S> => T, if to_a_foreign_type: Ends<Option<S>, T>);
        way!($trait [$($rest)*] to_a_foreign_type: ['a, S, T] &'a Option<S> => T, if to_a_foreign_type: Ends<&'a Option<S>, T>);
        // `Relays` fails at once for most targets, and every call tries these impls.
        way!($trait [$($rest)*] from_an_inherited_type: [S, T] S => T, if T: Relays + Inherits<S>);
        way!($trait [$($rest)*] from_an_inherited_reference: [S: ?Sized, T] &S => T, if T: Relays + Inherits<S>);
    };
}

/// Implements a way, from the trait's last parameters, the source and target, and what they need.
macro_rules! way {
    ($trait:ident [$($rest:ident)*] $how:ty: [$($generics:tt)*] $source:ty => $target:ty, if $($bounds:tt)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, $($rest),*> $trait<$target, AConversion<$how>, $($rest),*> for $source
        where
            $($bounds)*
        {
        }
    };
}

way!(HasARouteTo [NotSame NotCopy Named] by_operator: [S, T] S => T, if (NotSame, NotCopy): Allow<S, T>);
way!(HasARouteTo [NotSame NotCopy Named] of_contents<How>: [S, T, How] S => T,
    if S: Contents<T, How, NotSame, NotCopy, Named>);
foreign_lookups!(HasARouteTo NotSame NotCopy Named);

/// Defines [`HasARouteTo`] for a kind of call, with the words of its refusal. It leaves the way of
/// a container's items to [`items`](super::items).
///
/// A call asks for it in a bound of its own. Below another bound, the error for a type parameter
/// would quote that bound's impl.
macro_rules! ways_of_calls {
    ($($kind:ident $trait:ident;)*) => {$(
        unjoined! { $kind call: pub trait $trait<T, Way = AConversion> {} }

        way!($trait [] by_operator: [S, T] S => T, if by_operator: Ends<S, T>);
        way!($trait [] of_contents<How>: [S, T, How] S => T, if S: Contents<T, How, False, False, ItemsLater>);
        foreign_lookups!($trait);
    )*};
}

ways_of_calls! {
    implicit HasAnImplicitRouteTo;
    explicit HasAnExplicitRouteTo;
}

/// The usual lookup finds `S` and `T`, and `(NotSame, NotCopy)` does not leave them out.
pub trait Allow<S, T> {}

impl<S, T> Allow<S, T> for (False, False) where by_operator: Ends<S, T> {}

impl<S, T, P: Located> Allow<S, T> for (True, True)
where
    by_operator: Ends<S, T, Pair = P>,
    Or<P::IsSame, P::IsCopy>: Untrue,
{
}
