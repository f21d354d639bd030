//! The hops of a `via` chain, which is the operator of `Owner` with the given index.

use core::marker::PhantomData;

use crate::diagnostics::{PlanConversion, RunVerdict, TryRunVerdict};
use crate::error::NestedError;
use crate::graph::{DirectLookup, Foreign, Node, SharedEntry, UniqueEntry};
use crate::resolve::{ImplicitMode, TryCastMode};
use crate::rules::Rust;
use crate::spelling::implicit;

/// The chain itself is running, so a hop that leads back to it is refused.
type Running<Owner, Index> = (Foreign<Owner, Index>, ());

#[diagnostic::on_unimplemented(
    message = "no implicit conversion from `{Self}` to `{T}`",
    label = "no operator joins the types of this hop"
)]
pub trait ImplicitHop<T, Owner, Index> {
    fn hop(self) -> T;
}

impl<S, T, Owner, Index> ImplicitHop<T, Owner, Index> for S
where
    S: PlanConversion<T, DirectLookup, (Rust, ImplicitMode, Owner, Running<Owner, Index>)>,
    S::Verdict: RunVerdict<S, T, implicit>,
{
    #[inline]
    fn hop(self) -> T {
        S::Verdict::perform(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{Self}` to `{T}`",
    label = "no operator joins the types of this hop"
)]
pub trait ExplicitHop<T, Owner, Index> {
    fn hop<const CHECKED: bool>(self) -> Result<T, NestedError>;
}

impl<S, T, Owner, Index> ExplicitHop<T, Owner, Index> for S
where
    S: PlanConversion<T, DirectLookup, (Rust, TryCastMode, Owner, Running<Owner, Index>)>,
    S::Verdict: TryRunVerdict<S, T>,
{
    #[inline]
    fn hop<const CHECKED: bool>(self) -> Result<T, NestedError> {
        S::Verdict::try_perform::<CHECKED>(self).map_err(NestedError::at_hop::<S, T>)
    }
}

/// Stands for `&T` or `&mut T` as the source of a listed hop, where there is no lifetime to name.
pub struct Behind<T: ?Sized, const MUTABLE: bool>(PhantomData<T>);

impl<S: Node<T> + ?Sized, T> Node<T> for Behind<S, false> {
    type Entry = SharedEntry<S::Entry>;
}

impl<S: Node<T> + ?Sized, T> Node<T> for Behind<S, true> {
    type Entry = UniqueEntry<S::Entry>;
}

/// A hop as [`Chain`](crate::diagnostics::Chain) lists it.
pub type HopOf<From, To, M> = crate::diagnostics::Hop<From, To, Rust, M>;
