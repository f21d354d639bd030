//! What is asked of the resolver.

use core::marker::PhantomData;

use super::{Lifting, Outcome, Settle};
use crate::graph::{Form, Vertex};
use crate::logic::{Bool, False, True};
use crate::spelling::{explicit, implicit};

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

/// What a rule set decides. It must agree with the shortcut in `shortcut.rs`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a rule set",
    note = "the rule sets are in `convert_core::rules`"
)]
pub trait RuleSet {
    const NAME: &'static str;

    type Implicit<Q: Query>: Outcome;
    type Explicit<Q: Query>: Outcome;
}

/// Which of the three calls is made.
pub trait Mode {
    type IsExplicit: Bool;
    type MayFail: Bool;
    /// `implicit` or `explicit`, for messages.
    type Word;
    type Resolve<Rules: RuleSet, Q: Query>: Outcome;
}

macro_rules! modes {
    ($(
        $(#[$doc:meta])*
        $name:ident: $word:ty, $rule:ident, explicit $explicit:ty, may fail $may_fail:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Mode for $name {
            type IsExplicit = $explicit;
            type MayFail = $may_fail;
            type Word = $word;
            type Resolve<Rules: RuleSet, Q: Query> = Rules::$rule<Q>;
        }
    )*};
}

modes! {
    /// `convert`
    ImplicitMode: implicit, Implicit, explicit False, may fail False;
    /// `cast`
    CastMode: explicit, Explicit, explicit True, may fail False;
    /// `try_cast`
    TryCastMode: explicit, Explicit, explicit True, may fail True;
}

/// The resolver's answer to a query: the one entry for calls, chains, fields and `explain!`.
pub trait Resolve<Rules, M> {
    type Outcome: Outcome;
}

impl<Q: Query, Rules: RuleSet, M: Mode> Resolve<Rules, M> for Q
where
    Lifting<Rules, M, Q>: Settle<Q>,
{
    type Outcome = <Lifting<Rules, M, Q> as Settle<Q>>::Settled;
}
