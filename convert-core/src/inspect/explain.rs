//! `explain!`, which asks the resolver what a call would.

use core::any::type_name;
use core::marker::PhantomData;

use super::describe::{Describe, Description};
use super::explanation::{Explanation, Verdict};
use crate::apply::TryRun;
use crate::diagnostics::obstacles::ACopy;
use crate::diagnostics::refusal::Casting;
use crate::diagnostics::words::{another_through_a_foreign_type, explicit};
use crate::graph::obstacle::{Downcast, NeedsBorrow, NeedsValue, Private};
use crate::logic::boolean::{Bool, False, True};
use crate::logic::same::Arrives;
use crate::plan::finding::HasARouteTo;
use crate::plan::planning::Plan;
use crate::plan::site::Request;
use crate::plan::two_routes::CallsThroughForeign;
use crate::plan::verdict::{Proceed, ProceedIfCopy, Refuse};
use crate::plan::wording::{Ambiguous, Forked, NeedsCast, NoContainers, NothingApplies};
use crate::resolve::outcome::TooFar;
use crate::resolve::request::{Mode, RuleSet};
use crate::resolve::route::Copied;
use crate::rules::Cpp;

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
        $crate::explain!(@ implicit, $source, $target, $($rules,)? $crate::rules::Rust)
    };
    (explicit $source:ty => $target:ty $(, $rules:ty)? $(,)?) => {
        $crate::explain!(@ explicit, $source, $target, $($rules,)? $crate::rules::Rust)
    };
    (@ $mode:ident, $source:ty, $target:ty, $rules:ty $(, $default:ty)?) => {{
        use $crate::__private::{ExplainResolved as _, ExplainRival as _, ExplainUnrelated as _};
        (&&&$crate::__private::Question::<$source, $target, $rules, $crate::__private::$mode>::NEW)
            .explain(<$rules as $crate::__private::RuleSet>::NAME)
    }};
    ($($malformed:tt)*) => {
        ::core::compile_error!(
            "expected `implicit Source => Target` or `explicit Source => Target`, which a rule set may follow after a comma"
        )
    };
}

/// A verdict that holds for the real types `S` and `T`, and not only for their keys.
pub trait Summary<S, T> {
    type Evidence: Describe;

    fn summary(is_explicit: bool) -> (Verdict, Option<&'static str>);
}

impl<S, T, R: Describe + TryRun<S, T, Output: Arrives<T>>, Fails: Bool> Summary<S, T>
    for Proceed<R, Fails>
{
    type Evidence = R;

    fn summary(is_explicit: bool) -> (Verdict, Option<&'static str>) {
        match (Fails::VALUE, is_explicit) {
            (false, _) => (Verdict::Converts, None),
            (true, true) => (Verdict::CanFail, Some("only `try_cast` can take this route")),
            (true, false) => (Verdict::Missing, Some("`try_cast` would work")),
        }
    }
}

impl<S, T> Summary<S, T> for ProceedIfCopy
where
    ACopy<explicit>: Casting<S, T>,
{
    type Evidence = Copied;

    fn summary(_: bool) -> (Verdict, Option<&'static str>) {
        (Verdict::Converts, None)
    }
}

macro_rules! refusals {
    ($([$($generics:tt)*] $reason:ty => $verdict:ident, $advice:expr;)*) => {$(
        impl<S, T, A, B, Evidence: Describe, $($generics)*> Summary<S, T> for Refuse<$reason, A, B, Evidence> {
            type Evidence = Evidence;

            fn summary(_: bool) -> (Verdict, Option<&'static str>) {
                (Verdict::$verdict, $advice)
            }
        }
    )*};
}

refusals! {
    [X, Y, Z] NothingApplies<X, Y, Z> => Missing, None;
    [] NeedsValue => Missing, Some("it would work on a value: dereference or clone the source");
    [] NeedsBorrow => Missing, Some("it would work on a `&mut` to the source");
    [L] NeedsCast<False, L> => Missing, Some("`cast` would work");
    [L] NeedsCast<True, L> => Missing, Some("`try_cast` would work");
    [] NoContainers => Missing, Some("containers and slices convert only under the Rust rules");
    [] TooFar => Missing, Some("the search for a chain stops at 16 operators");
    [] Downcast => NeedsDowncast, Some("a field base cannot be downcast");
    [] Private => Private, None;
    [C, R, L] Ambiguous<C, R, L> => Ambiguous, Some("none of them is more specific than the others");
    [R] Forked<R> => Ambiguous, Some("these chains are equally short");
}

/// What `explain!` asks. Method lookup tries [`ExplainRival`], [`ExplainResolved`] and then
/// [`ExplainUnrelated`]. The macro passes the name of the rule set, so that a type which is none is
/// reported there.
pub struct Question<S: ?Sized, T: ?Sized, Rules, M>(
    PhantomData<S>,
    PhantomData<T>,
    PhantomData<(Rules, M)>,
);

impl<S: ?Sized, T: ?Sized, Rules, M> Question<S, T, Rules, M> {
    pub const NEW: Self = Self(PhantomData, PhantomData, PhantomData);
}

pub trait ExplainRival<Which> {
    fn explain(&self, rules: &'static str) -> Explanation;
}

impl<S: CallsThroughForeign<T, F, C>, T, F, C> ExplainRival<another_through_a_foreign_type<F, C>>
    for &&Question<S, T, Cpp, explicit>
{
    fn explain(&self, rules: &'static str) -> Explanation {
        let summary =
            (Verdict::Ambiguous, Some("a route of two calls passes through a foreign type"));
        Explanation::new::<S, T, explicit>(rules, summary, Description::default())
    }
}

pub trait ExplainResolved<Way> {
    fn explain(&self, rules: &'static str) -> Explanation;
}

impl<S, T, Rules: RuleSet, M: Mode, Way, V> ExplainResolved<Way> for &Question<S, T, Rules, M>
where
    S: HasARouteTo<T, Way>,
    Way: Plan<S, T, Request<Rules, M, (), ()>, Verdict = V>,
    V: Summary<S, T>,
{
    fn explain(&self, rules: &'static str) -> Explanation {
        let mut description = Description::default();
        V::Evidence::describe(&mut description);
        Explanation::new::<S, T, M>(rules, V::summary(M::IsExplicit::VALUE), description)
    }
}

pub trait ExplainUnrelated {
    fn explain(&self, rules: &'static str) -> Explanation;
}

impl<S: ?Sized, T: ?Sized, Rules, M: Mode> ExplainUnrelated for Question<S, T, Rules, M> {
    fn explain(&self, rules: &'static str) -> Explanation {
        let summary = (Verdict::Missing, Some("no operator fits both types"));
        Explanation::new::<S, T, M>(rules, summary, Description::default())
    }
}

impl Explanation {
    fn new<S: ?Sized, T: ?Sized, M: Mode>(
        rules: &'static str,
        (verdict, advice): (Verdict, Option<&'static str>),
        description: Description,
    ) -> Self {
        Self {
            source: type_name::<S>(),
            target: type_name::<T>(),
            rules,
            explicit: M::IsExplicit::VALUE,
            verdict,
            advice,
            description,
        }
    }
}
