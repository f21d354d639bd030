//! How a body of several parts finds out whether it can fail.
//!
//! The derive cannot name the other side's field types. Inference finds each part's risk, and the
//! body's opaque return type carries that to a constant.

use core::marker::PhantomData;

use crate::error::nested::NestedError;
use crate::graph::body::Checks;
use crate::logic::boolean::Bool;

/// Learns, by inference, whether one part can fail.
pub struct Witness<Fails>(PhantomData<Fails>);

impl<Fails> Witness<Fails> {
    pub const NEW: Self = Self(PhantomData);
}

/// A tree of witnesses.
pub trait Witnesses {
    const FAILS: bool;
}

impl Witnesses for () {
    const FAILS: bool = false;
}

impl<Fails: Bool> Witnesses for Witness<Fails> {
    const FAILS: bool = Fails::VALUE;
}

impl<Left: Witnesses, Right: Witnesses> Witnesses for (Left, Right) {
    const FAILS: bool = Left::FAILS || Right::FAILS;
}

/// The body of the explicit operator with this index, and its witnesses.
pub trait Witnessed<Index, In, Out> {
    fn run<C: Checks>(input: In) -> (Result<Out, NestedError>, impl Witnesses);
}

pub const fn can_fail<In, Out, W: Witnesses>(_: fn(In) -> (Out, W)) -> bool {
    W::FAILS
}
