//! What can keep a route that has won from running.

use super::Proceed;
use crate::logic::{Bool, False, IfAny, True};
use crate::resolve::Mode;
use crate::spelling::*;

pub trait Obstacle {
    type IsDowncast: Bool;
    type IsFallible: Bool;
    /// The one to report, of this and `Other`.
    type Or<Other: Obstacle>: Obstacle;
    type OrFails: Obstacle;
    /// What a chain inherits when one of its hops has this obstacle. The others are reported where
    /// that chain is declared.
    type OfChain: Obstacle;

    type Verdict<Route, M: Mode>;
    /// The verdict on a missing implicit conversion, if this is the obstacle to a cast.
    type Advice<Otherwise>;
}

pub type Worse<A, B> = <A as Obstacle>::Or<B>;

/// Nothing.
pub struct Clear;

impl Obstacle for Clear {
    type IsDowncast = False;
    type IsFallible = False;
    type Or<Other: Obstacle> = Other;
    type OrFails = Fails;
    type OfChain = Self;
    type Verdict<Route, M: Mode> = Proceed<Route>;
    type Advice<Otherwise> = ConversionNeedsCast;
}

/// The route can fail. Any other obstacle is worse, since `try_cast` gets past this one.
pub struct Fails;

impl Obstacle for Fails {
    type IsDowncast = False;
    type IsFallible = True;
    type Or<Other: Obstacle> = Other::OrFails;
    type OrFails = Self;
    type OfChain = Self;
    type Verdict<Route, M: Mode> = IfAny<M::MayFail, Proceed<Route>, ConversionCanFail>;
    type Advice<Otherwise> = ConversionNeedsTryCast;
}

macro_rules! final_obstacles {
    ($(
        $(#[$doc:meta])*
        $name:ident: downcast $downcast:ty, of chain $chain:ty => $verdict:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Obstacle for $name {
            type IsDowncast = $downcast;
            type IsFallible = False;
            type Or<Other: Obstacle> = Self;
            type OrFails = Self;
            type OfChain = $chain;
            type Verdict<Route, M: Mode> = $verdict;
            type Advice<Otherwise> = Otherwise;
        }
    )*};
}

final_obstacles! {
    /// The route goes down from a field base.
    Downcast: downcast True, of chain Clear => ConversionNeedsDowncast;
    /// The route must move a source that is borrowed.
    NeedsValue: downcast False, of chain Clear => ConversionNeedsValue<M::Word>;
    /// The operator is private to another type's module.
    Private: downcast False, of chain Clear => ConversionIsPrivate;
    /// The route runs a chain that is already running.
    Loops: downcast False, of chain Self => ConversionLoops;
    /// There is no route.
    Unresolved: downcast False, of chain Clear => ConversionIsMissing<M::Word>;
}
