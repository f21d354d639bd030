//! `explain!`, which asks the resolver what a call would.

use core::any::type_name;
use core::marker::PhantomData;

use super::describe::{Describe, Description};
use super::{Explanation, Verdict};
use crate::diagnostics::{Judge, Proceed, TryRunVerdict};
use crate::graph::{Ends, Vertex};
use crate::logic::{Bool, IfCandidates, functions};
use crate::resolve::{
    Ask, Candidate, EitherWay, Join, Mode, OfSource, OfTargetAndBases, One, Outcome, Query,
    Resolve, RuleSet, Selector,
};
use crate::spelling::*;

/// Tells how a conversion is resolved, or why it is refused. It compiles either way, and gives an
/// [`Explanation`].
///
/// `explain!(implicit S => T)` is about `convert`, and `explain!(explicit S => T)` about `cast` and
/// `try_cast`. A rule set may follow, as in `explain!(implicit S => T, Cpp)`.
///
/// ```
/// use convert_core::{Convert, Verdict, explain};
///
/// #[derive(Convert)]
/// #[conversion(implicit from = f64)]
/// struct Meters(f64);
///
/// println!("{}", explain!(implicit i32 => Meters));
/// // `i32` converts implicitly to `Meters` under the Rust rules
/// //   1. widen `i32` to `f64`
/// //   2. call the implicit operator from `f64` to `Meters`, declared on `app::Meters` at line 4
///
/// assert_eq!(explain!(implicit i64 => Meters).verdict(), Verdict::Missing);
/// ```
#[macro_export]
macro_rules! explain {
    (implicit $source:ty => $target:ty $(, $rules:ty)? $(,)?) => {
        $crate::explain!(@ ImplicitMode, $source, $target, $($rules,)? $crate::rules::Rust)
    };
    (explicit $source:ty => $target:ty $(, $rules:ty)? $(,)?) => {
        $crate::explain!(@ CastMode, $source, $target, $($rules,)? $crate::rules::Rust)
    };
    (@ $mode:ident, $source:ty, $target:ty, $rules:ty $(, $default:ty)?) => {{
        use $crate::__private::{ExplainResolved as _, ExplainUnrelated as _};
        (&$crate::__private::Question::<$source, $target, $rules, $crate::__private::$mode>::NEW)
            .explain()
    }};
    ($($malformed:tt)*) => {
        ::core::compile_error!(
            "expected `implicit Source => Target` or `explicit Source => Target`, which a rule set may follow after a comma"
        )
    };
}

/// A verdict of the resolver, as a value.
pub trait Summary {
    const VERDICT: Verdict;
    const ADVICE: Option<&'static str>;
}

/// A verdict that holds for the real types `S` and `T`, and not only for their keys.
pub trait HoldsFor<S, T>: Summary {}

impl<Route> Summary for Proceed<Route> {
    const VERDICT: Verdict = Verdict::Converts;
    const ADVICE: Option<&'static str> = None;
}

impl<S, T, Route> HoldsFor<S, T> for Proceed<Route> where Self: TryRunVerdict<S, T> {}

macro_rules! refusals {
    ($($name:ident $(<$parameter:ident>)? => $verdict:ident, $advice:expr;)*) => {$(
        impl $(<$parameter>)? Summary for $name $(<$parameter>)? {
            const VERDICT: Verdict = Verdict::$verdict;
            const ADVICE: Option<&'static str> = $advice;
        }

        impl<S, T, $($parameter)?> HoldsFor<S, T> for $name $(<$parameter>)? {}
    )*};
}

refusals! {
    ConversionIsMissing<Kind> => Missing, None;
    ConversionNeedsValue<Kind> => Missing, Some("it would work on a value: dereference or clone the source");
    ConversionNeedsBorrow<Kind> => Missing, Some("it would work on a `&mut` to the source");
    ConversionNeedsCast => Missing, Some("`cast` would work");
    ConversionNeedsTryCast => Missing, Some("`try_cast` would work");
    ConversionCanFail => CanFail, Some("only `try_cast` can take this route");
    ConversionNeedsDowncast => NeedsDowncast, Some("a field base cannot be downcast");
    ConversionIsPrivate => Private, None;
    ConversionIsAmbiguous<Rivals> => Ambiguous, Some("none of them is more specific than the others");
}

/// What `explain!` asks. Method lookup tries [`ExplainResolved`], and then [`ExplainUnrelated`].
pub struct Question<S, T, Rules, M>(PhantomData<(S, T, Rules, M)>);

impl<S, T, Rules, M> Question<S, T, Rules, M> {
    pub const NEW: Self = Self(PhantomData);
}

/// `Q` without its `Option`s.
type Bare<Q> = Ask<
    <<Q as Query>::Source as Vertex>::Content,
    <Q as Query>::Form,
    <<Q as Query>::Target as Vertex>::Content,
>;

functions! {
    Everyone: Selector<C: Candidate> = One<C>;
}

/// Every operator that leaves the source or reaches the target, if nothing applies.
type LookedAt<Q, O> = IfCandidates<
    <O as Outcome>::IsMissing,
    Join<OfSource<Bare<Q>, EitherWay, Everyone>, OfTargetAndBases<Bare<Q>, EitherWay, Everyone>>,
    (),
>;

pub trait ExplainResolved<Lookup> {
    fn explain(&self) -> Explanation;
}

impl<S, T, Rules: RuleSet, M: Mode, Lookup, Q, O> ExplainResolved<Lookup>
    for Question<S, T, Rules, M>
where
    S: Ends<T, Lookup, Query = Q>,
    Q: Query + Resolve<Rules, M, Outcome = O>,
    O: Outcome + Describe + Judge<Q, Rules, M, (), (), Verdict: HoldsFor<S, T>>,
    LookedAt<Q, O>: Describe,
{
    fn explain(&self) -> Explanation {
        let mut description = Description::default();
        O::describe(&mut description);
        <LookedAt<Q, O>>::describe(&mut description);
        Explanation::new::<S, T, Rules, M, O::Verdict>(description)
    }
}

/// `Rules` is bounded on the method, so that a type that is no rule set is reported as such.
pub trait ExplainUnrelated<Rules> {
    fn explain(&self) -> Explanation
    where
        Rules: RuleSet;
}

impl<S, T, Rules, M: Mode> ExplainUnrelated<Rules> for &Question<S, T, Rules, M> {
    fn explain(&self) -> Explanation
    where
        Rules: RuleSet,
    {
        let missing = Explanation::new::<S, T, Rules, M, ConversionIsMissing<()>>;
        Explanation {
            advice: Some("no operator names both types"),
            ..missing(Description::default())
        }
    }
}

impl Explanation {
    fn new<S, T, Rules: RuleSet, M: Mode, V: Summary>(description: Description) -> Self {
        Self {
            source: type_name::<S>(),
            target: type_name::<T>(),
            rules: Rules::NAME,
            explicit: M::IsExplicit::VALUE,
            verdict: V::VERDICT,
            advice: V::ADVICE,
            description,
        }
    }
}
