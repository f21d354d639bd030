//! Inferring the way from one type to another.
//!
//! Stable Rust cannot ask whether a bound fails. So each way is an impl, and at most one of them
//! holds for a pair of types: the compiler then infers it.

use super::contents::Contents;
use super::ends::{Ends, Inherits, Located};
use crate::diagnostics::words::{
    AConversion, as_it_is, by_copy, by_operator, from_a_foreign_type, from_an_inherited_reference,
    from_an_inherited_type, of_contents, to_a_foreign_type,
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

/// The way of a call.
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
impl<T, Named> IsOrHasARouteTo<T, as_it_is, Named> for T {}

#[diagnostic::do_not_recommend]
impl<T: Copy, Named> IsOrHasARouteTo<T, by_copy, Named> for &T {}

#[diagnostic::do_not_recommend]
impl<S, T, How, Named> IsOrHasARouteTo<T, AConversion<How>, Named> for S where
    S: HasARouteTo<T, AConversion<How>, True, True, Named>
{
}

/// Implements a way, from its source and target, and what it needs of them.
macro_rules! way {
    ($how:ty: [$($generics:tt)*] $source:ty => $target:ty, if $($bounds:tt)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, NotSame, NotCopy, Named>
            HasARouteTo<$target, AConversion<$how>, NotSame, NotCopy, Named> for $source
        where
            $($bounds)*
        {
        }
    };
}

way!(by_operator: [S, T] S => T, if (NotSame, NotCopy): Allow<S, T>);
way!(from_a_foreign_type: [S, T] S => Option<T>, if from_a_foreign_type: Ends<S, Option<T>>);
way!(to_a_foreign_type: [S, T] Option<S> => T, if to_a_foreign_type: Ends<Option<S>, T>);
way!(to_a_foreign_type: ['a, S, T] &'a Option<S> => T, if to_a_foreign_type: Ends<&'a Option<S>, T>);
// `Relays` fails at once for most targets, and every call tries these impls.
way!(from_an_inherited_type: [S, T] S => T, if T: Relays + Inherits<S>);
way!(from_an_inherited_reference: [S: ?Sized, T] &S => T, if T: Relays + Inherits<S>);
way!(of_contents<How>: [S, T, How] S => T, if S: Contents<T, How, NotSame, NotCopy, Named>);

/// The usual lookup finds `S` and `T`, and `(NotSame, NotCopy)` does not leave them out.
pub trait Allow<S, T> {}

impl<S, T> Allow<S, T> for (False, False) where by_operator: Ends<S, T> {}

impl<S, T, P: Located> Allow<S, T> for (True, True)
where
    by_operator: Ends<S, T, Pair = P>,
    Or<P::IsSame, P::IsCopy>: Untrue,
{
}
