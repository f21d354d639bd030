//! Collecting the operators that could serve a query.
//!
//! Only `to` operators are taken from the source's side and only `from` operators from the
//! target's. Any other could apply only between types that a standard conversion already joins.

use core::marker::PhantomData;

use super::{Join, Query, Selector, Use};
use crate::graph::{
    Ancestry, Between, Declared, Gather, Operator, Operators, Rise, Same, Step, Vertex,
};
use crate::logic::functions;

/// Which steps may join an operator to the ends of a query.
pub trait Reach {
    type Of<A: Vertex, B: Vertex>: Step;
}

functions! {
    Rising: Reach<A: Vertex, B: Vertex> = Rise<A, B>;
    EitherWay: Reach<A: Vertex, B: Vertex> = Between<A, B>;
}

pub struct FromSource<Q, R, S>(PhantomData<(Q, R, S)>);

impl<Q: Query, R: Reach, S: Selector> Gather for FromSource<Q, R, S> {
    type Operators<T: Declared> = T::Outgoing;
    type Of<O: Operator, Climb: Step> = S::Of<Use<O, Climb, R::Of<O::Far, Q::Target>, Q::Form>>;
}

pub struct FromTarget<Q, R, S>(PhantomData<(Q, R, S)>);

impl<Q: Query, R: Reach, S: Selector> Gather for FromTarget<Q, R, S> {
    type Operators<T: Declared> = T::Incoming;
    type Of<O: Operator, Climb: Step> =
        S::Of<Use<O, R::Of<Q::Source, O::Far>, Climb::Reverse, Q::Form>>;
}

type Own<T, G> = <<G as Gather>::Operators<T> as Operators>::Gather<G, Same>;
type Inherited<T, G> = <<T as Declared>::Ancestry as Ancestry>::Gather<G>;

/// What `G` gathers from the declared type `T` and from its bases.
pub type Lineage<T, G> = Join<Own<T, G>, Inherited<T, G>>;

type SourceClass<Q> = <<Q as Query>::Source as Vertex>::Holder;
type TargetClass<Q> = <<Q as Query>::Target as Vertex>::Holder;

/// The `to` operators of the source and of its bases that `S` selects.
pub type OfSource<Q, R, S> = Lineage<SourceClass<Q>, FromSource<Q, R, S>>;

/// The target's own `from` operators that `S` selects.
pub type OfTarget<Q, R, S> = Own<TargetClass<Q>, FromTarget<Q, R, S>>;

/// The `from` operators of the target and of its bases that `S` selects.
pub type OfTargetAndBases<Q, R, S> = Lineage<TargetClass<Q>, FromTarget<Q, R, S>>;
