//! The routes that call two operators.

use super::Related;
use super::candidates::{Functions, IsStandard, UserDefined};
use super::ranking::{BetterSequence, BetterViable};
use crate::branches::{IfOutcome, Keep};
use crate::graph::binding::{Fit, Moved, Owned, Takes};
use crate::graph::operator::{Operator, SameOperator};
use crate::graph::step::{Same, Step};
use crate::graph::vertex::{Equal, Vertex};
use crate::logic::boolean::{And, Not, Or, True};
use crate::logic::functions;
use crate::resolve::candidate::{BindsExactly, Candidate, Rerouted};
use crate::resolve::candidates::{Best, Champion, HasWinner, IsEmpty, Join, One, Order, Selector};
use crate::resolve::gather::{AllOfTarget, Rising};
use crate::resolve::outcome::{LazyOutcome, Map, Ready};
use crate::resolve::request::{Ask, Query};
use crate::resolve::route::{Rewrite, Route, Through, Twice};

functions! {
    FollowedBy<Second: Route>: Rewrite<R: Route> = Twice<R, Second>;
    PrecededBy<First: Route>: Rewrite<R: Route> = Twice<First, R>;

    /// [dcl.init]/17.6.3: where a function returns a derived class, that result direct-initialises
    /// the target, perhaps by a constructor.
    ThenInitialise<Q: Query>: Selector<C: Candidate> =
        One<Rerouted<C, C::From, C::Fit, Initialise<Q, C>>>;

    Initialise<Q: Query, C: Candidate>: LazyOutcome =
        IfOutcome<<C::After as Step>::Upcast, FromResult<Q, C>, Ready<C::Outcome>>;

    FromResult<Q: Query, C: Candidate>: LazyOutcome = Map<
        <Related<Ask<C::To, Owned, Q::Target>, True> as LazyOutcome>::Of,
        PrecededBy<Through<C::Fit, C::Before, C::Operator, Same>>,
    >;
}

/// [over.match.ctor]: the constructors whose argument needs a user-defined conversion, and the
/// move constructor, which takes a derived class that a conversion function returns.
pub type Indirect<Q> = Join<AllOfTarget<Q, Rising, NeedsConversion<Q>>, ByMoveConstructor<Q>>;

type ByMoveConstructor<Q> = Keep<
    Not<IsEmpty<Functions<Q, True>>>,
    Rerouted<
        Champion<Functions<Q, True>, BetterViable<Q>>,
        <Q as Query>::Target,
        Moved,
        Argument<Q, <Q as Query>::Target>,
    >,
>;

/// The query that initialises a parameter of type `X`.
type To<Q, X> =
    Ask<<<Q as Query>::Source as Vertex>::Unlisted, <Q as Query>::Form, <X as Vertex>::Unlisted>;

/// [over.match.copy]/1.2: an explicit function counts only for the target's move constructor.
type Inner<Q, X> = UserDefined<To<Q, X>, Equal<X, <Q as Query>::Target>>;
type InnerOrder<Q, X> = BetterViable<To<Q, X>>;
type InnerWinner<Q, C> = Champion<Inner<Q, From<C>>, InnerOrder<Q, From<C>>>;
type InnerIsClear<Q, C> = HasWinner<Inner<Q, From<C>>, InnerOrder<Q, From<C>>>;
type From<C> = <C as Candidate>::From;

/// How `C` takes a temporary.
pub type TemporaryFit<C> = <<<C as Candidate>::Operator as Operator>::Takes as Takes>::Fit<Owned>;

/// [over.ics.rank]/3.3: two user-defined conversions compare only if they call one operator.
/// [over.best.ics]/10: an ambiguous one compares with no other.
type Comparable<Q, A, B> = And<
    And<InnerIsClear<Q, A>, InnerIsClear<Q, B>>,
    SameOperator<
        <InnerWinner<Q, A> as Candidate>::Operator,
        <InnerWinner<Q, B> as Candidate>::Operator,
    >,
>;

/// The second standard conversion, from the inner operator's `Result`, is better for `A`.
type BetterSecond<Result, A, B> = Or<
    BetterSequence<Result, From<A>, Result, From<B>>,
    And<Equal<From<A>, From<B>>, And<BindsExactly<A>, Not<BindsExactly<B>>>>,
>;

functions! {
    NeedsConversion<Q: Query>: Selector<C: Candidate> = Keep<
        And<
            And<Not<IsStandard<C::Before>>, <TemporaryFit<C> as Fit>::Viable>,
            Not<IsEmpty<Inner<Q, C::From>>>,
        >,
        Rerouted<C, C::From, TemporaryFit<C>, ArgumentThen<Q, C>>,
    >;

    Argument<Q: Query, X: Vertex>: LazyOutcome = Best<Inner<Q, X>, InnerOrder<Q, X>>;

    ArgumentThen<Q: Query, C: Candidate>: LazyOutcome = Map<
        <Argument<Q, C::From> as LazyOutcome>::Of,
        FollowedBy<Through<TemporaryFit<C>, Same, C::Operator, Same>>,
    >;

    BetterIndirect<Q: Query>: Order<A: Candidate, B: Candidate> =
        And<Comparable<Q, A, B>, BetterSecond<<InnerWinner<Q, A> as Candidate>::To, A, B>>;
}
