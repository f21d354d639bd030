//! The hops of a `via` operator.

use core::marker::PhantomData;

use crate::branches::Raise;
use crate::diagnostics::refusal::Performs;
use crate::diagnostics::unjoined::unjoined;
use crate::diagnostics::words::{
    AConversion, by_operator, explicit, from_a_foreign_type, from_an_inherited_reference,
    from_an_inherited_type, implicitly, in_a_hop, of_contents, to_a_foreign_type,
};

use crate::error::nested::NestedError;
use crate::graph::body::Checks;
use crate::graph::node::{AsReferent, Node, SharedEntry, UniqueEntry};
use crate::graph::obstacle::{Fails, Obstacle};
use crate::graph::probe::Probe;
use crate::logic::boolean::{Bool, Flag, True};
use crate::plan::ends::{Ends, Located};
use crate::plan::finding::{HasARouteTo, IsOrHasARouteTo};
use crate::plan::perform::{CodeOf, Takes, Tries};
use crate::plan::planning::{Inferred, Known, Plan};
use crate::plan::site::Request;
use crate::plan::verdict::Verdict;
use crate::resolve::assess::Assess;
use crate::resolve::lifting::Resolves;
use crate::resolve::request::Mode;
use crate::resolve::settle::Settle;
use crate::rules::Rust;

unjoined! { implicit hop:
    pub trait HopsTo<T, Where, Way = AConversion, Hints = ()> {
        fn hop(self) -> T;
    }
}

impl<S, T, Owner, Index, Way, Hints> HopsTo<T, in_a_hop<Owner, Index>, Way, Hints> for S
where
    S: IsOrHasARouteTo<T, Way, Hints>,
    Way: Inferred,
    Known<Way>: Takes<S, T, implicitly, Rust, in_a_hop<Owner, Index>>,
{
    #[inline]
    fn hop(self) -> T {
        CodeOf::<Known<Way>, S, T, implicitly, Rust, in_a_hop<Owner, Index>>::perform(self)
    }
}

unjoined! { explicit hop:
    pub trait HopsByCastTo<T, Where, Way = AConversion, Hints = ()> {
        fn hop<C: Checks>(self) -> Result<T, NestedError>;
    }
}

impl<S, T, Owner, Index, Way, Hints> HopsByCastTo<T, in_a_hop<Owner, Index>, Way, Hints> for S
where
    S: IsOrHasARouteTo<T, Way, Hints>,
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

impl<Caller, Trail, From, To, M: Mode, Q, First, Last> Assess<Caller, Trail>
    for Hop<From, To, M, FOLLOW>
where
    by_operator: Ends<From, To, Pair: Located<Query = Q>>,
    Q: Resolves<Rust, M, Outcome = First>,
    First: Settle<Rust, M, Q, Settled = Last>,
    Last: Assess<Caller, Trail>,
{
    type Obstacle = <Last::Obstacle as Obstacle>::OfChain;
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
