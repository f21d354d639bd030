//! The routes of a cast that would call two operators through a foreign type.
//!
//! Such a route competes with every other route of two calls. Foreign types have no keys, so the
//! resolver can only list them, for `plan::two_routes` to compare.

use super::candidates::IsStandard;
use super::two_calls::TemporaryFit;
use super::{Direct, OneCall};
use crate::branches::{Keep, KeepAll};
use crate::graph::binding::Fit;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Not, Or};
use crate::logic::functions;
use crate::resolve::candidate::{Binds, Candidate, IsImplicit};
use crate::resolve::candidates::{IsEmpty, LazyCandidates, Selector};
use crate::resolve::gather::{AllOfSource, AllOfTarget, Rising};
use crate::resolve::request::Query;

/// [over.match.ctor]: the constructors that take a foreign type, if the cast needs two calls.
pub type ForeignConstructors<Q> =
    KeepAll<And<Not<IsStandard<Direct<Q>>>, IsEmpty<OneCall<Q>>>, TakingForeign<Q>>;

/// [over.match.copy]: the implicit conversion functions that return a foreign type.
pub type ForeignFunctions<Q> = AllOfSource<Q, Rising, ReturnsForeign>;

pub type MayCallThroughForeign<Q> =
    Not<Or<IsEmpty<ForeignConstructors<Q>>, IsEmpty<ForeignFunctions<Q>>>>;

type IsForeign<V> = <<V as Vertex>::Innermost as Vertex>::IsForeign;

functions! {
    TakingForeign<Q: Query>: LazyCandidates = AllOfTarget<Q, Rising, TakesForeign>;

    TakesForeign: Selector<C: Candidate> = Keep<And<IsForeign<C::From>, <TemporaryFit<C> as Fit>::Viable>, C>;
    ReturnsForeign: Selector<C: Candidate> = Keep<And<IsForeign<C::To>, And<IsImplicit<C>, Binds<C>>>, C>;
}
