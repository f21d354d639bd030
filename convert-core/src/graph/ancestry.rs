//! Walking a type's bases.

use core::marker::PhantomData;

use super::depth::Levels;
use super::entry::{BasesOfClass, ListsOf, Mistaken};
use super::lead::{Contested, Lead};
use super::link::{Derived, Path, Walk};
use super::node::Declared;
use super::operators::Operators;
use super::step::{Computed, Step, Unrelated, Up};
use super::vertex::{KeyOf, SameClass, Vertex};
use crate::branches::{Candidates, Gather, IfStep, Join, Text};
use crate::logic::boolean::{Bool, False, Flag, IfAny, True};
use crate::logic::key::Key;

/// The bases of a type, from the nearest on.
///
/// The compiler limits how deeply type functions nest, and arguments do not count toward that. So
/// `Find` and `Gather` take eight bases at a time before they call themselves.
pub trait Ancestry {
    /// The bases after the nearest.
    type Further: Ancestry;
    /// The same bases, for a derived type from which `Walked` leads to this one.
    type Continuing<Walked: Path>: Ancestry;

    /// The ancestry of the type whose foreign operands this one sees, or [`Root`].
    type Onward: Ancestry;
    type IsRoot: Bool;
    /// There is no base.
    type IsEmpty: Bool;
    /// The lead toward `End` among a type's `Own` operators, unless it has bases.
    type Lead<Own: Operators, End: Vertex>: Lead;

    /// The upcast to `Target` if that is the nearest base, and else `Otherwise`.
    type FindNearest<Target: Declared, Otherwise: Step>: Step;
    /// The upcast to `Target`, if it is one of the bases.
    type Find<Target: Declared>: Step;

    /// What `G` gathers from the nearest base.
    type GatherNearest<G: Gather>: Candidates;
    /// What `G` gathers from all of them.
    type Gather<G: Gather>: Candidates;

    /// `Budget`, less one level for each base.
    type Spend<Budget: Levels>: Levels;
}

/// The items of an [`Ancestry`] with no base: what is gathered from it, what is found in it,
/// what it is to a derived type, where its sight leads, and how its operators meet an end.
macro_rules! no_bases {
    ($gathered:ty, $found:ty, $continuing:ty, $onward:ty, $is_root:ty, $end:ty) => {
        type Onward = $onward;
        type IsRoot = $is_root;
        type IsEmpty = <$gathered as Candidates>::IsEmpty;
        type Lead<Own: Operators, End: Vertex> = Own::Lead<$end>;
        type Further = Self;
        type Continuing<Walked: Path> = $continuing;
        type FindNearest<Target: Declared, Otherwise: Step> = Otherwise;
        type Find<Target: Declared> = $found;
        type GatherNearest<G: Gather> = $gathered;
        type Gather<G: Gather> = $gathered;
        type Spend<Budget: Levels> = Budget;
    };
}

/// No base.
pub struct Root;

impl Ancestry for Root {
    no_bases!((), Unrelated, Self, Self, True, End::AtHome);
}

/// No base, but these steps to `String` and to `&str`. One digit of a key tells those two.
pub struct Spelled<ToString, ToSlice>(PhantomData<(ToString, ToSlice)>);

type Among<Target, ToString, ToSlice> =
    <<KeyOf<Target> as Key>::Builtin as Text>::Step<ToString, ToSlice>;

impl<ToString: Step, ToSlice: Step> Ancestry for Spelled<ToString, ToSlice> {
    no_bases!((), Among<Target, ToString, ToSlice>, Root, Root, True, End);
}

/// No base, but `chain` operators that all lead to one type.
pub struct Linked<T>(PhantomData<T>);

impl<T: Links<Next: Declared>> Ancestry for Linked<T> {
    no_bases!((), Unrelated, Self, BasesOfClass<T::Next>, False, End);
}

/// The type that all of this one's `chain` operators lead to, or `()` if that is foreign.
pub trait Links {
    type Next;
}

type Onward1<A> = <A as Ancestry>::Onward;
type Onward4<A> = Onward1<Onward1<Onward1<Onward1<A>>>>;

/// Whether the links from `T` come to an end, and do not run in a circle or for longer than any chain.
pub const fn links_end<T: Links<Next: Declared>>() -> bool {
    <<Onward4<Onward4<Onward4<Onward4<Linked<T>>>>> as Ancestry>::IsRoot as Bool>::VALUE
}

/// `Link` if `FOLLOWS`, and else `()`. Coherence can work it out, because `Self` is a local type.
pub trait NextInSight<Link, const FOLLOWS: bool> {
    type Next;
}

impl<T, Link> NextInSight<Link, true> for T {
    type Next = Link;
}

impl<T, Link> NextInSight<Link, false> for T {
    type Next = ();
}

impl Ancestry for Mistaken {
    no_bases!(Self, Unrelated, Self, Self, True, End);
}

/// The base of `D`, and that base's own. `Walked` leads to `D` from the type that was asked.
pub struct BasesOf<D, Walked = Walk>(PhantomData<(D, Walked)>);

/// [`BasesOf`], unless the base does not derive `Convert`, which [`CanBeABase`](super::depth::CanBeABase) reports.
pub type BasesIf<D, const DECLARED: bool> = IfAny<Flag<DECLARED>, BasesOf<D>, Mistaken>;

type After1<A> = <A as Ancestry>::Further;
type After2<A> = After1<After1<A>>;
type After4<A> = After2<After2<A>>;
type After8<A> = After4<After4<A>>;

type Find1<A, T, Otherwise> = <A as Ancestry>::FindNearest<T, Otherwise>;
type Find2<A, T, Otherwise> = Find1<A, T, Find1<After1<A>, T, Otherwise>>;
type Find4<A, T, Otherwise> = Find2<A, T, Find2<After2<A>, T, Otherwise>>;
type Find8<A, T, Otherwise> = Find4<A, T, Find4<After4<A>, T, Otherwise>>;

type Gather1<A, G> = <A as Ancestry>::GatherNearest<G>;
type Gather2<A, G> = Join<Gather1<A, G>, Gather1<After1<A>, G>>;
type Gather4<A, G> = Join<Gather2<A, G>, Gather2<After2<A>, G>>;
type Gather8<A, G> = Join<Gather4<A, G>, Gather4<After4<A>, G>>;

impl<D: Derived<Base: Declared>, Walked: Path> Ancestry for BasesOf<D, Walked> {
    type Further = <BasesOfClass<D::Base> as Ancestry>::Continuing<Walked::Then<D>>;
    type Continuing<Longer: Path> = BasesOf<D, Longer>;
    type Onward = BasesOfClass<D::Base>;
    type IsRoot = False;
    type IsEmpty = False;
    type Lead<Own: Operators, End: Vertex> = Contested;

    type FindNearest<Target: Declared, Otherwise: Step> =
        IfStep<SameClass<D::Base, Target>, Up<Walked::Then<D>>, Computed<Otherwise>>;
    type Find<Target: Declared> = Find8<Self, Target, <After8<Self> as Ancestry>::Find<Target>>;

    type GatherNearest<G: Gather> =
        <G::Operators<ListsOf<D::Base>> as Operators>::Gather<G, Up<Walked::Then<D>>>;
    type Gather<G: Gather> = Join<Gather8<Self, G>, <After8<Self> as Ancestry>::Gather<G>>;

    type Spend<Budget: Levels> = Budget::SpendOn<BasesOfClass<D::Base>>;
}
