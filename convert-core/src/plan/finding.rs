//! Inferring the way from one type to another.
//!
//! Stable Rust cannot ask whether a bound fails. So each way is an impl, and at most one of them
//! holds for a pair of types: the compiler then infers it.

use super::ends::{Ends, Located};
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{
    AConversion, as_it_is, by_copy, by_operator, given_a_bound, in_a_bound, in_a_call, in_a_field,
    in_a_nested_field, in_an_argument,
};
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
/// See `hints.rs` for the last parameter, and `ways.rs` for the impls.
pub trait HasARouteTo<T, Way, NotSame = False, NotCopy = False, Hints = ()> {}

/// The way of a field, a hop, an argument or an item, which may be of any type if it is unchanged.
///
/// A call cannot have that: `<u8 as Convert>::convert::<u8>` takes the default way, and would then
/// have two.
pub trait IsOrHasARouteTo<T, Way, Hints = ()> {}

#[diagnostic::do_not_recommend]
impl<Same, Hints> IsOrHasARouteTo<Same, as_it_is, Hints> for Same {}

#[diagnostic::do_not_recommend]
impl<T: Copy, Hints> IsOrHasARouteTo<T, by_copy, Hints> for &T {}

#[diagnostic::do_not_recommend]
impl<Changed, T, How, Hints> IsOrHasARouteTo<T, AConversion<How>, Hints> for Changed where
    Changed: HasARouteTo<T, AConversion<How>, True, True, Hints>
{
}

/// Impls that nothing asks for. Where a type parameter is refused, the compiler shows the impls for
/// type parameters: it lists five or more, but quotes the source of fewer, or of one whose parameter
/// has the same name.
macro_rules! decoys {
    ($($place:ty),*) => {$(
        impl<AParameter, T> IsOrHasARouteTo<T, given_a_bound, $place> for AParameter {}
    )*};
}

decoys!(in_a_call, in_a_field, in_a_nested_field, in_a_bound, in_an_argument);

// `HasARouteTo` for each kind of call, with the words of its refusal. These leave the way of a
// container's items to `items`. A call asks for one in a bound of its own: below another bound, the
// error for a type parameter would quote that bound's impl.
unjoined! { implicit call:
    pub trait HasAnImplicitRouteTo<T, Way = AConversion> {}
}

unjoined! { explicit call:
    pub trait HasAnExplicitRouteTo<T, Way = AConversion> {}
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
