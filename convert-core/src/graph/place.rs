//! Places in a list of operators.

use core::marker::PhantomData;

use super::node::Declared;
use super::operators::Operators;
use super::step::Step;
use super::vertex::Vertex;
use crate::branches::{Follows, Gather, IfLead};
use crate::logic::boolean::Bool;

/// Some operators of a tree, by their positions.
pub trait Place {
    type In<List: Operators>: Operators;
}

/// The whole tree.
pub struct Everywhere;

// Generated code spells these out, since the compiler takes longer over a path.
type Nowhere = ();
type OnLeft<Then> = *const Then;
type OnRight<Then> = *mut Then;

impl Place for Everywhere {
    type In<List: Operators> = List;
}

impl Place for Nowhere {
    type In<List: Operators> = ();
}

impl<Then: Place> Place for OnLeft<Then> {
    type In<List: Operators> = Then::In<List::Left>;
}

impl<Then: Place> Place for OnRight<Then> {
    type In<List: Operators> = Then::In<List::Right>;
}

impl<First: Place, Second: Place> Place for (First, Second) {
    type In<List: Operators> = (First::In<List>, Second::In<List>);
}

/// The place `P` of a foreign type, where each operator has that very type for its operand. So none
/// needs to be looked up to find the lead.
pub struct OwnPlace<P = Everywhere>(PhantomData<P>);

impl<P: Place> Place for OwnPlace<P> {
    type In<List: Operators> = NamingIt<P::In<List>>;
}

/// The operators at such a place. They meet only that type, or an `Option` of it.
pub struct NamingIt<List>(PhantomData<List>);

impl<List: Operators> Operators for NamingIt<List> {
    type Gather<G: Gather, Climb: Step> = List::Gather<G, Climb>;
    type Lead<End: Vertex> = IfLead<End::IsForeign, List::AllExact, ()>;
    type AllExact = List::AllExact;
    type Meets<End: Vertex, IsCast: Bool> = List::Meets<End, IsCast>;
    type Follow<F: Follows> = List::Follow<F>;
    type Left = List::Left;
    type Right = List::Right;
    type Near<T: Declared> = List::Near<T>;
    type Chains = List::Chains;
}
