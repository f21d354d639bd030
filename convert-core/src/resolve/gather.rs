//! Collecting the operators that could serve a query.
//!
//! Only `to` operators are taken from the source's side and only `from` operators from the
//! target's. Any other could apply only between types that a standard conversion already joins.

use core::marker::PhantomData;

use super::candidate::{Arriving, Leaving};
use super::candidates::{Join, Selector};
use super::request::Query;
use crate::branches::Gather;
use crate::graph::binding::Form;
use crate::graph::entry::Lists;
use crate::graph::operator::Operator;
use crate::graph::step::{Between, OfStep, Rise, Step};
use crate::graph::vertex::Vertex;
use crate::logic::functions;

/// Which steps may join an operator to the ends of a query.
pub trait Reach {
    type Of<A: Vertex, B: Vertex>: Step;
}

functions! {
    Rising: Reach<A: Vertex, B: Vertex> = Rise<A, B>;
    EitherWay: Reach<A: Vertex, B: Vertex> = Between<A, B>;

    ThenStep<O: Operator, Climb: Step, F: Form, S: Selector>: OfStep<After: Step> =
        S::Of<Leaving<O, Climb, After, F>>;
    AfterStep<O: Operator, Climb: Step, F: Form, S: Selector>: OfStep<Before: Step> =
        S::Of<Arriving<O, Before, Climb::Reverse, F>>;
}

/// Gathers the `to` operators from which a step leads to `End`.
pub struct Toward<End, F, R, S>(PhantomData<(End, F, R, S)>);

impl<End: Vertex, F: Form, R: Reach, S: Selector> Gather for Toward<End, F, R, S> {
    type Operators<L: Lists> = End::AmongOutgoing<L::Outgoing>;
    type Of<O: Operator, Climb: Step> =
        <R::Of<O::Far, End> as Step>::Unless<ThenStep<O, Climb, F, S>>;
}

/// Gathers the `from` operators to which a step leads from `End`.
pub struct AwayFrom<End, F, R, S>(PhantomData<(End, F, R, S)>);

impl<End: Vertex, F: Form, R: Reach, S: Selector> Gather for AwayFrom<End, F, R, S> {
    type Operators<L: Lists> = End::AmongIncoming<L::Incoming>;
    type Of<O: Operator, Climb: Step> =
        <R::Of<End, O::Far> as Step>::Unless<AfterStep<O, Climb, F, S>>;
}

/// Gathers all `to` operators, whether or not a step leads on to `End`.
pub struct AllToward<End, F, R, S>(PhantomData<(End, F, R, S)>);

impl<End: Vertex, F: Form, R: Reach, S: Selector> Gather for AllToward<End, F, R, S> {
    type Operators<L: Lists> = L::Outgoing;
    type Of<O: Operator, Climb: Step> = S::Of<Leaving<O, Climb, R::Of<O::Far, End>, F>>;
}

/// Gathers all `from` operators, whether or not a step leads to them from `End`.
pub struct AllAwayFrom<End, F, R, S>(PhantomData<(End, F, R, S)>);

impl<End: Vertex, F: Form, R: Reach, S: Selector> Gather for AllAwayFrom<End, F, R, S> {
    type Operators<L: Lists> = L::Incoming;
    type Of<O: Operator, Climb: Step> = S::Of<Arriving<O, R::Of<End, O::Far>, Climb::Reverse, F>>;
}

/// What `G` gathers from the vertex `V`.
pub type Own<V, G> = <V as Vertex>::Own<G>;

/// What `G` gathers from `V` and from its bases.
pub type Lineage<V, G> = Join<Own<V, G>, <V as Vertex>::Inherited<G>>;

type Source<Q> = <Q as Query>::Source;
type Target<Q> = <Q as Query>::Target;
type Held<Q> = <Q as Query>::Form;

/// The `to` operators of the source and of its bases that `S` selects.
pub type OfSource<Q, R, S> = Lineage<Source<Q>, Toward<Target<Q>, Held<Q>, R, S>>;

/// The target's own `from` operators that `S` selects.
pub type OfTarget<Q, R, S> = Own<Target<Q>, AwayFrom<Source<Q>, Held<Q>, R, S>>;

/// The `from` operators of the target and of its bases that `S` selects.
pub type OfTargetAndBases<Q, R, S> = Lineage<Target<Q>, AwayFrom<Source<Q>, Held<Q>, R, S>>;

/// [`OfSource`], with the operators that no step joins to the query.
pub type AllOfSource<Q, R, S> = Lineage<Source<Q>, AllToward<Target<Q>, Held<Q>, R, S>>;

/// [`OfTarget`], with the operators that no step joins to the query.
pub type AllOfTarget<Q, R, S> = Own<Target<Q>, AllAwayFrom<Source<Q>, Held<Q>, R, S>>;

/// [`OfTargetAndBases`], with the operators that no step joins to the query.
#[cfg(feature = "alloc")]
pub type AllOfTargetAndBases<Q, R, S> = Lineage<Target<Q>, AllAwayFrom<Source<Q>, Held<Q>, R, S>>;
