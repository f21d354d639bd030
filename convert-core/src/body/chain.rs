//! The hops of a `via` chain, which is operator `INDEX` of `Owner`.

use core::marker::PhantomData;

use crate::diagnostics::{Plan, RunVerdict, TryRunVerdict};
use crate::error::{Failure, NestedError, hop_failed};
use crate::graph::{Direct, Foreign, Form, Node};
use crate::logic::Byte;
use crate::resolve::{Converting, Trying};
use crate::rules::Rust;
use crate::spelling::implicit;

/// The chain itself is running, so a hop that leads back to it is refused.
type Running<Owner, const INDEX: u8> = (Foreign<Owner, Byte<INDEX>>, ());

#[diagnostic::on_unimplemented(
    message = "no implicit conversion from `{Self}` to `{T}`",
    label = "no operator joins the types of this hop"
)]
pub trait ImplicitHop<T, Owner, const INDEX: u8> {
    fn hop(self) -> T;
}

impl<S, T, Owner, const INDEX: u8> ImplicitHop<T, Owner, INDEX> for S
where
    S: Plan<T, Rust, Converting, Direct, Owner, Running<Owner, INDEX>>,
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
pub trait ExplicitHop<T, Owner, const INDEX: u8> {
    fn hop<const CHECKED: bool, In>(self) -> Result<T, Failure<NestedError, In>>;
}

impl<S, T, Owner, const INDEX: u8> ExplicitHop<T, Owner, INDEX> for S
where
    S: Plan<T, Rust, Trying, Direct, Owner, Running<Owner, INDEX>>,
    S::Verdict: TryRunVerdict<S, T>,
{
    #[inline]
    fn hop<const CHECKED: bool, In>(self) -> Result<T, Failure<NestedError, In>> {
        S::Verdict::try_perform::<CHECKED>(self).map_err(hop_failed::<S, T, In>)
    }
}

/// Stands for `&T` or `&mut T` as the source of a listed hop, where there is no lifetime to name.
pub struct Behind<T: ?Sized, const MUTABLE: bool>(PhantomData<T>);

impl<S: Node<T> + ?Sized, T> Node<T> for Behind<S, false> {
    type Vertex = S::Vertex;
    type Form = <S::Form as Form>::Shared;
}

impl<S: Node<T> + ?Sized, T> Node<T> for Behind<S, true> {
    type Vertex = S::Vertex;
    type Form = <S::Form as Form>::Unique;
}

/// A hop as [`Chain`](crate::diagnostics::Chain) lists it.
pub type HopOf<From, To, M> = crate::diagnostics::Hop<From, To, Rust, M>;
