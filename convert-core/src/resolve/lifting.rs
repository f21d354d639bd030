//! `Option`, treated as C# treats nullable types, under every rule set.

use super::{Ask, LazyOutcome, Map, Missing, Mode, Outcome, Query, Ready, Rewrite, Route, RuleSet};
use crate::graph::{Mapped, Unwrapped, Vertex, Wrapped};
use crate::logic::{IfOutcome, Or, functions};

type IsOptional<V> = <V as Vertex>::IsOptional;
type Content<V> = <V as Vertex>::Content;
type SourceIsOptional<Q> = IsOptional<<Q as Query>::Source>;
type TargetIsOptional<Q> = IsOptional<<Q as Query>::Target>;

/// The outcome of a query whose ends may be `Option`s.
pub type Lifting<Rules, M, Q> = IfOutcome<
    Or<SourceIsOptional<Q>, TargetIsOptional<Q>>,
    WithOptions<Rules, M, Q>,
    AsAsked<Rules, M, Q>,
>;

/// A standard conversion comes first, then an operator that names the `Option`, then a lifted one.
type Prefer<Lifted, Naming> = IfOutcome<
    Or<<Lifted as Outcome>::IsStandard, <Naming as Outcome>::IsMissing>,
    Ready<Lifted>,
    Ready<Naming>,
>;

/// The outcome between the contents of the ends.
type Inside<Rules, M, Q> = Lifting<
    Rules,
    M,
    Ask<Content<<Q as Query>::Source>, <Q as Query>::Form, Content<<Q as Query>::Target>>,
>;

functions! {
    AsAsked<Rules: RuleSet, M: Mode, Q: Query>: LazyOutcome = M::Resolve<Rules, Q>;

    WithOptions<Rules: RuleSet, M: Mode, Q: Query>: LazyOutcome = IfOutcome<
        SourceIsOptional<Q>,
        FromOption<Rules, M, Q>,
        PlainToOption<Rules, M, Q>,
    >;

    FromOption<Rules: RuleSet, M: Mode, Q: Query>: LazyOutcome = IfOutcome<
        TargetIsOptional<Q>,
        OptionToOption<Rules, M, Q>,
        OptionToPlain<Rules, M, Q>,
    >;

    /// `X` to `Option<Y>`.
    PlainToOption<Rules: RuleSet, M: Mode, Q: Query>: LazyOutcome =
        Prefer<Map<Inside<Rules, M, Q>, Wrap>, M::Resolve<Rules, Q>>;

    /// `Option<X>` to `Option<Y>`: `None` gives `None`, and nothing is called.
    OptionToOption<Rules: RuleSet, M: Mode, Q: Query>: LazyOutcome = Prefer<
        Map<Inside<Rules, M, Q>, Lift>,
        Map<M::Resolve<Rules, Ask<Q::Source, Q::Form, Content<Q::Target>>>, Wrap>,
    >;

    /// `Option<X>` to `Y`: only a cast unwraps.
    OptionToPlain<Rules: RuleSet, M: Mode, Q: Query>: LazyOutcome =
        Prefer<IfOutcome<M::IsExplicit, Unwrapping<Rules, M, Q>, Missing>, M::Resolve<Rules, Q>>;

    Unwrapping<Rules: RuleSet, M: Mode, Q: Query>: LazyOutcome = Map<Inside<Rules, M, Q>, Unwrap>;

    Wrap: Rewrite<R: Route> = Wrapped<R>;
    Lift: Rewrite<R: Route> = Mapped<R>;
    Unwrap: Rewrite<R: Route> = Unwrapped<R>;
}
