//! The trails of the search for a chain: one layer after another, from either end.
//!
//! A layer holds the trails that reach a type for the first time. Two for each type are enough to
//! show a tie, and dropping the rest keeps the search polynomial.

use core::marker::PhantomData;

use crate::branches::{Gather, IfCandidates, IfRoute, IfVertex, Keep, KeepAll};
use crate::graph::binding::{Fit, Moved, Owned, Takes};
use crate::graph::entry::Lists;
use crate::graph::operand::Operand;
use crate::graph::operator::{Operator, SameOperator};
use crate::graph::operators::Operators;
use crate::graph::optional::{Mapped, Optional};
use crate::graph::step::{Rise, Same, Step};
use crate::graph::vertex::{Equal, Vertex};
use crate::logic::boolean::{And, False, If, IfAny, Not, Or};
use crate::logic::functions;
use crate::resolve::candidate::{Arriving, Candidate, Nobody, Reached, Rerouted, Trail};
use crate::resolve::candidates::{Candidates, IsEmpty, LazyCandidates, One, Select, Selector};
use crate::resolve::gather::{Lineage, Own};
use crate::resolve::outcome::Missing;
use crate::resolve::request::Mode;
use crate::resolve::route::{Leg, Rewrite, Route, Then, Through};

/// The trail `T`, whose last operator is `C`'s, as a member of a set.
type Along<C, T> = Rerouted<C, <T as Trail>::At, Moved, Missing, T>;

/// The layer that has gone nowhere yet.
pub type Start<At, F> = One<Along<Nobody, Reached<At, F>>>;

pub type TrailOf<C> = <C as Candidate>::Trail;
pub type At<C> = <TrailOf<C> as Trail>::At;

/// The layer after `Layer`, where `Direction` gives each trail's sequels.
pub type NextLayer<Layer, Visited, Direction> =
    Thinned<Select<Select<Layer, Direction>, New<Visited>>>;

type Thinned<Arrivals> = Select<Arrivals, FirstOrLast<Arrivals>>;

/// The trails of `Set` that end where `C` does.
type Beside<Set, C> = Select<Set, EndingAt<At<C>>>;

/// Within a layer, a trail is known by its last operator and the trail before that.
type SameTrail<A, B> = And<
    SameOperator<<A as Candidate>::Operator, <B as Candidate>::Operator>,
    And<
        Equal<<TrailOf<A> as Trail>::Previous, <TrailOf<B> as Trail>::Previous>,
        If<IsSecond<A>, IsSecond<B>, Not<IsSecond<B>>>,
    >,
>;

type IsSecond<C> = <TrailOf<C> as Trail>::IsSecond;

/// `C`, marked as the first or the second to arrive.
type Numbered<C, Second> = Along<
    C,
    Reached<At<C>, Owned, <TrailOf<C> as Trail>::Previous, Second, <TrailOf<C> as Trail>::Extend>,
>;

functions! {
    /// Onward from the source, by the `to` operators of a type and of its bases.
    Forward<M: Mode>: Selector<C: Candidate> = Lineage<Content<At<C>>, Onward<M, TrailOf<C>>>;
    /// Back from the target, by a type's `from` operators.
    Backward<M: Mode>: Selector<C: Candidate> = Own<Content<At<C>>, Back<M, TrailOf<C>>>;

    EndingAt<V: Vertex>: Selector<C: Candidate> = Keep<Equal<At<C>, V>, C>;
    New<Visited: Candidates>: Selector<C: Candidate> = Keep<IsEmpty<Beside<Visited, C>>, C>;

    FirstOrLast<Arrivals: Candidates>: Selector<C: Candidate> = IfCandidates<
        Arrivals::IsSingle,
        One<Numbered<C, False>>,
        KeepAll<Not<Arrivals::IsSingle>, AmongSeveral<Arrivals, C>>,
    >;

    AmongSeveral<Arrivals: Candidates, C: Candidate>: LazyCandidates = Keep<
        Or<IsFirst<Arrivals, C>, SameTrail<C, <Beside<Arrivals, C> as Candidates>::Last>>,
        Numbered<C, Not<IsFirst<Arrivals, C>>>,
    >;
}

type IsFirst<Arrivals, C> = SameTrail<C, <Beside<Arrivals, C> as Candidates>::First>;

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

type FitOf<O, F> = <<O as Operator>::Takes as Takes>::Fit<F>;

type Content<V> = <V as Vertex>::Content;

/// The trail is at an `Option`, so the operators of its content are lifted.
type IsLifted<T> = <<T as Trail>::At as Vertex>::IsOptional;

/// The `Option` at this vertex is an operand, and not an end of the query.
pub type IsOperand<V> = <Rise<Content<V>, V> as Step>::Exists;

/// Defines the gathering of a trail's sequels, by the `chain` operators in `$list`.
macro_rules! sequels {
    ($($name:ident: $list:ident, held as $form:ty, by $joined:ident;)*) => {$(
        pub struct $name<M, T>(PhantomData<(M, T)>);

        impl<M: Mode, T: Trail> Gather for $name<M, T> {
            type Operators<L: Lists> = <L::$list as Operators>::Chains;
            type Of<O: Operator, Climb: Step> = Keep<
                And<Or<O::Implicit, M::IsExplicit>, <FitOf<O, $form> as Fit>::Viable>,
                Along<
                    Arriving<O, Same, Same, Owned>,
                    Reached<
                        IfVertex<IsLifted<T>, Optional<Far<O>, IsOperand<T::At>>, Far<O>>,
                        Owned,
                        T::At,
                        T::IsSecond,
                        $joined<Longer<T, Through<FitOf<O, $form>, Climb, O, Same>>, Stop<T, <O::Operand as Operand>::Type>>,
                    >,
                >,
            >;
        }
    )*};
}

type Far<O> = <<O as Operator>::Far as Vertex>::Unlisted;
type Stop<T, Operand> = IfAny<IsLifted<T>, Option<Operand>, Operand>;

/// The route of the trail `T` and then `R`.
type Longer<T, R> = <<T as Trail>::Extend as Rewrite>::Of<Leg<IfRoute<IsLifted<T>, Mapped<R>, R>>>;

sequels! {
    Onward: Outgoing, held as T::Form, by ComesAfter;
    Back: Incoming, held as Owned, by ComesBefore;
}
