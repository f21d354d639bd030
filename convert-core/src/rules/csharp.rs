//! C#: ECMA-334, clauses 13.4.2 to 13.4.4.

use super::CSharp;
use crate::graph::{Between, Rise, Step};
use crate::logic::{And, If, IfOutcome, Keep, Not, Or, functions};
use crate::resolve::{
    Best, Binds, BindsExactly, Candidate, EitherWay, Found, IsImplicit, Join, LazyOutcome,
    OfSource, OfTarget, OfTargetAndBases, Order, Query, Rising, RuleSet, Selector, Standard,
};

impl RuleSet for CSharp {
    const NAME: &'static str = "CSharp";

    // 13.4: where a standard conversion exists, no operator is consulted.
    type Implicit<Q: Query> = IfOutcome<
        Widens<Rise<Q::Source, Q::Target>>,
        Found<Standard<Q::Form, Rise<Q::Source, Q::Target>>>,
        MostSpecificImplicit<Q, AppliesImplicitly>,
    >;

    type Explicit<Q: Query> =
        IfOutcome<IsStandardCast<Direct<Q>>, StandardCast<Q>, MostSpecificExplicit<Q>>;
}

/// 13.3.1: a standard implicit conversion.
pub type Widens<S> = Or<<S as Step>::Lossless, <S as Step>::Rounds>;

/// 13.4.2: `A` is encompassed by `B`.
type Encompassed<A, B> = Widens<Rise<A, B>>;

/// One end of the step encompasses the other.
type Related<S> = Or<Widens<S>, Widens<<S as Step>::Reverse>>;

/// 13.2: an implicit conversion, the reverse of one, or any number to any number.
pub type IsStandardCast<S> = Or<Related<S>, <S as Step>::Numeric>;

/// The step from the query's source straight to its target.
pub type Direct<Q> = Between<<Q as Query>::Source, <Q as Query>::Target>;

pub type StandardCast<Q> = Found<Standard<<Q as Query>::Form, Direct<Q>>>;

/// 13.4.4: the applicable operators of the source, the target and the bases of both.
pub type ApplicableInCast<Q> =
    Join<OfSource<Q, EitherWay, AppliesInCast>, OfTargetAndBases<Q, EitherWay, AppliesInCast>>;

functions! {
    /// 13.4.3: operators come from the source, its bases and the target.
    MostSpecificImplicit<Q: Query, Applies: Selector>: LazyOutcome =
        Best<Join<OfSource<Q, Rising, Applies>, OfTarget<Q, Rising, Applies>>, MoreSpecific>;

    MostSpecificExplicit<Q: Query>: LazyOutcome = Best<ApplicableInCast<Q>, MoreSpecific>;

    /// 13.4.3: implicit, from a type that encompasses the source, to one the target encompasses.
    AppliesImplicitly: Selector<C: Candidate> =
        Keep<And<And<IsImplicit<C>, Binds<C>>, And<Widens<C::Before>, Widens<C::After>>>, C>;

    /// 13.4.4: of either kind, with each end encompassing or encompassed by the query's.
    AppliesInCast: Selector<C: Candidate> =
        Keep<And<Binds<C>, And<Related<C::Before>, Related<C::After>>>, C>;

    /// 13.4.3, 13.4.4: the winner has the most specific source type and the most specific target
    /// type. Borrowing only decides between operators that are equal in both.
    MoreSpecific: Order<A: Candidate, B: Candidate> = And<
        AtLeastAsClose<A, B>,
        Or<Not<AtLeastAsClose<B, A>>, And<BindsExactly<A>, Not<BindsExactly<B>>>>,
    >;
}

type AtLeastAsClose<A, B> = And<SourceAtLeastAsClose<A, B>, TargetAtLeastAsClose<A, B>>;

type From<C> = <C as Candidate>::From;
type To<C> = <C as Candidate>::To;
type SourceFits<C> = Widens<<C as Candidate>::Before>;
type ResultFits<C> = Widens<<C as Candidate>::After>;

/// Of the sources that encompass the query's, the most encompassed; failing those, the most
/// encompassing.
type SourceAtLeastAsClose<A, B> = If<
    SourceFits<A>,
    Or<Not<SourceFits<B>>, Encompassed<From<A>, From<B>>>,
    And<Not<SourceFits<B>>, Encompassed<From<B>, From<A>>>,
>;

/// Of the targets that the query's encompasses, the most encompassing; failing those, the most
/// encompassed.
type TargetAtLeastAsClose<A, B> = If<
    ResultFits<A>,
    Or<Not<ResultFits<B>>, Encompassed<To<B>, To<A>>>,
    And<Not<ResultFits<B>>, Encompassed<To<A>, To<B>>>,
>;
