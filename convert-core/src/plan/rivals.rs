//! The rivals of a tie, as an error shows them.

use super::wording::Count;
use crate::diagnostics::ambiguity::{
    ATieOfFour, ATieOfFourForALiteral, ATieOfMany, ATieOfManyForALiteral, ATieOfThree,
    ATieOfThreeForALiteral, ATieOfTwo, ATieOfTwoForALiteral, Rival, RivalChain,
};
use crate::diagnostics::words::{explicit, implicit};
use crate::graph::container::list;
use crate::graph::operand::Operand;
use crate::graph::operator::{Line, Operator};
use crate::logic::boolean::IfAny;
use crate::resolve::candidate::Candidate;
use crate::resolve::candidates::{Both, One};
use crate::resolve::route::{Chained, Leg, Route, Then};

type Far<O> = <<O as Operator>::Operand as Operand>::Type;
pub type WrittenSource<O> = IfAny<<O as Operator>::IsOutgoing, <O as Operator>::Owner, Far<O>>;
pub type WrittenTarget<O> = IfAny<<O as Operator>::IsOutgoing, Far<O>, <O as Operator>::Owner>;

/// A set of candidates as a list of [`Rival`]s, in front of `Rest`.
pub trait Spell<Rest> {
    type List;
}

impl<Rest, C, O, const LINE: u32> Spell<Rest> for One<C>
where
    C: Candidate<Operator = O>,
    O: Operator<Line = Line<LINE>>,
{
    type List = (
        Rival<
            IfAny<O::Implicit, implicit, explicit>,
            WrittenSource<O>,
            WrittenTarget<O>,
            O::Owner,
            LINE,
        >,
        Rest,
    );
}

impl<Rest, Left: Spell<Right::List>, Right: Spell<Rest>> Spell<Rest> for Both<Left, Right> {
    type List = Left::List;
}

/// As much of a list of rivals as a message has room for.
pub trait Shorten {
    type Shown;
    type Count: Count;
}

macro_rules! counts {
    ($($name:ident [$($generics:tt)*] $list:ty => $shown:ty: $words:ident, $literal:ident;)*) => {$(
        pub struct $name;

        impl Count for $name {
            type Words<Runner> = $words<Runner>;
            type WordsForALiteral<Runner> = $literal<Runner>;
        }

        impl<$($generics)*> Shorten for $list {
            type Shown = $shown;
            type Count = $name;
        }
    )*};
}

counts! {
    Two [A, B] list!(A, B) => (A, B): ATieOfTwo, ATieOfTwoForALiteral;
    Three [A, B, C] list!(A, B, C) => (A, B, C): ATieOfThree, ATieOfThreeForALiteral;
    Four [A, B, C, D] list!(A, B, C, D) => (A, B, C, D): ATieOfFour, ATieOfFourForALiteral;
    Many [A, B, C, D, E, Rest] (A, (B, (C, (D, (E, Rest))))) => (A, B, C, D): ATieOfMany, ATieOfManyForALiteral;
}

/// A chain from `A` to `B`, as a [`RivalChain`].
pub trait SpellChain<A, B> {
    type Rival;
}

impl<A, B, Legs, const FIRST: u32, const LAST: u32> SpellChain<A, B> for Chained<Legs>
where
    Legs: Stops<list!(B), First: Operator<Line = Line<FIRST>>, Last: Operator<Line = Line<LAST>>>,
    (A, Legs::List): Flatten,
{
    type Rival = RivalChain<<(A, Legs::List) as Flatten>::Tuple, FIRST, LAST>;
}

/// The types between the legs of a chain, in front of `Rest`, and its first and last operators.
pub trait Stops<Rest> {
    type List;
    type First;
    type Last;
}

impl<Rest, R: Route> Stops<Rest> for Leg<R> {
    type List = Rest;
    type First = R::Operator;
    type Last = R::Operator;
}

impl<Rest, A: Stops<(Stop, B::List)>, Stop, B: Stops<Rest>> Stops<Rest> for Then<A, Stop, B> {
    type List = A::List;
    type First = A::First;
    type Last = B::Last;
}

/// A list as a tuple, which the compiler prints more plainly.
pub trait Flatten {
    type Tuple;
}

macro_rules! flatten {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<$first, $($rest),+> Flatten for list!($first, $($rest),+) {
            type Tuple = ($first, $($rest),+);
        }
        flatten!($($rest)+);
    };
}

flatten!(A B C D E F G H I J K L M N O P Q);
