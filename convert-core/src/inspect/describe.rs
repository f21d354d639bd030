//! The resolver's own types, put into words.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::any::type_name;
use core::marker::PhantomData;

use super::OperatorInfo;
use crate::diagnostics::Rivals;
use crate::error::Short;
use crate::graph::{
    Decoding, Derived, Down, Fit, Mapped, Narrowing, Operator, Path, Rounding, Same, Step, Testing,
    Unwrapped, Up, Widening, Wrapped,
};
use crate::logic::Bool;
use crate::resolve::{
    Both, Candidate, Candidates, Found, Missing, One, Order, Standard, Through, Tie, Twice,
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
}

/// An outcome, a route, a step or a set of candidates.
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

describe! {
    [] Missing => |_| {};
    [R: Describe] Found<R> => |into| into.then::<R>();
    [Set: Candidates, O: Order, Pending] Tie<Set, O, Pending> where [Rivals<Set, O>: Describe]
        => |into| into.then::<Rivals<Set, O>>();

    [] () => |_| {};
    [C: Candidate] One<C> => |into| into.candidate::<C>();
    [Left: Describe, Right: Describe] Both<Left, Right> => |into| into.then::<Left>().then::<Right>();

    [F, S: Describe] Standard<F, S> => |into| into.then::<S>();
    [F, Before: Describe, O: Operator, After: Describe] Through<F, Before, O, After>
        => |into| into.then::<Before>().call::<O>().then::<After>();
    [First: Describe, Second: Describe] Twice<First, Second>
        => |into| into.then::<First>().then::<Second>();
    [Inner: Describe] Wrapped<Inner> => |into| into.then::<Inner>().step("wrap in `Some`");
    [Inner: Describe] Unwrapped<Inner>
        => |into| into.step("unwrap `Some`, and fail on `None`").then::<Inner>();
    [Inner: Describe] Mapped<Inner>
        => |into| into.step("unwrap `Some`, and pass `None` on").then::<Inner>().step("wrap in `Some`");

    [] Same => |_| {};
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
