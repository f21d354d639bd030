//! Making a trail longer by one operator that is marked `chain`.

use core::marker::PhantomData;

use super::layers::{Trail, Trailing};
use super::leeway::Leeway;
use super::visited::{Has, Visited};
use crate::branches::{Gather, IfLayer, IfRoute, IfVertex, Keep};
use crate::graph::binding::{Form, Owned};
use crate::graph::entry::Lists;
use crate::graph::operand::Operand;
use crate::graph::operator::Operator;
use crate::graph::operators::Operators;
use crate::graph::optional::{Mapped, Optional};
use crate::graph::step::{Rise, Same, Step};
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, AndThen, Bool, IfAny, LazyBool, Or, True};
use crate::logic::functions;
use crate::resolve::candidate::{Binds, Candidate, Leaving, OperatorOf};
use crate::resolve::candidates::{Candidates, IsEmpty};
use crate::resolve::gather::{Lineage, Own};
use crate::resolve::request::Mode;
use crate::resolve::route::{Leg, Rewrite, Route, Then, Through};

/// The end of the query from which trails grow.
pub trait Direction {
    /// The marked operators that lead on from `At`, where the value is held as `F`.
    type Marked<At: Vertex, F: Form>: Candidates;
    /// See [`Leeway`].
    type Lifts: Bool;
    /// Joins a route onto a trail that has the route `R`, and ends at the type `Stop`.
    type Extend<R: Route, Stop>: Rewrite;
}

/// Each row is a direction: the list that it reads, whose lists those are, and its rewrite.
macro_rules! directions {
    ($($(#[$doc:meta])* $name:ident: $list:ident of $whose:ident, by $joined:ident;)*) => {$(
        $(#[$doc])*
        pub struct $name<M, F = Owned>(PhantomData<(M, F)>);

        impl<M: Leeway> Direction for $name<M> {
            type Marked<At: Vertex, F: Form> = $whose<At, $name<M::Mode, F>>;
            type Lifts = M::Lifts;
            type Extend<R: Route, Stop> = $joined<R, Stop>;
        }

        impl<M: Mode, F: Form> Gather for $name<M, F> {
            type Operators<L: Lists> = <L::$list as Operators>::Chains;
            type Of<O: Operator, Climb: Step> = Keep<
                And<Or<O::Implicit, M::IsExplicit>, Binds<Leaving<O, Climb, Same, F>>>,
                Leaving<O, Climb, Same, F>,
            >;
        }
    )*};
}

directions! {
    /// Onward from the source, by the `to` operators of a type and of its bases.
    Forward: Outgoing of Lineage, by ComesAfter;
    /// Back from the target, by a type's `from` operators.
    Backward: Incoming of Own, by ComesBefore;
}

pub type LeadsNowhere<D, At, F> = IsEmpty<<D as Direction>::Marked<At, F>>;

/// The trails that go on from the one with these parts, and do not end in `Seen`.
pub type Sequels<D, At, F, Extend, Seen> =
    <<D as Direction>::Marked<Holder<D, At>, F> as Candidates>::Trails<Sequel<D, At, Extend, Seen>>;

/// The vertex whose operators lead on from `At`. An `Option` itself has none.
type Holder<D, At> = IfVertex<<D as Direction>::Lifts, <At as Vertex>::Content, At>;

/// A trail is at an `Option`, so the operators of its content are lifted.
type IsLifted<At> = <At as Vertex>::IsOptional;

/// This vertex is an `Option` that is an operand, and not an end of the query.
pub type IsOperand<V> = AndThen<IsLifted<V>, TakesItsContent<V>>;

type Far<C> = <<OperatorOf<C> as Operator>::Far as Vertex>::Unlisted;
type FarType<C> = <<OperatorOf<C> as Operator>::Operand as Operand>::Type;
type Call<C> = Through<<C as Candidate>::Fit, <C as Candidate>::Before, OperatorOf<C>, Same>;

/// The vertex that `C` leads to from `At`, the type there, and the leg that gets there.
type Arrival<At, C> = IfVertex<IsLifted<At>, Optional<Far<C>, IsOperand<At>>, Far<C>>;
type Stop<At, C> = IfAny<IsLifted<At>, Option<FarType<C>>, FarType<C>>;
type LegOf<At, C> = Leg<IfRoute<IsLifted<At>, Mapped<Call<C>>, Call<C>>>;

type UnlessSeen<Seen, At, Extend> = IfLayer<Has<Seen, At>, (), Trail<At, Owned, True, Extend>>;

functions! {
    TakesItsContent<V: Vertex>: LazyBool = <Rise<V::Innermost, V> as Step>::Exists;

    Sequel<D: Direction, At: Vertex, Extend: Rewrite, Seen: Visited>: Trailing<C: Candidate> =
        UnlessSeen<Seen, Arrival<At, C>, D::Extend<Extend::Of<LegOf<At, C>>, Stop<At, C>>>;
}

/// Puts a route after `Earlier`, which leads to the type `Stop`.
pub struct ComesAfter<Earlier, Stop>(PhantomData<(Earlier, Stop)>);

impl<Earlier: Route, Stop> Rewrite for ComesAfter<Earlier, Stop> {
    type Of<R: Route> = Then<Earlier, Stop, R>;
}

/// Puts a route before `Later`, which starts from the type `Stop`.
pub struct ComesBefore<Later, Stop>(PhantomData<(Later, Stop)>);

impl<Later: Route, Stop> Rewrite for ComesBefore<Later, Stop> {
    type Of<R: Route> = Then<R, Stop, Later>;
}
