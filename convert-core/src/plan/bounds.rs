//! Computing the way for a bound, where nothing can be inferred.
//!
//! It gives the very way that a call would infer, for the pairs that one
//! coherent set of impls can tell apart.

use super::direct::OutsideTheGraph;
use super::ends::{Ends, Located};
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{
    AConversion, as_a_slice, as_it_is, by_copy, by_operator, directly, item_by_item, of_contents,
};
use crate::graph::container::{Container, Layered, Slice};
use crate::graph::entry::{Entry, Seen};
use crate::graph::node::Node;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Bool, False, IfAny, True};

// The compiler shows this message for the error type of a `try_cast`, and else that of the call.
unjoined! { explicit call:
    /// The way of a call.
    pub trait HasAKnownRouteTo<T> {
        type How;
    }
}

// It asks for the pair itself, which the solver then has at hand for the caller.
#[diagnostic::do_not_recommend]
impl<S, T, V, F, Lent, IsContainer, Lookup, P> HasAKnownRouteTo<T> for S
where
    S: Node<T, Entry: Entry<Brief = Seen<V, F, Lent>>>,
    V: Vertex<IsContainer = IsContainer>,
    IsContainer: Bool<IfAny<OutsideTheGraph, by_operator> = Lookup> + Outline<S, T>,
    Lookup: Ends<S, T, Pair = P>,
{
    type How = IsContainer::How;
}

/// `Self` is whether `S` and `T` are containers.
pub trait Outline<S, T> {
    type How;
}

impl<S, T> Outline<S, T> for False {
    type How = by_operator;
}

impl<S: Shaped<T>, T> Outline<S, T> for True {
    type How = of_contents<S::How>;
}

/// The way of an item or an argument.
#[diagnostic::on_unimplemented(
    message = "no conversion from `{Self}` to `{T}`",
    label = "no operator joins the items of these containers",
    note = "declare one: `#[conversion(implicit from = {Self})]` if `{T}` derives `Convert`, or `#[conversion(implicit to = {T})]` if `{Self}` does"
)]
pub trait IsOrHasAKnownRouteTo<T> {
    type Way;
    type IsSame: Bool;
    type IsCopy: Bool;
}

#[diagnostic::do_not_recommend]
impl<S: HasAKnownRouteTo<T, How = How>, T, How: Likeness<S, T>> IsOrHasAKnownRouteTo<T> for S {
    type Way = IfAny<How::IsSame, as_it_is, IfAny<How::IsCopy, by_copy, AConversion<How>>>;
    type IsSame = How::IsSame;
    type IsCopy = How::IsCopy;
}

/// Whether a way leaves its source as it is, or copies it.
pub trait Likeness<S, T> {
    type IsSame: Bool;
    type IsCopy: Bool;
}

impl<S, T, P: Located> Likeness<S, T> for by_operator
where
    Self: Ends<S, T, Pair = P>,
{
    type IsSame = P::IsSame;
    type IsCopy = P::IsCopy;
}

impl<S: Shaped<T>, T, How> Likeness<S, T> for of_contents<How> {
    type IsSame = S::IsSame;
    type IsCopy = S::IsCopy;
}

/// Declares traits that give a way, and whether it leaves its source as it is or copies it.
macro_rules! shapes {
    ($($(#[$doc:meta])* $name:ident<$($parameter:ident),*>;)*) => {$(
        $(#[$doc])*
        pub trait $name<$($parameter),*> {
            type How;
            type IsSame: Bool;
            type IsCopy: Bool;
        }
    )*};
}

shapes! {
    /// The way between two containers, inside any `Option`s.
    Shaped<T>;
    /// The same, where `Self` is whether each of the two is an `Option`.
    ShapedBy<S, T>;
    /// The same for a pair `(S, T)` of no `Option`s, where `Self` is whether `T` is a slice.
    Filled<Pair>;
    /// The ways of a list of items.
    ShapedItems<Targets>;
}

/// Each row is an impl of such a trait.
macro_rules! shape {
    ($([$($generics:tt)*] $trait:path, for $type:ty, if [$($bounds:tt)*] => $how:ty, $same:ty, $copy:ty;)*) => {$(
        impl<$($generics)*> $trait for $type where $($bounds)* {
            type How = $how;
            type IsSame = $same;
            type IsCopy = $copy;
        }
    )*};
}

shape! {
    [S: Layered<IsOption = A>, T: Layered<IsOption = B>, A, B] Shaped<T>, for S, if [(A, B): ShapedBy<S, T>]
        => <(A, B) as ShapedBy<S, T>>::How, <(A, B) as ShapedBy<S, T>>::IsSame, <(A, B) as ShapedBy<S, T>>::IsCopy;

    [S, T: Layered<IsSlice = IsSlice>, IsSlice: Filled<(S, T)>] ShapedBy<S, T>, for (False, False), if []
        => directly<IsSlice::How>, IsSlice::IsSame, IsSlice::IsCopy;

    [S: Slice<T>, T] Filled<(S, T)>, for True, if [] => as_a_slice, S::IsSame, False;
    [S: Container<T, Items = Items>, T, Items: ShapedItems<S::Targets>] Filled<(S, T)>, for False, if []
        => item_by_item<Items::How>, And<S::IsOwned, Items::IsSame>, And<S::IsCopied, Items::IsCopy>;

    [] ShapedItems<()>, for (), if [] => (), True, True;
    [A: IsOrHasAKnownRouteTo<B>, B, Rest: ShapedItems<Others>, Others] ShapedItems<(B, Others)>, for (A, Rest), if []
        => (A::Way, Rest::How), And<A::IsSame, Rest::IsSame>, And<A::IsCopy, Rest::IsCopy>;
}
