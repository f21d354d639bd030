//! Routes: the whole way from a source to a target.

use core::marker::PhantomData;

use crate::branches::IfStep;
use crate::graph::binding::{Fit, Form};
use crate::graph::manner::Stated;
use crate::graph::operand::Plain;
use crate::graph::operator::{Line, OpFrom, Operator};
use crate::graph::optional::{Mapped, Unwrapped, Wrapped};
use crate::graph::step::{Computed, Same, Step};
use crate::logic::boolean::{Bool, False, True};
use crate::logic::functions;
use crate::logic::key::Zero;

pub trait Route {
    /// It calls no operator.
    type IsStandard: Bool;
    /// Its one operator, if it has just one.
    type Operator: Operator;
    /// The step at that operator's operand.
    type Step: Step;
}

/// The operator of what has none.
pub type NoOperator = OpFrom<(), Zero, Line<0>, Plain<()>, Stated<False>>;

/// Each row is a route that has no one operator, and whether it is standard.
macro_rules! without_one_operator {
    ($($(#[$doc:meta])* $name:ident $(<$($parameter:ident $(: $bound:ident)?),*>)? = $standard:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name $(<$($parameter),*>(PhantomData<($($parameter,)*)>))?;

        impl $(<$($parameter $(: $bound)?),*>)? Route for $name $(<$($parameter),*>)? {
            type IsStandard = $standard;
            type Operator = NoOperator;
            type Step = Same;
        }
    )*};
}

without_one_operator! {
    /// A standard step alone, for a source held as `F`.
    Standard<F: Form, S: Step> = True;
    /// The value itself, of any type.
    Unchanged = True;
    /// The value behind a reference, which is `Copy`.
    Copied = True;
    /// A container, with a list of routes for its kinds of item: `()`, or `(first, rest)`.
    Each<Routes> = True;
    /// The same for the values of a map.
    EachValue<Routes, IsLent> = True;
    /// A `Vec` or an array behind a reference, as a slice.
    Sliced = True;
    /// The two calls of a C++ initialisation.
    Twice<First, Second> = False;
    /// A chain that was found: a tree of [`Then`] with a [`Leg`] for each operator.
    Chained<Legs> = False;
    /// Some legs of a chain, the type that they lead to, and the rest.
    Then<First, Stop, Second> = False;
    Leg<R> = False;
}

/// A list of routes is rewritten like one.
macro_rules! lists {
    ($([$($generics:tt)*] $list:ty;)*) => {$(
        impl<$($generics)*> Route for $list {
            type IsStandard = True;
            type Operator = NoOperator;
            type Step = Same;
        }
    )*};
}

lists! { [] (); [First, Rest] (First, Rest); }

/// A standard step, an operator, and a standard step.
pub struct Through<F, Before, O, After>(PhantomData<(F, Before, O, After)>);

impl<F: Fit, Before: Step, O: Operator, After: Step> Route for Through<F, Before, O, After> {
    type IsStandard = False;
    type Operator = O;
    type Step = IfStep<O::IsOutgoing, After, Computed<Before>>;
}

macro_rules! lifted {
    ($($name:ident),*) => {$(
        impl<R: Route> Route for $name<R> {
            type IsStandard = R::IsStandard;
            type Operator = R::Operator;
            type Step = R::Step;
        }
    )*};
}

lifted!(Wrapped, Mapped, Unwrapped);

/// Makes one route from another.
pub trait Rewrite {
    type Of<R: Route>: Route;
}

functions! {
    AsItIs: Rewrite<R: Route> = R;
    Composed<First: Rewrite, Second: Rewrite>: Rewrite<R: Route> = Second::Of<First::Of<R>>;
    Wrap: Rewrite<R: Route> = Wrapped<R>;
    Lift: Rewrite<R: Route> = Mapped<R>;
    Unwrap: Rewrite<R: Route> = Unwrapped<R>;
}
