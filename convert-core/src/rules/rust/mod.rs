//! The default rules: those of C#, adapted to Rust's numbers, text and containers.
//!
//! 1. An implicit step never loses precision.
//! 2. In a cast, any number steps to any number around an operator. See [`tiers`].
//! 3. Text and slices have standard steps.
//! 4. An operator from a field base to its derived type is used, since that downcast cannot run.
//! 5. Where nothing else applies, `chain` operators are followed. See [`search`].

pub mod layers;
pub mod leeway;
mod line;
mod middle;
pub mod search;
mod sequels;
pub mod tiers;
mod visited;

use self::line::Outset;
use self::search::{BegunIfMarked, Concluded};
use self::tiers::{ByTier, Tier};
use super::Rust;
use super::csharp::{
    ApplicableInCast, Direct, HasChar, IsStandardCast, MostSpecificImplicit, Related, StandardCast,
};
use crate::branches::{IfLazyOutcome, IfOutcome, Keep};
use crate::diagnostics::words::{explicit, implicit};
use crate::graph::lead::LeadBetween;
use crate::graph::obstacle::Obstacle;
use crate::graph::step::{Rise, Step};
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Bool, False, LazyBool, Not, Or, OrElse, True};
use crate::logic::comparison::Rung;
use crate::logic::functions;
use crate::resolve::candidate::{Binds, Candidate, IsImplicit, IsOutgoing};
use crate::resolve::candidates::{IsEmpty, Ranked, Select, Selector};
use crate::resolve::outcome::{Found, LazyOutcome};
use crate::resolve::request::{Pass, Query, RuleSet};
use crate::resolve::route::{Keeps, Standard};

#[diagnostic::do_not_recommend]
impl RuleSet for Rust {
    const NAME: &'static str = "Rust";

    type Lead<Source: Vertex, Target: Vertex> = LeadBetween<Source, Target>;
    type SecondPass = Chains;
    type ThirdPass = LiftedChains;
    type CastsFollowConvert = True;
    type ConvertsContainers = True;
    type InBounds = Self;
}

impl Pass for Rust {
    type Implicit<Q: Query> = IfOutcome<
        Keeps<Rise<Q::Source, Q::Target>>,
        Found<Standard<Q::Form, Rise<Q::Source, Q::Target>>>,
        MostSpecificImplicit<Q, AppliesLosslessly, ByTier>,
    >;

    type Explicit<Q: Query> = IfOutcome<<Direct<Q> as Step>::Exists, Joined<Q>, ByOperator<Q>>;

    type Tier<S: Step, IsOutgoing: Bool> = Tier<S, IsOutgoing>;
}

/// The pass that looks for a chain.
pub struct Chains;

impl Pass for Chains {
    type Implicit<Q: Query> = Concluded<Outset<implicit, Q>>;
    type Explicit<Q: Query> = Concluded<Outset<explicit, Q>>;
    type Tier<S: Step, IsOutgoing: Bool> = Rung<0>;
}

/// The pass that also lets a chain go on inside an `Option` on its way.
pub struct LiftedChains;

impl Pass for LiftedChains {
    type Implicit<Q: Query> = Concluded<BegunIfMarked<(implicit, True), Q>>;
    type Explicit<Q: Query> = Concluded<BegunIfMarked<(explicit, True), Q>>;
    type Tier<S: Step, IsOutgoing: Bool> = Rung<0>;
}

/// The step goes down from a field base.
type Stuck<S> = <<S as Step>::Obstacle<False> as Obstacle>::IsDowncast;

/// The applicable operators that get around a stuck downcast.
type Detours<Q> = Select<ApplicableInCast<Q, AppliesInCast>, NeverStuck>;

/// Change 4.
type UnlessStuck<Q> = IfLazyOutcome<Stuck<Direct<Q>>, ByDetour<Q>, StandardCast<Q>>;

type Inner<C> = <<C as Candidate>::Step as Step>::Inner;

functions! {
    AppliesLosslessly: Selector<C: Candidate> =
        Keep<And<And<IsImplicit<C>, Binds<C>>, OrElse<<C::Step as Step>::Lossless, HasTextStep<C>>>, C>;

    AppliesInCast: Selector<C: Candidate> =
        Keep<And<Binds<C>, OrElse<Related<C::Step>, HasFurtherStep<C>>>, C>;

    /// Change 3. An operator's result is owned by the route, so nothing may borrow from it.
    HasTextStep<C: Candidate>: LazyBool =
        And<<Inner<C> as Step>::Textual, Not<And<IsOutgoing<C>, <Inner<C> as Step>::Borrows>>>;

    /// Changes 2 and 3.
    HasFurtherStep<C: Candidate>: LazyBool =
        OrElse<And<<Inner<C> as Step>::Numeric, Not<HasChar<C::Step>>>, HasTextStep<C>>;

    ByOperator<Q: Query>: LazyOutcome = Ranked<ApplicableInCast<Q, AppliesInCast>, ByTier>;

    /// A cast between two types that a step joins.
    Joined<Q: Query>: LazyOutcome = IfOutcome<
        Or<IsStandardCast<Direct<Q>>, <Direct<Q> as Step>::Textual>,
        UnlessStuck<Q>,
        ByOperator<Q>,
    >;

    ByDetour<Q: Query>: LazyOutcome = IfOutcome<IsEmpty<Detours<Q>>, StandardCast<Q>, BestDetour<Q>>;
    BestDetour<Q: Query>: LazyOutcome = Ranked<Detours<Q>, ByTier>;

    NeverStuck: Selector<C: Candidate> = Keep<Not<Or<Stuck<C::Before>, Stuck<C::After>>>, C>;
}
