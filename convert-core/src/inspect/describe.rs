//! The resolver's own types, put into words.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::any::type_name;
use core::marker::PhantomData;

use super::operator_info::OperatorInfo;
use crate::error::type_name::Short;
use crate::graph::binding::Fit;
use crate::graph::link::{Derived, Path};
use crate::graph::operator::Operator;
use crate::graph::optional::{Mapped, Unwrapped, Wrapped};
use crate::graph::step::{
    Allocating, Decoding, Down, Lending, Narrowing, Rounding, Same, Step, Testing, Up, Viewing,
    Widening,
};
use crate::logic::boolean::Bool;
use crate::logic::functions;
use crate::plan::judge::Unanswered;
use crate::resolve::candidate::Candidate;
use crate::resolve::candidates::{Both, Join, One, Selector};
use crate::resolve::gather::{AllOfSource, AllOfTargetAndBases, EitherWay};
use crate::resolve::outcome::Fork;
use crate::resolve::request::{Query, WithoutOptions};
use crate::resolve::route::{
    Across, Chained, Copied, Each, EachValue, Leg, Sliced, Standard, Then, Through, Twice,
    Unchanged,
};

#[derive(Clone, Debug, Default)]
pub struct Description {
    /// The steps of the route, in order.
    pub steps: Vec<String>,
    /// The operators among them.
    pub operators: Vec<OperatorInfo>,
    pub candidates: Vec<OperatorInfo>,
    /// For each candidate, what keeps it from applying, if a fact of the graph does.
    pub hindrances: Vec<Option<&'static str>>,
    /// The steps of each of the chains that tie.
    pub rival_chains: Vec<Vec<String>>,
}

/// The evidence of a refusal, a route, a step or a set of candidates.
pub trait Describe {
    fn describe(into: &mut Description);
}

/// Each row is an impl of [`Describe`].
macro_rules! describe {
    ($([$($generics:tt)*] $type:ty $(where [$($bounds:tt)*])? => |$into:pat_param| $body:expr;)*) => {$(
        impl<$($generics)*> Describe for $type $(where $($bounds)*)? {
            fn describe($into: &mut Description) {
                $body;
            }
        }
    )*};
}

impl Description {
    fn then<Part: Describe>(&mut self) -> &mut Self {
        Part::describe(self);
        self
    }

    fn step(&mut self, text: &str) -> &mut Self {
        self.steps.push(text.into());
        self
    }

    fn step_between<From, To>(&mut self, verb: &str) -> &mut Self {
        let [from, to] = [type_name::<From>(), type_name::<To>()].map(Short);
        self.step(&format!("{verb} `{from}` to `{to}`"))
    }

    fn call<O: Operator>(&mut self) -> &mut Self {
        let operator = OperatorInfo::of::<O>();
        self.steps.push(format!("call the {operator}"));
        self.operators.push(operator);
        self
    }

    /// A chain that ties. Its operators are candidates.
    fn rival<Chain: Describe>(&mut self) -> &mut Self {
        let mut chain = Self::default();
        self.rival_chains.push(core::mem::take(&mut chain.then::<Chain>().steps));
        self.candidates.extend(chain.operators);
        self
    }

    fn candidate<C: Candidate>(&mut self) {
        let hindrance = if !<C::Before as Step>::Exists::VALUE {
            Some("no standard conversion leads to its source")
        } else if !<C::After as Step>::Exists::VALUE {
            Some("no standard conversion leads on from its result")
        } else if !<C::Fit as Fit>::Viable::VALUE {
            Some("it cannot take the source in the way that is passed")
        } else {
            None
        };
        self.candidates.push(OperatorInfo::of::<C::Operator>());
        self.hindrances.push(hindrance);
    }
}

/// Every operator that leaves the source or reaches the target.
type LookedAt<Q> =
    Join<AllOfSource<Q, EitherWay, Everyone>, AllOfTargetAndBases<Q, EitherWay, Everyone>>;

