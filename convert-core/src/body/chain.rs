//! The hops of a `via` or `via_std` operator.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::ladder;
use super::witness::Witness;
use crate::branches::Raise;
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{
    AConversion, by_operator, explicit, from_a_foreign_type, from_an_inherited_reference,
    from_an_inherited_type, implicitly, in_a_hop, of_contents, to_a_foreign_type,
};
use crate::error::failure::Failure;
use crate::error::nested::NestedError;
use crate::graph::body::Checks;
use crate::graph::node::{AsReferent, Node, SharedEntry, UniqueEntry};
use crate::graph::obstacle::{Fails, Obstacle};
use crate::graph::probe::Probe;
use crate::logic::boolean::{Bool, False, Flag, True};
use crate::plan::ends::{Ends, Located};
use crate::plan::finding::{HasARouteTo, IsOrHasARouteTo};
use crate::plan::perform::{Takes, Tries};
use crate::plan::planning::{Inferred, Known, Plan};
use crate::plan::site::Request;
use crate::plan::verdict::Verdict;
use crate::resolve::assess::Assess;
use crate::resolve::lifting::Resolution;
use crate::resolve::request::{Mode, Query};
use crate::resolve::settle::{Resolved, Settle};
use crate::rules::Rust;

unjoined! { implicit hop:
    pub trait HopsTo<T, Where, Way = AConversion> {
        fn hop(self) -> T;
    }
}

impl<S, T, Owner, Index, Way> HopsTo<T, in_a_hop<Owner, Index>, Way> for S
where
    S: IsOrHasARouteTo<T, Way>,
    Way: Inferred,
    Known<Way>: Takes<S, T, implicitly, Rust, in_a_hop<Owner, Index>>,
{
    #[inline]
    fn hop(self) -> T {
        <Known<Way>>::take(self)
    }
}

unjoined! { explicit hop:
    pub trait HopsByCastTo<T, Where, Way = AConversion> {
        fn hop<C: Checks>(self) -> Result<T, NestedError>;
    }
}

impl<S, T, Owner, Index, Way> HopsByCastTo<T, in_a_hop<Owner, Index>, Way> for S
where
    S: IsOrHasARouteTo<T, Way>,
    Way: Inferred,
    Known<Way>: Tries<S, T, Rust, in_a_hop<Owner, Index>>,
{
    #[inline]
    fn hop<C: Checks>(self) -> Result<T, NestedError> {
        <Known<Way>>::attempt::<C>(self).map_err(NestedError::at_hop::<S, T>)
    }
}

/// A hop as [`Hops`](crate::resolve::risk::Hops) lists it. Only one that a bound can look up is
/// followed; of any other, `RISK` says whether it can fail.
pub struct Hop<From, To, M, const RISK: u8 = FOLLOW>(PhantomData<(From, To, M)>);

pub const FOLLOW: u8 = 2;

impl<Caller, Trail, From, To, M: Mode, Q: Query> Assess<Caller, Trail> for Hop<From, To, M, FOLLOW>
where
    by_operator: Ends<From, To, Pair: Located<Query = Q>>,
    Resolution<Rust, M, Q>: Settle<Rust, M, Q, Settled: Assess<Caller, Trail>>,
{
    type Obstacle =
        <<Resolved<Rust, M, Q> as Assess<Caller, Trail>>::Obstacle as Obstacle>::OfChain;
}

macro_rules! unfollowed {
    ($($risk:literal $fails:literal)*) => {$(
        impl<Caller, Trail, From, To, M> Assess<Caller, Trail> for Hop<From, To, M, $risk> {
            type Obstacle = Raise<Flag<$fails>, Fails>;
        }
    )*};
}

unfollowed!(0 false 1 true);

impl<S, T> Probe<S, T>
where
    by_operator: Ends<S, T>,
{
    pub const JOINED: bool = true;
}

