//! Whether an operator's body can fail, or would run itself.

use super::assess::{Assess, Unwatched};
use crate::branches::Raise;
use crate::graph::body::{
    ExplicitHops, ExplicitParts, Extracts, Fallible, FallibleParts, ImplicitHops, Narrows,
    NarrowsFrom, NarrowsTo, Selects, Total,
};
use crate::graph::foreign::Foreign;
use crate::graph::node::Declared;
use crate::graph::obstacle::{Clear, Fails, Loops, Obstacle};
use crate::graph::vertex::{Equal, Vertex};
use crate::logic::boolean::{Bool, False, Or, True};
use crate::logic::key::Digits;

/// The obstacle in the body of `Owner`'s operator with this index. `Self` is its kind of body.
pub trait Risk<Owner, Index, Trail> {
    type Obstacle: Obstacle;
}

macro_rules! fixed_risks {
    ($([$($parameter:ident),*] $body:ty, $when:ty => $obstacle:ty;)*) => {$(
        impl<Owner, Index, $($parameter),*> Risk<Owner, Index, $when> for $body {
            type Obstacle = $obstacle;
        }
    )*};
}

fixed_risks! {
    [Trail] Total, Trail => Clear;
    [Trail] Narrows, Trail => Clear;
    [Trail, Field] NarrowsTo<Field>, Trail => Clear;
    [Trail, Field] NarrowsFrom<Field>, Trail => Clear;
    [Trail] Fallible, Trail => Fails;
    [Trail] Selects, Trail => Fails;
    [Trail] Extracts, Trail => Fails;
    [Trail] FallibleParts, Trail => Fails;
    [] ImplicitHops, Unwatched => Clear;
    [] ImplicitHops, () => Clear;
    [] ExplicitHops, Unwatched => Clear;
    [] ExplicitParts, Unwatched => Clear;
}

/// Whether the field mapping with this index can fail.
pub trait MappingRisk<Index> {
    /// Mappings that reach each other are a cycle to the compiler, whose error shows this name.
    type FailsUnlessMarkedRecursive: Bool;
}

impl<Owner: MappingRisk<Index>, Index, Trail: Running> Risk<Owner, Index, Trail> for ExplicitParts {
    type Obstacle = Raise<Owner::FailsUnlessMarkedRecursive, Fails>;
}

pub trait Running {
    type Has<Operator: Vertex>: Bool;
}

impl Running for () {
    type Has<Operator: Vertex> = False;
}

impl<Last: Vertex, Earlier: Running> Running for (Last, Earlier) {
    type Has<Operator: Vertex> = Or<Equal<Last, Operator>, Earlier::Has<Operator>>;
}

type Reentered<Owner, Index, Trail> = <Trail as Running>::Has<Foreign<Owner, Index>>;

impl<Owner: Declared, Index: Digits, Trail: Running> Risk<Owner, Index, Trail> for ExplicitHops
where
    Reentered<Owner, Index, Trail>: Follow<Owner, Index, Trail>,
{
    type Obstacle = <Reentered<Owner, Index, Trail> as Follow<Owner, Index, Trail>>::Obstacle;
}

/// Implicit hops cannot fail, so they are followed only in the search for a loop.
impl<Owner, Index, Last, Earlier> Risk<Owner, Index, (Last, Earlier)> for ImplicitHops
where
    ExplicitHops: Risk<Owner, Index, (Last, Earlier)>,
{
    type Obstacle = <ExplicitHops as Risk<Owner, Index, (Last, Earlier)>>::Obstacle;
}

/// Follows the hops of an operator. `Self` is whether it is running already.
pub trait Follow<Owner, Index, Trail> {
    type Obstacle: Obstacle;
}

impl<Owner, Index, Trail> Follow<Owner, Index, Trail> for True {
    type Obstacle = Loops;
}

impl<Owner, Index, Trail, List> Follow<Owner, Index, Trail> for False
where
    Owner: Hops<Index, List = List>,
    List: Assess<Owner, (Foreign<Owner, Index>, Trail)>,
{
    type Obstacle = List::Obstacle;
}

/// The hops of the `via` operator with this index, as something to `Assess`.
pub trait Hops<Index> {
    type List;
}
