//! The one operator of a chain that need not be marked. It joins a trail from the source to one from
//! the target, and `Gap` is the query between their ends.

use super::leeway::Leeway;
use super::sequels::IsOperand;
use crate::branches::{IfOutcome, Keep, KeepAll};
use crate::graph::binding::Moved;
use crate::graph::operator::Operator;
use crate::graph::optional::Optional;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Bool, False, Not, Or};
use crate::logic::functions;
use crate::resolve::candidate::{Nobody, Rerouted};
use crate::resolve::candidates::LazyCandidates;
use crate::resolve::lifting::{AsAsked, FromOption, FromPlain};
use crate::resolve::outcome::{LazyOutcome, Map, Outcome, Ready};
use crate::resolve::request::{Ask, Query};
use crate::resolve::route::{Chained, Leg, Rewrite, Route};
use crate::rules::Rust;

/// The chain across `Gap`, if there is one. `Front` and `Back` join a route onto the two trails, and
/// `HasMoved` is whether the one from the target has any operator.
pub type Joining<M, Gap, HasMoved, Front, Back> = KeepAll<
    Not<<Middle<M, Gap> as Outcome>::IsMissing>,
    Whole<Middle<M, Gap>, Gap, HasMoved, Front, Back>,
>;

type Source<Gap> = <Gap as Query>::Source;
type Target<Gap> = <Gap as Query>::Target;
type IsOptional<V> = <V as Vertex>::IsOptional;

/// The operator is lifted as in a call of its own. The `Option` that the query starts from is not
/// unwrapped here: that is for the query's lifting to do, or not.
type Middle<M, Gap> = IfOutcome<
    IsOptional<Source<Gap>>,
    FromAnOption<M, Gap>,
    FromPlain<Rust, <M as Leeway>::Mode, Gap>,
>;

/// The same `Option`, as an end of a query.
type AsAnEnd<V> = Optional<<V as Vertex>::Content, False>;

/// Whether the chain with this middle is found in another way, and so must not tie with itself.
type IsRepeated<Between, Gap, HasMoved> = Or<
    // An earlier round has the route.
    <Between as Outcome>::IsStandard,
    And<HasMoved, Or<IsMarkedOnward<OperatorIn<Between>>, EntersTheTarget<Gap>>>,
>;

type OperatorIn<O> = <<O as Outcome>::Route as Route>::Operator;

/// A marked `to` operator before a marked `from` operator belongs to the next split.
type IsMarkedOnward<O> = And<<O as Operator>::IsOutgoing, <O as Operator>::Chain>;

/// From a plain value into the `Option` that the query asks for, the query's lifting has the route.
type EntersTheTarget<Gap> =
    And<And<Not<IsOptional<Source<Gap>>>, IsOptional<Target<Gap>>>, Not<IsOperand<Target<Gap>>>>;

functions! {
    FromAnOption<M: Leeway, Gap: Query>: LazyOutcome = IfOutcome<
        And<M::Lifts, Or<IsOptional<Gap::Target>, IsOperand<Gap::Source>>>,
        FromOption<Rust, M::Mode, Ask<AsAnEnd<Gap::Source>, Gap::Form, Gap::Target>>,
        AsAsked<Rust, M::Mode, Gap>,
    >;

    Whole<Between: Outcome, Gap: Query, HasMoved: Bool, Front: Rewrite, Back: Rewrite>: LazyCandidates = Keep<
        Not<IsRepeated<Between, Gap, HasMoved>>,
        Rerouted<Nobody, Gap::Source, Moved, Ready<Map<Between, Amid<Front, Back>>>>,
    >;

    Amid<Front: Rewrite, Back: Rewrite>: Rewrite<R: Route> = Chained<Back::Of<Front::Of<Leg<R>>>>;
}
