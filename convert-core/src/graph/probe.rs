//! Questions that generated constants ask about types.
//!
//! An inherent constant is preferred to a trait's where its impl applies. So each answer is `true`
//! where the bound holds, and falls back to [`Otherwise`] where it does not.

use core::marker::PhantomData;

use super::{AsTarget, Node, Sees};

pub struct Probe<A: ?Sized, B: ?Sized = (), C = ()>(PhantomData<A>, PhantomData<B>, PhantomData<C>);

pub trait Otherwise {
    const DECLARED: bool = false;
    const SEES: bool = false;
    const SAME: bool = false;
    const OPTION: bool = false;
}

impl<A: ?Sized, B: ?Sized, C> Otherwise for Probe<A, B, C> {}

/// An `Option` of a declared type counts, since an alias may hide it from the derive.
impl<T: Node<(), AsTarget>> Probe<T> {
    pub const DECLARED: bool = true;
}

impl<Base: Sees<X, Direction>, X: ?Sized, Direction> Probe<Base, X, Direction> {
    pub const SEES: bool = true;
}

impl<T: ?Sized> Probe<T, T> {
    pub const SAME: bool = true;
}

impl<T> Probe<Option<T>> {
    pub const OPTION: bool = true;
}
