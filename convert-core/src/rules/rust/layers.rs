//! The layers of the search for a chain.
//!
//! A trail is the part of a chain that has been followed from one end of the query. A layer holds
//! the trails of one length that reach a vertex for the first time. Two for each vertex are enough
//! to show a tie, and dropping the rest keeps the search polynomial.
//!
//! A trail holds its whole route, and the solver walks all of a type to pick an impl for it. So
//! each function here takes the trail apart once, and passes on only the parts.

use core::marker::PhantomData;

use super::leeway::Leeway;
use super::middle::Joining;
use super::sequels::{Direction, Sequels};
use super::visited::{Has, Visited, With};
use crate::branches::IfLayer;
use crate::graph::binding::Form;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Bool, False};
use crate::logic::facts;
use crate::resolve::candidate::Candidate;
use crate::resolve::candidates::{Candidates, Join};
use crate::resolve::request::Ask;
use crate::resolve::route::{AsItIs, Rewrite};

/// A set of trails: `()`, a [`Trail`], or a pair of sets that are not empty.
pub trait Layer {
    type IsEmpty: Bool;
    type Join<Other: Layer>: Layer;
    type Follow<Earlier: Layer>: Layer;

    /// The trails that are one operator longer, and do not end in `Seen`.
    type Longer<D: Direction, Seen: Visited>: Layer;
    /// `Seen`, and the ends of these trails.
    type Visit<Seen: Visited>: Visited;

    /// The first and the last trail to each vertex.
    type Thinned: Layer;
    /// The same, between trails that end in `Earlier` and trails that end in `Later`.
    type Between<Earlier: Visited, Later: Visited>: Layer;

    /// The chains that join these trails from the source to those of `Back`, from the target.
    type Meet<M: Leeway, Back: Layer>: Candidates;
    /// The same for trails from the target, and the one from the source that has these parts.
    type MetBy<M: Leeway, From: Vertex, Held: Form, Front: Rewrite>: Candidates;
}

/// Makes trails of a candidate.
pub trait Trailing {
    type Of<C: Candidate>: Layer;
}

/// The layer that has gone nowhere yet.
pub type Start<At, F> = Trail<At, F, False, AsItIs>;

/// The layer after `L`, on a side that has reached `Seen`.
pub type NextLayer<L, D, Seen> = <<L as Layer>::Longer<D, Seen> as Layer>::Thinned;

pub type Merged<Left, Right> = <Left as Layer>::Join<Right>;

impl Layer for () {
    facts!(IsEmpty;);
    type Join<Other: Layer> = Other;
    type Follow<Earlier: Layer> = Earlier;
    type Longer<D: Direction, Seen: Visited> = ();
    type Visit<Seen: Visited> = Seen;
    type Thinned = ();
    type Between<Earlier: Visited, Later: Visited> = ();
    type Meet<M: Leeway, Back: Layer> = ();
    type MetBy<M: Leeway, From: Vertex, Held: Form, Front: Rewrite> = ();
}

/// A trail that ends at `At`, where the value is held as `F`. `HasMoved` is whether it has any
/// operator, and `Extend` joins a route onto its end.
pub struct Trail<At, F, HasMoved, Extend>(PhantomData<(At, F, HasMoved, Extend)>);

impl<At: Vertex, F: Form, HasMoved: Bool, Extend: Rewrite> Layer
    for Trail<At, F, HasMoved, Extend>
{
    facts!(; IsEmpty);
    type Join<Other: Layer> = Other::Follow<Self>;
    type Follow<Earlier: Layer> = (Earlier, Self);

    type Longer<D: Direction, Seen: Visited> = Sequels<D, At, F, Extend, Seen>;
    type Visit<Seen: Visited> = With<Seen, At>;

    type Thinned = Self;
    type Between<Earlier: Visited, Later: Visited> =
        IfLayer<And<Has<Earlier, At>, Has<Later, At>>, (), Self>;

    type Meet<M: Leeway, Back: Layer> = Back::MetBy<M, At, F, Extend>;
    type MetBy<M: Leeway, From: Vertex, Held: Form, Front: Rewrite> =
        Joining<M, Ask<From, Held, At>, HasMoved, Front, Extend>;
}

impl<Left: Layer, Right: Layer> Layer for (Left, Right) {
    facts!(; IsEmpty);
    type Join<Other: Layer> = Other::Follow<Self>;
    type Follow<Earlier: Layer> = (Earlier, Self);

    type Longer<D: Direction, Seen: Visited> =
        Merged<Left::Longer<D, Seen>, Right::Longer<D, Seen>>;
    type Visit<Seen: Visited> = (Left::Visit<Seen>, Right::Visit<()>);

    type Thinned = Self::Between<(), ()>;
    type Between<Earlier: Visited, Later: Visited> = Merged<
        Left::Between<Earlier, (Right::Visit<()>, Later)>,
        Right::Between<(Left::Visit<()>, Earlier), Later>,
    >;

    type Meet<M: Leeway, Back: Layer> = Join<Left::Meet<M, Back>, Right::Meet<M, Back>>;
    type MetBy<M: Leeway, From: Vertex, Held: Form, Front: Rewrite> =
        Join<Left::MetBy<M, From, Held, Front>, Right::MetBy<M, From, Held, Front>>;
}
