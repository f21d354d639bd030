//! Routes: the whole way from a source to a target.

use core::marker::PhantomData;

use super::sequence::Sequence;
use crate::branches::IfStep;
use crate::graph::binding::{Fit, Form};
use crate::graph::manner::Stated;
use crate::graph::obstacle::Obstacle;
use crate::graph::operand::Plain;
use crate::graph::operator::{Line, OpFrom, Operator};
use crate::graph::optional::{Mapped, Unwrapped, Wrapped};
use crate::graph::step::{Computed, Same, Step};
use crate::logic::boolean::{And, Bool, False, Not, Or, True};
use crate::logic::key::Zero;
use crate::logic::{facts, functions};

pub trait Route {
    /// It calls no operator.
    type IsStandard: Bool;
    /// Its one operator, if it has just one.
    type Operator: Operator;
    /// The step at that operator's operand.
    type Step: Step;
    /// A step beside one of its operators could change a value or fail, or it unwraps an `Option`.
    type Loses: Bool;
    /// It unwraps one.
    type Unwraps: Bool;
    /// The operators of a chain, or its one operator, and then `Later`.
    type Calls<Later: Sequence>: Sequence;
    /// Any caller may run it, as the source is held.
    type IsOpen: Bool;
}

/// The operator of what has none.
pub type NoOperator = OpFrom<(), Zero, Line<0>, Plain<()>, Stated<False>>;

/// The last four facts of a route, from those of its parts.
macro_rules! of_parts {
    () => {
        facts!(IsOpen; Loses, Unwraps);
        type Calls<Later: Sequence> = Later;
    };
    ($only:ident) => { of_parts!($only Unchanged); };
    ($first:ident $second:ident) => {
        type Calls<Later: Sequence> = $first::Calls<<$second as Route>::Calls<Later>>;
        type Loses = Or<$first::Loses, <$second as Route>::Loses>;
        type Unwraps = Or<$first::Unwraps, <$second as Route>::Unwraps>;
        type IsOpen = And<$first::IsOpen, <$second as Route>::IsOpen>;
    };
}

/// Each row is a route that has no one operator, and whether it is standard. The facts of
/// a chain are those of its parts.
macro_rules! without_one_operator {
    ($($(#[$doc:meta])* $name:ident $(<$($parameter:ident $(: $bound:ident)?),*>)? = $standard:ty $(, of $first:ident $($second:ident)?)?;)*) => {$(
        $(#[$doc])*
        pub struct $name $(<$($parameter),*>(PhantomData<($($parameter,)*)>))?;

        impl $(<$($parameter $(: $bound)?),*>)? Route for $name $(<$($parameter),*>)? {
            type IsStandard = $standard;
            type Operator = NoOperator;
            type Step = Same;
            of_parts!($($first $($second)?)?);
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
    /// Whatever route a bound of generic code stands for.
    Promised<Call> = True;
    /// A list of two routes that meet at the container `Stop`.
    Across<Routes, Stop> = False;
    /// The two calls of a C++ initialisation.
    Twice<First, Second> = False;
    /// A chain that was found: a tree of [`Then`] with a [`Leg`] for each operator.
    Chained<Legs: Route> = False, of Legs;
    /// Some legs of a chain, the type that they lead to, and the rest.
    Then<First: Route, Stop, Second: Route> = False, of First Second;
    Leg<R: Route> = False, of R;
}

/// A list of routes is rewritten like one.
macro_rules! lists {
    ($([$($generics:tt)*] $list:ty;)*) => {$(
        impl<$($generics)*> Route for $list {
            type IsStandard = True;
            type Operator = NoOperator;
            type Step = Same;
            of_parts!();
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
    type Loses = Not<And<Keeps<Before>, Keeps<After>>>;
    type Unwraps = Or<Before::Unwraps, After::Unwraps>;
    type Calls<Later: Sequence> = (O, Later);
    type IsOpen = And<Not<O::Private>, <Before::Obstacle<F::Borrowed> as Obstacle>::IsClear>;
}

/// The step keeps every value.
pub type Keeps<S> = Or<<S as Step>::Lossless, <S as Step>::Textual>;

macro_rules! lifted {
    ($($name:ident unwraps $unwraps:ty),*) => {$(
        impl<R: Route> Route for $name<R> {
            type Loses = Or<$unwraps, R::Loses>;
            type Unwraps = Or<$unwraps, R::Unwraps>;
            type Calls<Later: Sequence> = R::Calls<Later>;
            type IsOpen = R::IsOpen;
            type IsStandard = R::IsStandard;
            type Operator = R::Operator;
            type Step = R::Step;
        }
    )*};
}

lifted!(Wrapped unwraps False, Mapped unwraps False, Unwrapped unwraps True);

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
