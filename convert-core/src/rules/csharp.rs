//! C#: ECMA-334, clauses 13.4.2 to 13.4.4.

use super::CSharp;
use crate::branches::{IfComparison, IfLazyComparison, IfLevel, IfOutcome, Keep};
use crate::graph::lead::Contested;
use crate::graph::number::Kind;
use crate::graph::step::{Between, Rise, Step};
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Bool, False, LazyBool, Or, OrElse};
use crate::logic::comparison::{
    Ahead, Apart, Behind, Comparison, Even, Having, LazyComparison, Lower, Rung, Then,
};
use crate::logic::functions;
use crate::resolve::candidate::{Binds, BindsExactly, Candidate, IsImplicit};
use crate::resolve::candidates::{Join, Ranked, Ranking, Selector};
use crate::resolve::gather::{EitherWay, OfSource, OfTarget, OfTargetAndBases, Rising};
use crate::resolve::outcome::{Found, LazyOutcome};
use crate::resolve::request::{NoPass, Pass, Query, RuleSet};
use crate::resolve::route::Standard;

#[diagnostic::do_not_recommend]
impl RuleSet for CSharp {
    const NAME: &'static str = "CSharp";

    type Lead<Source: Vertex, Target: Vertex> = Contested;
    type SecondPass = NoPass;
    type ThirdPass = NoPass;
    type CastsFollowConvert = False;
    type ConvertsContainers = False;
    type InBounds = Self;
}

impl Pass for CSharp {
    // 13.4: where a standard conversion exists, no operator is consulted.
    type Implicit<Q: Query> = IfOutcome<
        Widens<Rise<Q::Source, Q::Target>>,
        Found<Standard<Q::Form, Rise<Q::Source, Q::Target>>>,
        MostSpecificImplicit<Q, AppliesImplicitly, CharLast>,
    >;

    type Explicit<Q: Query> =
        IfOutcome<IsStandardCast<Direct<Q>>, StandardCast<Q>, MostSpecificExplicit<Q>>;

    type Tier<S: Step, IsOutgoing: Bool> = CharTier<S>;
}

/// 13.3.1: a standard implicit conversion.
type Widens<S> = <S as Step>::Widens;

/// One end of the step encompasses the other.
pub type Related<S> = OrElse<Widens<S>, Narrows<S>>;

/// 13.2: an implicit conversion, the reverse of one, or any number to any number.
pub type IsStandardCast<S> = OrElse<Or<Widens<S>, <S as Step>::Numeric>, Narrows<S>>;

/// The step from the query's source straight to its target.
pub type Direct<Q> = Between<<Q as Query>::Source, <Q as Query>::Target>;

pub type StandardCast<Q> = Found<Standard<<Q as Query>::Form, Direct<Q>>>;

/// 13.4.4: the applicable operators of the source, the target and the bases of both.
pub type ApplicableInCast<Q, Applies> =
    Join<OfSource<Q, EitherWay, Applies>, OfTargetAndBases<Q, EitherWay, Applies>>;

/// The step goes between `char` and a number.
pub type HasChar<S> = Or<<<S as Step>::From as Kind>::IsChar, <<S as Step>::To as Kind>::IsChar>;

/// 13.1.2: nothing converts implicitly to `char`, so such a step is a last resort.
type CharTier<S> = IfLevel<HasChar<S>, Rung<1>, Rung<0>>;

functions! {
    Narrows<S: Step>: LazyBool = Widens<S::Reverse>;

    /// 13.4.3: operators come from the source, its bases and the target.
    MostSpecificImplicit<Q: Query, Applies: Selector, R: Ranking>: LazyOutcome =
        Ranked<Join<OfSource<Q, Rising, Applies>, OfTarget<Q, Rising, Applies>>, R>;

    MostSpecificExplicit<Q: Query>: LazyOutcome = Ranked<ApplicableInCast<Q, AppliesInCast>, CharLast>;

    /// 13.4.3: implicit, from a type that encompasses the source, to one the target encompasses.
    AppliesImplicitly: Selector<C: Candidate> =
        Keep<And<And<IsImplicit<C>, Binds<C>>, Widens<C::Step>>, C>;

    /// 13.4.4: of either kind, with each end encompassing or encompassed by the query's.
    AppliesInCast: Selector<C: Candidate> = Keep<And<Binds<C>, Related<C::Step>>, C>;

    CharLast: Ranking<A: Candidate, B: Candidate> =
        Then<Lower<CharTier<A::Step>, CharTier<B::Step>>, MoreSpecific<A, B>>;

    /// 13.4.3, 13.4.4: the winner has the most specific source type and the most specific target
    /// type. Borrowing only decides between operators that are equal in both.
    MoreSpecific<A: Candidate, B: Candidate>: LazyComparison = Then<
        <Closer<A::Before, B::Before, A::From, B::From> as Comparison>::With<
            Closer<A::After, B::After, B::To, A::To>,
        >,
        BetterBinding<A, B>,
    >;

    BetterBinding<A: Candidate, B: Candidate>: LazyComparison = Having<BindsExactly<A>, BindsExactly<B>>;
}

/// Of the sources that encompass the query's, the most encompassed; failing those, the most
/// encompassing. For targets it is the other way round, so their vertices are passed swapped.
type Closer<StepA, StepB, A, B> = IfComparison<
    <StepA as Step>::Identity,
    IfLazyComparison<<StepB as Step>::Identity, Even, Ahead>,
    IfLazyComparison<<StepB as Step>::Identity, Behind, NeitherExact<StepA, StepB, A, B>>,
>;

/// The step leads from the type at its start to one that encompasses it.
type Fits<S> = Or<Widens<S>, <S as Step>::Textual>;

functions! {
    NeitherExact<StepA: Step, StepB: Step, A: Vertex, B: Vertex>: LazyComparison = Then<
        Having<Fits<StepA>, Fits<StepB>>,
        IfLazyComparison<Fits<StepA>, Encompassed<A, B>, Encompassed<B, A>>,
    >;

    /// 13.4.2: `A` is ahead if it is encompassed by `B`.
    Encompassed<A: Vertex, B: Vertex>: LazyComparison = IfComparison<
        <Rise<A, B> as Step>::Identity,
        Even,
        IfLazyComparison<Widens<Rise<A, B>>, Ahead, Encompassing<A, B>>,
    >;

    Encompassing<A: Vertex, B: Vertex>: LazyComparison = IfComparison<Widens<Rise<B, A>>, Behind, Apart>;
}
