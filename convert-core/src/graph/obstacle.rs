//! What can keep a route that has won from running.

use crate::logic::boolean::Bool;
use crate::logic::facts;

pub trait Obstacle {
    type IsClear: Bool;
    type IsDowncast: Bool;
    type IsFallible: Bool;
    /// The one to report, of this and `Other`.
    type Or<Other: Obstacle>: Obstacle;
    type OrFails: Obstacle;
    /// What a `via` operator inherits when one of its hops has this obstacle. The others are
    /// reported where that operator is declared.
    type OfChain: Obstacle;
}

pub type Worse<A, B> = <A as Obstacle>::Or<B>;

macro_rules! obstacles {
    ($(
        $(#[$doc:meta])*
        $name:ident($($facts:tt)*): or $or:ty, or fails $or_fails:ty, of chain $chain:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Obstacle for $name {
            facts!($($facts)*);
            type Or<Other: Obstacle> = $or;
            type OrFails = $or_fails;
            type OfChain = $chain;
        }
    )*};
}

obstacles! {
    /// Nothing.
    Clear(IsClear; IsDowncast, IsFallible): or Other, or fails Fails, of chain Self;
    /// The route can fail. Any other obstacle is worse, since `try_cast` gets past this one.
    Fails(IsFallible; IsClear, IsDowncast): or Other::OrFails, or fails Self, of chain Self;
    /// The route goes down from a field base.
    Downcast(IsDowncast; IsClear, IsFallible): or Self, or fails Self, of chain Clear;
    /// The route must move a source that is borrowed.
    NeedsValue(; IsClear, IsDowncast, IsFallible): or Self, or fails Self, of chain Clear;
    /// The result would borrow from a source that the route owns.
    NeedsBorrow(; IsClear, IsDowncast, IsFallible): or Self, or fails Self, of chain Clear;
    /// The operator is private to another type's module.
    Private(; IsClear, IsDowncast, IsFallible): or Self, or fails Self, of chain Clear;
    /// The route runs a `via` operator that is already running.
    Loops(; IsClear, IsDowncast, IsFallible): or Self, or fails Self, of chain Self;
    /// There is no route.
    Unresolved(; IsClear, IsDowncast, IsFallible): or Self, or fails Self, of chain Clear;
}
