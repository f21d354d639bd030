//! C++17: `convert` is copy-initialisation and `cast` is `static_cast`.
//!
//! A `to` operator is a conversion function and a `from` operator is a constructor.

mod candidates;
pub mod foreign_calls;
mod ranking;
mod two_calls;

use self::candidates::{Constructors, Functions, IsStandard, NearerThanTarget, UserDefined};
use self::foreign_calls::MayCallThroughForeign;
use self::ranking::{BetterInCast, BetterViable, ReturnsTarget};
use self::two_calls::{BetterIndirect, Indirect, ThenInitialise};
use super::Cpp;
use crate::branches::{IfCandidates, IfOutcome};
use crate::diagnostics::words::in_a_bound;
use crate::graph::lead::Contested;
use crate::graph::step::{Rise, Step};
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Bool, False, True};
use crate::logic::comparison::Rung;
use crate::logic::functions;
use crate::resolve::candidates::{Best, BestOf, Champion, HasWinner, IsEmpty, Join, One, Select};
use crate::resolve::outcome::{Found, InDoubt, LazyOutcome};
use crate::resolve::request::{NoPass, Pass, Query, RuleSet};
use crate::resolve::route::Standard;

/// Implements the rules for `$rules`, whose casts come to `$cast`.
macro_rules! rule_set {
    ($rules:ty: $cast:ty) => {
        #[diagnostic::do_not_recommend]
        impl RuleSet for $rules {
            const NAME: &'static str = "Cpp";

            type Lead<Source: Vertex, Target: Vertex> = Contested;
            type SecondPass = NoPass;
            type ThirdPass = NoPass;
            type CastsFollowConvert = False;
            type ConvertsContainers = False;
            type InBounds = Cpp<in_a_bound>;
        }

        impl Pass for $rules {
            type Implicit<Q: Query> =
                IfOutcome<IsStandard<Direct<Q>>, Related<Q, False>, CopyInitialise<Q>>;
            type Explicit<Q: Query> = IfOutcome<IsStandard<Direct<Q>>, Related<Q, True>, $cast>;
            type Tier<S: Step, IsOutgoing: Bool> = Rung<0>;
        }
    };
}

rule_set!(Cpp: StaticCast<Q>);
rule_set!(Cpp<in_a_bound>: WaryCast<Q>);

type Direct<Q> = Rise<<Q as Query>::Source, <Q as Query>::Target>;

/// [over.match.ctor]: the constructors that beat the target's move constructor.
type Slicing<Q, Cast> = Select<Constructors<Q, Cast>, NearerThanTarget<Q>>;

/// The conversion function that competes with the constructors in a cast: the best one, if it
/// returns exactly the target. The standard has only constructors here; g++ and clang both add
/// this (compare CWG 2327).
type Competing<Q, Set> = IfCandidates<
    And<HasWinner<Set, BetterViable<Q>>, ReturnsTarget<Champion<Set, BetterViable<Q>>>>,
    One<Champion<Set, BetterViable<Q>>>,
    (),
>;

/// The candidates of a cast to a class that take one call.
type OneCall<Q> = Join<Constructors<Q, True>, Competing<Q, Functions<Q, True>>>;

functions! {
    /// [dcl.init]/17.6.2, 17.8: between numbers, or to the source's own class or a base of it.
    Related<Q: Query, Cast: Bool>: LazyOutcome = IfOutcome<
        IsEmpty<Slicing<Q, Cast>>,
        Found<Standard<Q::Form, Direct<Q>>>,
        BestOf<Slicing<Q, Cast>, BetterViable<Q>>,
    >;

    /// [dcl.init]/17.6.3, 17.7: one user-defined conversion, whose result initialises the target.
    CopyInitialise<Q: Query>: LazyOutcome =
        Best<Select<UserDefined<Q, False>, ThenInitialise<Q>>, BetterViable<Q>>;

    /// [expr.static.cast]/4: direct-initialisation.
    StaticCast<Q: Query>: LazyOutcome =
        IfOutcome<<Q::Target as Vertex>::IsClass, Construct<Q>, CallFunction<Q>>;

    /// A bound cannot find out whether a route passes through a foreign type.
    WaryCast<Q: Query>: LazyOutcome = IfOutcome<MayCallThroughForeign<Q>, InDoubt, StaticCast<Q>>;

    /// [over.match.conv]
    CallFunction<Q: Query>: LazyOutcome = Best<Functions<Q, True>, BetterViable<Q>>;

    /// [over.match.ctor], [over.ics.rank]/2: an argument's standard conversion beats a
    /// user-defined one.
    Construct<Q: Query>: LazyOutcome =
        IfOutcome<IsEmpty<OneCall<Q>>, ConstructIndirectly<Q>, BestOf<OneCall<Q>, BetterInCast<Q>>>;

    ConstructIndirectly<Q: Query>: LazyOutcome = Best<Indirect<Q>, BetterIndirect<Q>>;
}
