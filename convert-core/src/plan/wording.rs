//! Choosing the words of a refusal, so that its advice can be followed where it appears.

use core::marker::PhantomData;

use super::site::{CallKind, Site};
use crate::diagnostics::ambiguity::ATieOfChains;
use crate::diagnostics::missing::{
    AChainThatIsTooLong, NoOperatorForALiteral, NoOperatorOnEither, NoOperatorOnTheSource,
    NoOperatorOnTheTarget, NoRuleForContainers, NoStandardStep, NoStandardStepForALiteral,
    NoStandardStepInAField, NoStandardStepInAHop, OnlyACast, OnlyACastForALiteral, OnlyATryCast,
    OnlyATryCastForALiteral, OnlyAnExplicitHop, OnlyAnExplicitMapping,
};
use crate::diagnostics::obstacles::{
    AFieldByValue, APrivateOperator, ARouteByValue, ARouteDownFromAField, ARouteInDoubt,
    ARouteThatBorrows, ARouteThatCanFail, ARouteThatLoops,
};
use crate::graph::obstacle::{Downcast, Loops, NeedsBorrow, NeedsValue, Private};
use crate::logic::boolean::{And, Bool, False, IfAny, Lazy, Not, Or, True};
use crate::resolve::outcome::{InDoubt, TooFar};
use crate::resolve::request::Mode;

/// Why a conversion is refused.
pub trait Reason {
    /// Its words for the item `A` to `B`. `Runner` stands for the whole conversion.
    type Words<A, B, Kind, Where: Site, Runner>;
}

/// Nothing applies. The first two say which ends could be given an operator, and the last whether
/// the source has the type of a literal without a suffix.
pub struct NothingApplies<OnSource, OnTarget, Literal>(PhantomData<(OnSource, OnTarget, Literal)>);

/// Only a cast applies, which can fail if `Fails`.
pub struct NeedsCast<Fails, Literal>(PhantomData<(Fails, Literal)>);

/// Operators tie. `Count` has the words for so many, and `Rivals` are those to show.
pub struct Ambiguous<Count, Rivals, Literal>(PhantomData<(Count, Rivals, Literal)>);

/// The rule set converts no containers.
pub struct NoContainers;

/// Chains tie.
pub struct Forked<Rivals>(PhantomData<Rivals>);

/// The words for a number of rivals.
pub trait Count {
    type Words<Runner>;
    type WordsForALiteral<Runner>;
}

/// A literal can be meant only in a call.
type InCall<Literal, Where> =
    And<Literal, Not<Or<<Where as Site>::IsField, <Where as Site>::IsHop>>>;

type BySite<Where, Field, Hop, Call> =
    IfAny<<Where as Site>::IsField, Field, IfAny<<Where as Site>::IsHop, Hop, Call>>;

macro_rules! reasons {
    ($([$($generics:tt)*] $reason:ty => $words:ty;)*) => {$(
        impl<$($generics)*> Reason for $reason {
            type Words<A, B, Kind, Where: Site, Runner> = $words;
        }
    )*};
}

reasons! {
    [Literal] NothingApplies<True, True, Literal> => NoOperatorOnEither<Kind, A, B>;
    [Literal] NothingApplies<True, False, Literal> => NoOperatorOnTheSource<Kind, A, B>;
    [Literal: Bool] NothingApplies<False, True, Literal> =>
        IfAny<InCall<Literal, Where>, NoOperatorForALiteral<Kind, A, B>, NoOperatorOnTheTarget<Kind, A, B>>;
    [Literal: Bool] NothingApplies<False, False, Literal> => BySite<
        Where,
        NoStandardStepInAField<Kind, A, B>,
        NoStandardStepInAHop<Kind, A, B>,
        IfAny<Literal, NoStandardStepForALiteral<Kind, A, B>, NoStandardStep<Kind, A, B>>,
    >;

    [Fails: Bool, Literal: Bool] NeedsCast<Fails, Literal> => BySite<
        Where,
        OnlyAnExplicitMapping<Kind, A, B>,
        OnlyAnExplicitHop<Kind, A, B>,
        IfAny<
            Fails,
            IfAny<Literal, OnlyATryCastForALiteral<Kind, A, B>, OnlyATryCast<Kind, A, B>>,
            IfAny<Literal, OnlyACastForALiteral<Kind, A, B>, OnlyACast<Kind, A, B>>,
        >,
    >;

    [C: Count, Rivals, Literal: Bool] Ambiguous<C, Rivals, Literal> =>
        IfAny<InCall<Literal, Where>, C::WordsForALiteral<Runner>, C::Words<Runner>>;
    [Rivals] Forked<Rivals> => ATieOfChains<Runner>;

    [] NeedsValue => IfAny<Where::IsField, AFieldByValue<Kind, A, B>, ARouteByValue<Kind, A, B>>;
    [] NeedsBorrow => ARouteThatBorrows<Kind, A, B>;
    [] Downcast => ARouteDownFromAField<Kind, A, B>;
    [] Private => APrivateOperator<Kind, A, B>;
    [] Loops => ARouteThatLoops<Kind, A, B>;
    [] NoContainers => NoRuleForContainers<Kind, A, B>;
    [] TooFar => AChainThatIsTooLong<Kind, A, B>;
    [] InDoubt => ARouteInDoubt<Kind, A, B>;
}

/// The words for a route that can fail, in a call that cannot report that.
pub struct WhenItCanFail<S, T, K, Where, Runner>(PhantomData<(S, T, K, Where, Runner)>);

impl<S, T, K: CallKind, Where: Site, Runner> Lazy for WhenItCanFail<S, T, K, Where, Runner> {
    type Of = IfAny<
        <K::Mode as Mode>::IsExplicit,
        ARouteThatCanFail<K::Mode, S, T>,
        <NeedsCast<True, False> as Reason>::Words<S, T, K::Mode, Where, Runner>,
    >;
}