/// Asks, in a constant, whether a cast that no bound can look up can fail.
pub struct HopProbe<S, T, Owner, Way>(PhantomData<(S, T, Owner, Way)>);

impl<S: HasARouteTo<T, AConversion<How>, True, True>, T, Owner, How: Unfollowed<S, T, Owner>>
    HopProbe<S, T, Owner, How>
{
    pub const FAILS: bool = How::FAILS;
}

pub trait OtherwiseSafe {
    const FAILS: bool = false;
}

impl<S, T, Owner> OtherwiseSafe for HopProbe<S, T, Owner, ()> {}

/// Any way but the usual lookup, which could lead back to the constant that asks.
pub trait Unfollowed<S, T, Owner> {
    const FAILS: bool;
}

macro_rules! ways {
    ($([$($generics:tt)*] $how:ty;)*) => {$(
        impl<S, T, Owner, V: Verdict, $($generics)*> Unfollowed<S, T, Owner> for $how
        where
            AConversion<Self>: Plan<S, T, Request<Rust, explicit, Owner, ()>, Verdict = V>,
        {
            const FAILS: bool = V::CanFail::VALUE;
        }
    )*};
}

ways! {
    [] from_a_foreign_type;
    [] to_a_foreign_type;
    [] from_an_inherited_type;
    [] from_an_inherited_reference;
    [How] of_contents<How>;
}

/// Stands for `&T` or `&mut T` as the source of a listed hop, where there is no lifetime to name.
pub struct Behind<T: ?Sized, const MUTABLE: bool>(PhantomData<T>);

impl<S: Node<T, AsReferent> + ?Sized, T> Node<T> for Behind<S, false> {
    type Entry = SharedEntry<S::Entry>;
}

impl<S: Node<T, AsReferent> + ?Sized, T> Node<T> for Behind<S, true> {
    type Entry = UniqueEntry<S::Entry>;
}

#[diagnostic::on_unimplemented(
    message = "`{T}` does not implement `From<{Self}>`",
    label = "each hop of an implicit `via_std` is a `From` impl",
    note = "for a `TryFrom` impl make the operator `explicit`, and for an operator write `via(..)`"
)]
pub trait HopsByFromTo<T> {
    fn hop(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<S: Into<T>, T> HopsByFromTo<T> for S {
    #[inline]
    fn hop(self) -> T {
        self.into()
    }
}

#[diagnostic::on_unimplemented(
    message = "`{T}` does not implement `TryFrom<{Self}>`",
    label = "each hop of an explicit `via_std` is a `TryFrom` or `From` impl",
    note = "for an operator, write `via(..)`"
)]
pub trait HopsByTryFromTo<T>: Sized {
    type Error;

    fn hop(self) -> StdHop<Self, T, Self::Error>;
}

#[diagnostic::do_not_recommend]
impl<S: TryInto<T>, T> HopsByTryFromTo<T> for S {
    type Error = S::Error;

    #[inline]
    fn hop(self) -> StdHop<S, T, S::Error> {
        StdHop(self.try_into(), PhantomData)
    }
}

/// The result of a `TryFrom` hop from `S`.
pub struct StdHop<S, T, E>(Result<T, E>, PhantomData<S>);

impl<S, T, E> StdHop<S, T, E> {
    #[inline]
    pub fn risk(&self) -> NeverFailing<E> {
        NeverFailing(PhantomData)
    }

    #[inline]
    pub fn finish(self, reject: impl FnOnce(E) -> Failure<E, S>) -> Result<T, NestedError> {
        self.0.map_err(|error| NestedError::at_hop::<S, T>(reject(error).dropping_input::<T>()))
    }
}

ladder!(<E> NeverFailing Failing);

impl NeverFailing<Infallible> {
    #[inline]
    pub fn tell(&self, _: &Witness<False>) {}
}

impl<E> Failing<E> {
    #[inline]
    pub fn tell(&self, _: &Witness<True>) {}
}
