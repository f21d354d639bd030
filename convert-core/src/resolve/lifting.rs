//! `Option`, treated as C# treats nullable types, under every rule set.

use super::outcome::{LazyOutcome, Map, Missing, Outcome, Ready};
use super::request::{Ask, Mode, Pass, Query, RuleSet};
use super::route::{Lift, Route, Unwrap, Wrap};
use crate::branches::{IfLazyOutcome, IfOutcome};
use crate::graph::binding::Form;
use crate::graph::operator::Operator;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{AndThen, LazyBool, Not, OrElse};
use crate::logic::comparison::{IsAhead, Lower};
use crate::logic::functions;

type Content<V> = <V as Vertex>::Content;
type SourceIsOptional<Q> = <<Q as Query>::Source as Vertex>::IsOptional;
type TargetIsOptional<Q> = <<Q as Query>::Target as Vertex>::IsOptional;

/// The outcome of a query under all passes of a rule set.
pub type Resolution<Rules, M, Q> = <Lifting<Rules, M, Q> as Outcome>::OrElse<
    Lifted<<Rules as RuleSet>::SecondPass, M, Q>,
    Lifted<<Rules as RuleSet>::ThirdPass, M, Q>,
>;

/// [`Resolution`], for a bound. The solver starts on a type function before the other bounds of an
/// impl have given its arguments, and then remembers none of the work. This waits for them.
pub trait Resolves<Rules, M> {
    type Outcome;
}

impl<Source: Vertex, F: Form, Target: Vertex, Rules: RuleSet, M: Mode> Resolves<Rules, M>
    for Ask<Source, F, Target>
{
    type Outcome = Resolution<Rules, M, Self>;
}

/// The outcome of a query whose ends may be `Option`s.
pub type Lifting<P, M, Q> = <Lifted<P, M, Q> as LazyOutcome>::Of;

pub type Lifted<P, M, Q> =
    IfLazyOutcome<SourceIsOptional<Q>, FromOption<P, M, Q>, FromPlain<P, M, Q>>;
pub type AsAsked<P, M, Q> = IfLazyOutcome<<M as Mode>::IsExplicit, ByCast<P, Q>, ByConvert<P, Q>>;
pub type FromPlain<P, M, Q> =
    IfLazyOutcome<TargetIsOptional<Q>, PlainToOption<P, M, Q>, AsAsked<P, M, Q>>;
pub type FromOption<P, M, Q> =
    IfLazyOutcome<TargetIsOptional<Q>, OptionToOption<P, M, Q>, OptionToPlain<P, M, Q>>;

/// A standard conversion comes first, then an operator that names the `Option`, then a lifted one.
/// Between operators, a lower tier comes before all that.
type Prefer<P, Lifted, Naming> =
    IfOutcome<<Lifted as Outcome>::IsStandard, Ready<Lifted>, AmongOperators<P, Lifted, Naming>>;

type Tier<P, O> = <P as Pass>::Tier<
    <<O as Outcome>::Route as Route>::Step,
    <<<O as Outcome>::Route as Route>::Operator as Operator>::IsOutgoing,
>;

/// The outcome between the contents of the ends.
type Inside<P, M, Q> = Lifting<
    P,
    M,
    Ask<Content<<Q as Query>::Source>, <Q as Query>::Form, Content<<Q as Query>::Target>>,
>;

functions! {
    ByConvert<P: Pass, Q: Query>: LazyOutcome = P::Implicit<Q>;
    ByCast<P: Pass, Q: Query>: LazyOutcome = P::Explicit<Q>;

    /// `X` to `Option<Y>`.
    PlainToOption<P: Pass, M: Mode, Q: Query>: LazyOutcome =
        Prefer<P, Map<Inside<P, M, Q>, Wrap>, AsAsked<P, M, Q>>;

    /// `Option<X>` to `Option<Y>`: `None` gives `None`, and nothing is called.
    OptionToOption<P: Pass, M: Mode, Q: Query>: LazyOutcome =
        Prefer<P, Map<Inside<P, M, Q>, Lift>, SeeingNone<P, M, Q>>;

    SeeingNone<P: Pass, M: Mode, Q: Query>: LazyOutcome =
        Map<<AsAsked<P, M, Ask<Q::Source, Q::Form, Content<Q::Target>>> as LazyOutcome>::Of, Wrap>;

    /// `Option<X>` to `Y`: only a cast unwraps.
    OptionToPlain<P: Pass, M: Mode, Q: Query>: LazyOutcome =
        Prefer<P, IfOutcome<M::IsExplicit, Unwrapping<P, M, Q>, Missing>, AsAsked<P, M, Q>>;

    Unwrapping<P: Pass, M: Mode, Q: Query>: LazyOutcome = Map<Inside<P, M, Q>, Unwrap>;

    AmongOperators<P: Pass, Lifted: Outcome, Naming: LazyOutcome>: LazyOutcome = IfOutcome<
        OrElse<<Naming::Of as Outcome>::IsMissing, Outranks<P, Lifted, Naming::Of>>,
        Ready<Lifted>,
        Naming,
    >;

    Outranks<P: Pass, A: Outcome, B: Outcome>: LazyBool = AndThen<Not<A::IsMissing>, InLowerTier<P, A, B>>;
    InLowerTier<P: Pass, A: Outcome, B: Outcome>: LazyBool = IsAhead<Lower<Tier<P, A>, Tier<P, B>>>;
}
