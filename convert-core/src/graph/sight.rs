//! What a type sees: all declared types, its own foreign operands, and those that its base sees.
//!
//! A type with no base whose `chain` operators all lead to one type sees what that one sees.

use core::marker::PhantomData;

use super::entry::{EntryOf, VertexOf};
use super::node::{AsRoot, Itself, Node};
use super::optional::Optional;
use super::vertex::Vertex;
use crate::logic::boolean::{False, True};

/// The type `X`, as this type sees it. A derived type passes the question to its base.
///
/// `Asker` lets a check of coherence bring a local type along. Any other question leaves it as it is,
/// so that all who ask for `X` share the solver's work.
#[diagnostic::on_unimplemented(
    message = "`{X}` is not in the conversion graph",
    label = "the derive cannot ask about a type with a bounded parameter, and took this one to derive `Convert`",
    note = "add `foreign` to its operator"
)]
pub trait Sees<X: ?Sized, Asker = (), const SLOT: u16 = 0> {
    /// A [`Vertex`], or an `OptionOf`.
    type Sight;
}

/// The slot of [`Sees`] that numbers the declared operands of a type.
pub const SPELLINGS: u16 = 1;

// The three bounds on `X` say the same. Each is the one that some coherence check can refute,
// because it names a local type: in the root's crate, in a derived type's, and in this one.
#[diagnostic::do_not_recommend]
impl<T, X, Asker> Sees<X, Asker> for T
where
    X: Node<(), Itself> + Node<T, Itself> + Node<Asker, Itself>,
    T: Node<(), AsRoot>,
{
    type Sight = VertexOf<EntryOf<X>>;
}

impl<T: Node<(), AsRoot>, X, Asker> Sees<Option<X>, Asker> for T {
    type Sight = OptionOf<X>;
}

/// Rules out a foreign `X` for a type whose only operand is its link, unless that link is declared.
pub trait MaySee<X: ?Sized, const LINK_IS_DECLARED: bool> {}

impl<T, X: ?Sized> MaySee<X, true> for T {}

impl<T, X: ?Sized> MaySee<X, false> for T where (): Sees<X, T> {}

/// An `Option` whose content has yet to be looked up.
pub struct OptionOf<X>(PhantomData<X>);

/// A sight, as the type that passed the question on takes it.
pub trait Relayed {
    type Sight;
}

impl<V: Vertex> Relayed for V {
    type Sight = V::Unlisted;
}

impl<X> Relayed for OptionOf<X> {
    type Sight = Self;
}

/// [`Sees`], through any `Option`s.
pub trait Finds<X: ?Sized> {
    /// Its vertex as an end of a conversion.
    type Vertex: Vertex;
    /// Its vertex as an operand, where an `Option` also takes a plain value.
    type AsOperand: Vertex;
}

impl<T: Sees<X, Sight = Sight>, X: ?Sized, Sight: Complete<T>> Finds<X> for T {
    type Vertex = Sight::Vertex;
    type AsOperand = Sight::AsOperand;
}

/// Makes a vertex of what [`Sees`] gives. It is a second step so that the walks up a hierarchy, for
/// an `Option` and for its content, do not nest.
#[diagnostic::on_unimplemented(
    message = "an operand of `{Viewer}` is an alias for an `Option` of a foreign type",
    label = "the derive cannot name what is inside it",
    note = "write the `Option<..>` out"
)]
pub trait Complete<Viewer> {
    type Vertex: Vertex;
    type AsOperand: Vertex;
}

impl<V: Vertex, Viewer> Complete<Viewer> for V {
    type Vertex = V;
    type AsOperand = V;
}

impl<X, Viewer: Finds<X>> Complete<Viewer> for OptionOf<X> {
    type Vertex = Optional<Viewer::Vertex, False>;
    type AsOperand = Optional<Viewer::AsOperand, True>;
}

/// A type that sees the foreign operands of another, or an `Option` of one.
pub trait Relays {}

impl<T: Relays> Relays for Option<T> {}
