//! The lists of a type's operators.

use core::marker::PhantomData;

use super::{ByValue, Declared, Direction, Number, Op, Operator, Plain, Step};
use crate::apply::Total;
use crate::logic::{Digits, False, Numeral, True};
use crate::resolve::{Candidates, IntoNewtype, Join, NoShortcut, OutOfNewtype, Shortcut};

/// Turns the operators of a type and of its bases into candidates.
pub trait Gather {
    /// Which of a type's operators to look at.
    type Operators<T: Declared>: Operators;
    /// What `O` contributes. `Climb` leads from the type that was asked to `O`'s owner.
    type Of<O: Operator, Climb: Step>: Candidates;
}

/// A balanced tree of operators: `()`, one operator, or a pair of trees.
pub trait Operators {
    type Gather<G: Gather, Climb: Step>: Candidates;
    /// The shortcut from a number to the type whose `from` operators these are.
    type ShortcutFrom<Source: Number>;
    /// The shortcut to a number from the type whose `to` operators these are.
    type ShortcutTo<Target: Number>;
}

macro_rules! no_shortcut {
    () => {
        type ShortcutFrom<Source: Number> = NoShortcut;
        type ShortcutTo<Target: Number> = NoShortcut;
    };
}

impl Operators for () {
    type Gather<G: Gather, Climb: Step> = ();
    no_shortcut!();
}

impl<Owner, Index, Line, D, X, S> Operators for Op<Owner, Index, Line, D, X, S>
where
    Self: Operator,
{
    type Gather<G: Gather, Climb: Step> = G::Of<Self, Climb>;
    no_shortcut!();
}

impl<Left: Operators, Right: Operators> Operators for (Left, Right) {
    type Gather<G: Gather, Climb: Step> = Join<Left::Gather<G, Climb>, Right::Gather<G, Climb>>;
    no_shortcut!();
}

/// The operators of a type that does not list them in its [`Record`](super::Record).
pub trait Lists<Direction> {
    type Operators: Operators;
}

pub struct Listed<T, Direction>(PhantomData<(T, Direction)>);

impl<T: Lists<D>, D> Operators for Listed<T, D> {
    type Gather<G: Gather, Climb: Step> = <T::Operators as Operators>::Gather<G, Climb>;
    no_shortcut!();
}

/// The only operator in its direction, of a type with no base. It is implicit and public, takes
/// its source by value and cannot fail, and its operand is the number `N`.
pub struct Sole<Owner, Index, Line, Direction, N>(PhantomData<(Owner, Index, Line, Direction, N)>);

pub type SoleOperator<Owner, Index, Line, Direction, N> =
    Op<Owner, Index, Line, Direction, Plain<N>, (True, ByValue, Total, False)>;

impl<Owner, Index, Line, D, N> Operators for Sole<Owner, Index, Line, D, N>
where
    Owner: Declared,
    Index: Digits,
    Line: Numeral,
    D: Direction,
    N: Number + Declared,
{
    type Gather<G: Gather, Climb: Step> = G::Of<SoleOperator<Owner, Index, Line, D, N>, Climb>;
    type ShortcutFrom<Source: Number> = Shortcut<N::FromNumber<Source>, IntoNewtype<N, Index>>;
    type ShortcutTo<Target: Number> = Shortcut<Target::FromNumber<N>, OutOfNewtype<N, Index>>;
}
