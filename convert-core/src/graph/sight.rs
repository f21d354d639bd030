//! What a type sees: all declared types, and the foreign operands of its own and of its bases.

use core::marker::PhantomData;

use super::{AsRoot, Entry, Itself, Node, OptionalEntry};

/// The type `X`, as this type sees it: a declared type, or an operand in `Direction` of its own or
/// of a base. A derived type passes the question to its base; `Asker` is who was asked first.
#[diagnostic::on_unimplemented(
    message = "`{X}` is not in the conversion graph",
    label = "the derive cannot ask about a type with a bounded parameter, and took this one to derive `Convert`",
    note = "add `foreign` to its operator"
)]
pub trait Sees<X: ?Sized, Direction, Asker = Self, const SLOT: u16 = 0> {
    /// An [`Entry`], or an [`OptionOf`].
    type Entry;
}

/// The slot of [`Sees`] that numbers the declared operands of a type.
pub const SPELLINGS: u16 = 1;

// The three bounds on `X` say the same. Each is the one that some coherence check can refute,
// because it names a local type: in the root's crate, in a derived type's, and in this one.
#[diagnostic::do_not_recommend]
impl<T, X, D, Asker> Sees<X, D, Asker> for T
where
    X: Node<(), Itself> + Node<T, Itself> + Node<Asker, Itself>,
    T: Node<(), AsRoot>,
{
    type Entry = <X as Node<(), Itself>>::Entry;
}

impl<T: Node<(), AsRoot>, X, D, Asker> Sees<Option<X>, D, Asker> for T {
    type Entry = OptionOf<X>;
}

/// An `Option` whose content has yet to be looked up.
pub struct OptionOf<X>(PhantomData<X>);

/// [`Sees`], through any `Option`s.
pub trait Finds<X: ?Sized, Direction> {
    type Entry: Entry;
}

impl<T, X: ?Sized, D, Sighted> Finds<X, D> for T
where
    T: Sees<X, D, Entry = Sighted>,
    Sighted: Complete<T, D>,
{
    type Entry = Sighted::Entry;
}

/// Makes an entry of what [`Sees`] gives. It is a second step so that the walks up a hierarchy, for
/// an `Option` and for its content, do not nest.
#[diagnostic::on_unimplemented(
    message = "an operand of `{Viewer}` is an alias for an `Option` of a foreign type",
    label = "the derive cannot name what is inside it",
    note = "write the `Option<..>` out"
)]
pub trait Complete<Viewer, Direction> {
    type Entry: Entry;
}

impl<E: Entry, Viewer, D> Complete<Viewer, D> for E {
    type Entry = E;
}

impl<X, Viewer: Finds<X, D>, D> Complete<Viewer, D> for OptionOf<X> {
    type Entry = OptionalEntry<Viewer::Entry>;
}
