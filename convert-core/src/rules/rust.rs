//! The default rules: those of C#, with two changes.
//!
//! 1. An implicit step never loses precision.
//! 2. An operator from a field base to its derived type is used, since that downcast cannot run.

use super::Rust;
use super::csharp::{
    ApplicableInCast, Direct, IsStandardCast, MoreSpecific, MostSpecificImplicit, StandardCast,
};
use crate::diagnostics::Obstacle;
use crate::graph::{Rise, Step};
use crate::logic::{And, False, IfCandidates, IfOutcome, Keep, Not, Or, functions};
use crate::resolve::{
    Best, BestOf, Binds, Candidate, Found, IsEmpty, IsImplicit, LazyOutcome, Query, RuleSet,
    Select, Selector, Standard,
};

impl RuleSet for Rust {
    const NAME: &'static str = "Rust";

    type Implicit<Q: Query> = IfOutcome<
        Lossless<Rise<Q::Source, Q::Target>>,
        Found<Standard<Q::Form, Rise<Q::Source, Q::Target>>>,
        MostSpecificImplicit<Q, AppliesLosslessly>,
    >;

    type Explicit<Q: Query> = IfOutcome<IsStandardCast<Direct<Q>>, UnlessStuck<Q>, ByOperator<Q>>;
}

type Lossless<S> = <S as Step>::Lossless;
type Rounds<S> = <S as Step>::Rounds;

/// The step goes down from a field base.
type Stuck<S> = <<S as Step>::Obstacle<False> as Obstacle>::IsDowncast;

/// Change 1 in a cast: operators that need a rounding step count only if all do.
type Preferred<Set> = IfCandidates<IsEmpty<Select<Set, Precise>>, Set, Select<Set, Precise>>;

/// The applicable operators that get around a stuck downcast.
type Detours<Q> = Select<ApplicableInCast<Q>, NeverStuck>;

functions! {
    /// Change 1.
    AppliesLosslessly: Selector<C: Candidate> =
        Keep<And<And<IsImplicit<C>, Binds<C>>, And<Lossless<C::Before>, Lossless<C::After>>>, C>;

    Precise: Selector<C: Candidate> = Keep<Not<Or<Rounds<C::Before>, Rounds<C::After>>>, C>;

    ByOperator<Q: Query>: LazyOutcome = Best<Preferred<ApplicableInCast<Q>>, MoreSpecific>;

    /// Change 2.
    UnlessStuck<Q: Query>: LazyOutcome = IfOutcome<Stuck<Direct<Q>>, ByDetour<Q>, StandardCast<Q>>;

    ByDetour<Q: Query>: LazyOutcome =
        IfOutcome<IsEmpty<Detours<Q>>, StandardCast<Q>, BestOf<Detours<Q>, MoreSpecific>>;

    NeverStuck: Selector<C: Candidate> = Keep<Not<Or<Stuck<C::Before>, Stuck<C::After>>>, C>;
}
