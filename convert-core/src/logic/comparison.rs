//! How one thing compares with another, and small numbers to compare.

use super::boolean::Bool;
use super::{facts, functions};
use crate::branches::Branch;

/// [`Ahead`], [`Behind`], [`Even`] or [`Apart`].
pub trait Comparison {
    type IsAhead: Bool;
    type IsBehind: Bool;
    type IsEven: Bool;
    type Reverse: Comparison;
    /// This, unless it is even.
    type Then<Next: LazyComparison>: Comparison;
    /// Two respects together: to be ahead is to be ahead in one, and no worse in the other.
    type With<Other: Comparison>: Comparison;
    type WithAhead: Comparison;
    type WithBehind: Comparison;
}

/// A comparison that is computed only when it is needed. A comparison is trivially one.
pub trait LazyComparison {
    type Of: Comparison;
}

macro_rules! comparisons {
    ($(
        $(#[$doc:meta])*
        $name:ident($($facts:tt)*): $reverse:ty, then $then:ty, with $with:ty, [$ahead:ty, $behind:ty];
    )*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Comparison for $name {
            facts!($($facts)*);
            type Reverse = $reverse;
            type Then<Next: LazyComparison> = $then;
            type With<Other: Comparison> = $with;
            type WithAhead = $ahead;
            type WithBehind = $behind;
        }

        impl LazyComparison for $name {
            type Of = Self;
        }
    )*};
}

comparisons! {
    Ahead(IsAhead; IsBehind, IsEven): Behind, then Self, with Other::WithAhead, [Ahead, Apart];
    Behind(IsBehind; IsAhead, IsEven): Ahead, then Self, with Other::WithBehind, [Apart, Behind];
    Even(IsEven; IsAhead, IsBehind): Even, then Next::Of, with Other, [Ahead, Behind];
    /// Neither is ahead, and nothing further can decide.
    Apart(; IsAhead, IsBehind, IsEven): Apart, then Self, with Self, [Apart, Apart];
}

pub type Then<First, Next> = <First as Comparison>::Then<Next>;
pub type Reversed<C> = <C as Comparison>::Reverse;
pub type IsAhead<C> = <C as Comparison>::IsAhead;

/// Whichever has a property is ahead of one that lacks it.
pub type Having<A, B> = Lower<Lacks<A>, Lacks<B>>;

type Lacks<A> = <A as Branch>::IfLevel<Rung<0>, Rung<1>>;

functions! {
    /// A comparison that is computed already.
    Compared<C: Comparison>: LazyComparison = C;
}

/// A number from 0 to 7.
pub struct Rung<const NUMBER: u8>;

/// The lower of two levels is ahead.
pub type Lower<A, B> = <A as Level>::Against<B>;

/// A level that is computed only when it is needed. A level is trivially one.
pub trait LazyLevel {
    type Of: Level;
}

impl<const NUMBER: u8> LazyLevel for Rung<NUMBER>
where
    Self: Level,
{
    type Of = Self;
}

macro_rules! levels {
    ($($number:literal $column:ident)*) => {
        pub trait Level {
            type Against<Other: Level>: Comparison;
            $(type $column: Comparison;)*
        }
        levels!(@rows [] $($number $column)*);
    };
    (@rows $lower:tt) => {};
    (@rows [$($lower:ident)*] $number:literal $column:ident $($later:literal $higher:ident)*) => {
        impl Level for Rung<$number> {
            type Against<Other: Level> = Other::$column;
            $(type $lower = Ahead;)*
            type $column = Even;
            $(type $higher = Behind;)*
        }
        levels!(@rows [$($lower)* $column] $($later $higher)*);
    };
}

levels!(0 Of0 1 Of1 2 Of2 3 Of3 4 Of4 5 Of5 6 Of6 7 Of7);
