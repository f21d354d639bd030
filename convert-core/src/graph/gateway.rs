//! The container at the far end of a type's `chain` operators.

use super::operand::Operand;
use super::vertex::Vertex;
use crate::logic::boolean::{False, True};

/// The operand of a type's `chain` operators in one direction, if it is a container or leads on to
/// further operators. The derive moves the impl out of `SLOT` 0 where the type names another
/// container too, since the two could not be told apart.
pub trait Gateway<Outgoing, const SLOT: u16 = 0> {
    type Operand: Operand;
}

/// The foreign type at the end of those operands.
pub trait FarEnd<Outgoing> {
    type Type;
}

impl<T: Gateway<Outgoing, Operand = X>, Outgoing, X: Operand, IsForeign> FarEnd<Outgoing> for T
where
    X::Vertex: Vertex<IsForeign = IsForeign>,
    IsForeign: Beyond<X::Type, Outgoing>,
{
    type Type = IsForeign::Type;
}

/// The far end, from the operand `T` on. `Self` is whether that is foreign.
pub trait Beyond<T, Outgoing> {
    type Type;
}

impl<T, Outgoing> Beyond<T, Outgoing> for True {
    type Type = T;
}

impl<T: FarEnd<Outgoing>, Outgoing> Beyond<T, Outgoing> for False {
    type Type = T::Type;
}