describe! {
    [Q: Query] Unanswered<Q> where [LookedAt<WithoutOptions<Q>>: Describe]
        => |into| into.then::<LookedAt<WithoutOptions<Q>>>();
    [A: Describe, B: Describe] Fork<A, B> => |into| into.rival::<A>().rival::<B>();

    [] () => |_| {};
    [C: Candidate] One<C> => |into| into.candidate::<C>();
    [Left: Describe, Right: Describe] Both<Left, Right> => |into| into.then::<Left>().then::<Right>();

    [F, S: Describe] Standard<F, S> => |into| into.then::<S>();
    [F, Before: Describe, O: Operator, After: Describe] Through<F, Before, O, After>
        => |into| into.then::<Before>().call::<O>().then::<After>();
    [First: Describe, Second: Describe] Twice<First, Second>
        => |into| into.then::<First>().then::<Second>();
    [Legs: Describe] Chained<Legs> => |into| into.then::<Legs>();
    [R: Describe] Leg<R> => |into| into.then::<R>();
    [First: Describe, Stop, Second: Describe] Then<First, Stop, Second>
        => |into| into.then::<First>().then::<Second>();
    [First: Describe, Second: Describe, Stop] Across<(First, (Second, ())), Stop>
        => |into| into.then::<First>().then::<Second>();
    [] Unchanged => |_| {};
    [] Copied => |into| into.step("copy the value");
    [] Sliced => |into| into.step("borrow as a slice");
    [Routes: Describe] Each<Routes> => |into| into.step("take each item").then::<Routes>().step("collect the items");
    [Routes: Describe, IsLent] EachValue<Routes, IsLent>
        => |into| into.step("take each value").then::<Routes>().step("collect the entries");
    [R: Describe] (R, ()) => |into| into.then::<R>();
    [R: Describe, Next, Rest] (R, (Next, Rest)) where [(Next, Rest): Describe]
        => |into| into.then::<R>().step("go on to the next field").then::<(Next, Rest)>();
    [Inner: Describe] Wrapped<Inner> => |into| into.then::<Inner>().step("wrap in `Some`");
    [Inner: Describe] Unwrapped<Inner>
        => |into| into.step("unwrap `Some`, and fail on `None`").then::<Inner>();
    [Inner: Describe] Mapped<Inner>
        => |into| into.step("unwrap `Some`, and pass `None` on").then::<Inner>().step("wrap in `Some`");

    [] Same => |_| {};
    [] Allocating => |into| into.step("copy `&str` into a `String`");
    [] Lending => |into| into.step("borrow `String` as `&str`");
    [] Viewing => |into| into.step("borrow as a slice");
    [A, B] Widening<A, B> => |into| into.step_between::<A, B>("widen");
    [A, B] Rounding<A, B> => |into| into.step_between::<A, B>("round");
    [A, B] Narrowing<A, B> => |into| into.step_between::<A, B>("narrow");
    [A, B] Decoding<A, B> => |into| into.step_between::<A, B>("narrow");
    [A, B] Testing<A, B> => |into| into.step_between::<A, B>("convert");

    [P: Path] Up<P> where [Upward<P::Links>: Describe] => |into| into.then::<Upward<P::Links>>();
    [] Upward<()> => |_| {};
    [Start, D: Derived] Upward<(Start, D)> where [Upward<Start>: Describe]
        => |into| into.then::<Upward<Start>>().step_between::<D, D::Base>("upcast");

    [P: Path] Down<P> where [Downward<P::Links>: Describe] => |into| into.then::<Downward<P::Links>>();
    [] Downward<()> => |_| {};
    [Rest, D: Derived] Downward<(Rest, D)> where [Downward<Rest>: Describe]
        => |into| into.step_between::<D::Base, D>("downcast").then::<Downward<Rest>>();
}

/// The links of a path, walked one way or the other.
pub struct Upward<Links>(PhantomData<Links>);
pub struct Downward<Links>(PhantomData<Links>);

functions! {
    Everyone: Selector<C: Candidate> = One<C>;
}
