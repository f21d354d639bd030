//! What is asked of the resolver, and what it asks of a rule set.

use core::marker::PhantomData;

use super::outcome::{Missing, Outcome};
use crate::diagnostics::words::{explicit, implicit};
use crate::graph::binding::Form;
use crate::graph::step::Step;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{Bool, False, True};
use crate::logic::comparison::{Level, Rung};

/// The ends of a conversion.
pub trait Query {
    type Source: Vertex;
    type Form: Form;
    type Target: Vertex;
}

pub struct Ask<Source, Form, Target>(PhantomData<(Source, Form, Target)>);

impl<S: Vertex, F: Form, T: Vertex> Query for Ask<S, F, T> {
    type Source = S;
    type Form = F;
    type Target = T;
}

/// The same query, with the source held as `F`.
pub type HeldAs<Q, F> = Ask<<Q as Query>::Source, F, <Q as Query>::Target>;

/// The query between what is inside the `Option`s.
pub type WithoutOptions<Q> = Ask<
    <<<Q as Query>::Source as Vertex>::Innermost as Vertex>::Unlisted,
    <Q as Query>::Form,
    <<<Q as Query>::Target as Vertex>::Innermost as Vertex>::Unlisted,
>;

/// One way to answer a query whose `Option`s are lifted already.
pub trait Pass {
    type Implicit<Q: Query>: Outcome;
    type Explicit<Q: Query>: Outcome;
    /// The tier of an operator that needs the step `S` at its operand. A lifted operator of a lower
    /// tier comes before one that names the `Option`.
    type Tier<S: Step, IsOutgoing: Bool>: Level;
}

/// The pass that finds nothing.
pub struct NoPass;

impl Pass for NoPass {
    type Implicit<Q: Query> = Missing;
    type Explicit<Q: Query> = Missing;
    type Tier<S: Step, IsOutgoing: Bool> = Rung<0>;
}

/// What a rule set decides. It is itself the first pass.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a rule set",
    note = "the rule sets are in `convert_core::rules`"
)]
pub trait RuleSet: Pass {
    const NAME: &'static str;

    /// The `Lead` between two ends, as far as these rules follow one.
    type Lead<Source: Vertex, Target: Vertex>;
    /// What is tried where the first pass finds nothing.
    type SecondPass: Pass;
    /// What is tried where that finds nothing either, or only a route that fails on `None`.
    type ThirdPass: Pass;
    /// A cast that ties, or could lose a value, takes the route of `convert`.
    type CastsFollowConvert: Bool;
    /// A container converts if its items do.
    type ConvertsContainers: Bool;
    /// The same rules, for where nothing can be inferred.
    type InBounds: RuleSet;
}

/// Which operators a conversion may use: [`implicit`] or [`explicit`].
pub trait Mode {
    type IsExplicit: Bool;
}

impl Mode for implicit {
    type IsExplicit = False;
}

impl Mode for explicit {
    type IsExplicit = True;
}
