//! Calling an [undisputed](super::undisputed) operator without a verdict.
//!
//! Where that operator's body is safe and takes the source as it is, the verdict is a foregone
//! conclusion, and to build and run it would cost the trait solver twice as much as all before.

use core::marker::PhantomData;

use super::ends::{Ends, Pair};
use crate::apply::leader::RunsDirectly;
use crate::diagnostics::refusal::{Converting, Fits};
use crate::diagnostics::words::AConversion;
use crate::graph::entry::Seen;
use crate::graph::vertex::{Contained, Vertex};
use crate::resolve::request::RuleSet;
use crate::rules::Rust;

/// A way, and the lookup that finds its [`Ends`].
pub trait HasLookup {
    type Lookup;
}

/// The lookup of a way that has no operator at its ends.
pub struct OutsideTheGraph;

impl<S, T> Ends<S, T> for OutsideTheGraph {
    type Pair = Pair<S, T, Seen<Contained>, Contained>;
}

/// Stands for the operator that leads. An error prints this, where the operator would fill lines.
pub struct TheOperator<Way = AConversion, Rules = Rust>(PhantomData<(Way, Rules)>);

impl<S, T, Kind, Way, Rules> Converting<S, T, Kind> for TheOperator<Way, Rules>
where
    Self: Fits<S, T, Kind>,
{
    type Code = <Self as Fits<S, T, Kind>>::Code;
}

#[diagnostic::do_not_recommend]
impl<S, T, Kind, Way, Rules, Source: Vertex, F, Lent, Target: Vertex, Leader> Fits<S, T, Kind>
    for TheOperator<Way, Rules>
where
    Way: HasLookup<Lookup: Ends<S, T, Pair = Pair<S, T, Seen<Source, F, Lent>, Target>>>,
    Rules: RuleSet<Lead<Source, Target> = Leader>,
    Leader: RunsDirectly<S, T>,
{
    type Code = Leader::Code;
}
