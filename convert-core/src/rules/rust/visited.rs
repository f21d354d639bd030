//! The vertices that one side of the search for a chain has reached.

use core::marker::PhantomData;

use crate::graph::vertex::{self, Equal, Vertex};
use crate::logic::boolean::{AndThen, Bool, False, LazyBool, Or};
use crate::logic::functions;
use crate::logic::key::{Digit, Same};

/// A set of vertices: `()`, a [`Visit`], or a pair of sets.
pub trait Visited {
    /// Whether it holds `V`, whose [`Initial`] is `First`.
    type Has<First: Digit, V: Vertex>: Bool;
}

/// The first digit of a vertex's key. Most vertices differ in it, which saves comparing them.
type Initial<V> = vertex::Initial<<V as Vertex>::Core>;

pub type Has<Set, V> = <Set as Visited>::Has<Initial<V>, V>;
pub type With<Set, V> = Visit<Initial<V>, V, Set>;

/// The vertex `At`, whose [`Initial`] is `Own`, and those of `Rest`.
pub struct Visit<Own, At, Rest>(PhantomData<(Own, At, Rest)>);

impl Visited for () {
    type Has<First: Digit, V: Vertex> = False;
}

impl<Own: Digit, At: Vertex, Rest: Visited> Visited for Visit<Own, At, Rest> {
    type Has<First: Digit, V: Vertex> =
        Or<AndThen<Same<Own, First>, AreEqual<At, V>>, Rest::Has<First, V>>;
}

impl<Left: Visited, Right: Visited> Visited for (Left, Right) {
    type Has<First: Digit, V: Vertex> = Or<Left::Has<First, V>, Right::Has<First, V>>;
}

functions! {
    AreEqual<A: Vertex, B: Vertex>: LazyBool = Equal<A, B>;
}
