//! Which conversion functions and constructors are viable.

use super::ranking::{DerivesFrom, ReturnsTarget};
use crate::branches::Keep;
use crate::graph::step::Step;
use crate::graph::vertex::Equal;
use crate::logic::boolean::{And, Bool, False, Or};
use crate::logic::functions;
use crate::resolve::candidate::{Binds, Candidate, IsImplicit};
use crate::resolve::candidates::{Candidates, IsEmpty, Join, Select, Selector};
use crate::resolve::gather::{OfSource, OfTarget, Rising};
use crate::resolve::request::Query;

/// [conv]: a standard conversion. All numbers and `bool` convert to each other.
pub type IsStandard<S> = Or<<S as Step>::Lossless, Or<<S as Step>::Numeric, <S as Step>::Logical>>;

/// [over.match.conv]: the viable conversion functions of the source and its bases.
pub type Functions<Q, Cast> = Select<Reaching<Q>, ViableFunction<Reaching<Q>, Cast>>;

/// [over.match.ctor]: the target's constructors that take the source by a standard conversion.
/// Constructors are not inherited.
pub type Constructors<Q, Cast> = OfTarget<Q, Rising, ViableConstructor<Cast>>;

/// [over.match.copy]: the converting constructors, and the conversion functions.
pub type UserDefined<Q, Cast> = Join<Functions<Q, Cast>, Constructors<Q, False>>;

type Reaching<Q> = OfSource<Q, Rising, ReachesTarget>;

functions! {
    ReachesTarget: Selector<C: Candidate> = Keep<IsStandard<C::After>, C>;

    /// [class.conv.fct]/2: an explicit function serves only a cast, and only to exactly its type.
    ViableFunction<All: Candidates, Cast: Bool>: Selector<C: Candidate> = Keep<
        And<
            And<Binds<C>, Or<IsImplicit<C>, And<Cast, ReturnsTarget<C>>>>,
            IsEmpty<Select<All, Hides<C>>>,
        >,
        C,
    >;

    /// [class.conv]/5: a function hides those of its bases that convert to the same type.
    Hides<Hidden: Candidate>: Selector<C: Candidate> =
        Keep<And<Equal<C::To, Hidden::To>, DerivesFrom<C::From, Hidden::From>>, C>;

    /// [class.conv.ctor]/2: an explicit constructor serves only a cast.
    ViableConstructor<Cast: Bool>: Selector<C: Candidate> =
        Keep<And<And<Binds<C>, Or<IsImplicit<C>, Cast>>, IsStandard<C::Before>>, C>;

    /// The parameter is a class derived from the target.
    NearerThanTarget<Q: Query>: Selector<C: Candidate> = Keep<DerivesFrom<C::From, Q::Target>, C>;
}
