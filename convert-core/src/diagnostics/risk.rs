//! Whether an operator's body can fail, or would run itself.

use core::marker::PhantomData;

use super::{Assess, Clear, Fails, Loops, NoTrail, Obstacle};
use crate::apply::{
    ExplicitChain, ExplicitFields, Extracts, Fallible, ImplicitChain, Narrows, Total,
};
use crate::graph::{DirectLookup, Ends, Equal, Identity, Operator, Vertex};
use crate::logic::{Bool, False, Or, Raise, True};
use crate::resolve::Resolve;

/// The obstacle in the body of `O`, whose kind is `Self`.
pub trait Risk<O, Trail> {
    type Obstacle: Obstacle;
}

macro_rules! fixed_risks {
    ($([$($trail:ident)?] $body:ty, $when:ty => $obstacle:ty;)*) => {$(
        impl<O, $($trail)?> Risk<O, $when> for $body {
            type Obstacle = $obstacle;
        }
    )*};
}

fixed_risks! {
    [Trail] Total, Trail => Clear;
    [Trail] Narrows, Trail => Clear;
    [Trail] Fallible, Trail => Fails;
    [Trail] Extracts, Trail => Fails;
    [] ImplicitChain, NoTrail => Clear;
    [] ImplicitChain, () => Clear;
    [] ExplicitChain, NoTrail => Clear;
    [] ExplicitFields, NoTrail => Clear;
}

/// Whether the field mapping with this index can fail.
pub trait MappingRisk<Index> {
    /// Mappings that reach each other are a cycle to the compiler, whose error shows this name.
    type FailsUnlessMarkedRecursive: Bool;
}

impl<O, Trail: Running> Risk<O, Trail> for ExplicitFields
where
    O: Operator<Owner: MappingRisk<O::Index>>,
{
    type Obstacle = Raise<<O::Owner as MappingRisk<O::Index>>::FailsUnlessMarkedRecursive, Fails>;
}

pub trait Running {
    type Has<Chain: Vertex>: Bool;
}

impl Running for () {
    type Has<Chain: Vertex> = False;
}

impl<Last: Vertex, Earlier: Running> Running for (Last, Earlier) {
    type Has<Chain: Vertex> = Or<Equal<Last, Chain>, Earlier::Has<Chain>>;
}

type Reentered<O, Trail> = <Trail as Running>::Has<Identity<O>>;

impl<O: Operator, Trail: Running> Risk<O, Trail> for ExplicitChain
where
    Reentered<O, Trail>: Follow<O, Trail>,
{
    type Obstacle = <Reentered<O, Trail> as Follow<O, Trail>>::Obstacle;
}

/// An implicit chain cannot fail, so it is followed only in the search for a loop.
impl<O, Last, Earlier> Risk<O, (Last, Earlier)> for ImplicitChain
where
    ExplicitChain: Risk<O, (Last, Earlier)>,
{
    type Obstacle = <ExplicitChain as Risk<O, (Last, Earlier)>>::Obstacle;
}

/// Follows the chain `O`. `Self` is whether it is running already.
pub trait Follow<O, Trail> {
    type Obstacle: Obstacle;
}

impl<O, Trail> Follow<O, Trail> for True {
    type Obstacle = Loops;
}

impl<O, Trail, Hops> Follow<O, Trail> for False
where
    O: Operator<Owner: Chain<O::Index, Hops = Hops>>,
    Hops: Assess<O::Owner, (Identity<O>, Trail)>,
{
    type Obstacle = Hops::Obstacle;
}

/// The hops of the chain with this index: a `Hop`, or [`Twice`](crate::resolve::Twice) of two such lists.
pub trait Chain<Index> {
    type Hops;
}

pub struct Hop<From, To, Rules, M>(PhantomData<(From, To, Rules, M)>);

impl<Caller, Trail, From, To, Rules, M, O> Assess<Caller, Trail> for Hop<From, To, Rules, M>
where
    From: Ends<To, DirectLookup, Query: Resolve<Rules, M, Outcome = O>>,
    O: Assess<Caller, Trail>,
{
    type Obstacle = <O::Obstacle as Obstacle>::OfChain;
}
