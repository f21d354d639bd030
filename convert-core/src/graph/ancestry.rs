//! Bases: how a derived type links to its base, and paths of such links.

use core::marker::PhantomData;

use super::{Declared, Gather, LazyStep, Operators, SameClass, Step, Unrelated, Up};
use crate::diagnostics::{Clear, Downcast, Fails, Mistaken, NeedsValue, Obstacle, Worse};
use crate::logic::{Bool, Flag, IfAny, IfStep, Raise, functions};
use crate::resolve::{Candidates, Join};

/// A type that has a base.
pub trait Derived: Sized {
    type Base;
    type Link: Link;

    fn upcast(self) -> Self::Base;
}

/// A type whose base is a field that can be borrowed.
pub trait ContainsBase: Derived {
    fn base(&self) -> &Self::Base;
    fn base_mut(&mut self) -> &mut Self::Base;
}

/// A type whose base is an enum.
pub trait VariantOfBase: Derived {
    fn downcast(base: Self::Base) -> Result<Self, Self::Base>;
    fn downcast_ref(base: &Self::Base) -> Option<&Self>;
    fn downcast_mut(base: &mut Self::Base) -> Option<&mut Self>;
}

/// How a derived type holds its base.
pub trait Link {
    /// What keeps a reference from being upcast.
    type Borrowing: Obstacle;
    /// What keeps a downcast from running.
    type Descending: Obstacle;
}

pub struct FieldLink;
pub struct PackedLink;
pub struct VariantLink;

impl Link for FieldLink {
    type Borrowing = Clear;
    type Descending = Downcast;
}

impl Link for PackedLink {
    type Borrowing = NeedsValue;
    type Descending = Downcast;
}

impl Link for VariantLink {
    type Borrowing = NeedsValue;
    type Descending = Fails;
}

/// The way up from a derived type: `()`, or `(path, D)`, which goes on from `D` to its base.
pub trait Path {
    type Climbing<Borrowed: Bool>: Obstacle;
    type Descending: Obstacle;
}

impl Path for () {
    type Climbing<Borrowed: Bool> = Clear;
    type Descending = Clear;
}

impl<Start: Path, D: Derived> Path for (Start, D) {
    type Climbing<Borrowed: Bool> =
        Worse<Start::Climbing<Borrowed>, Raise<Borrowed, <D::Link as Link>::Borrowing>>;
    type Descending = Worse<Start::Descending, <D::Link as Link>::Descending>;
}

/// All the bases of a type. `Walked` is the path that led to that type.
pub trait Ancestry {
    /// The upcast to `Target`, if it is one of the bases.
    type Find<Target: Declared, Walked: Path>: Step;
    /// What `G` gathers from the bases.
    type Gather<G: Gather, Walked: Path>: Candidates;
    /// `Budget`, less one level for each base.
    type Spend<Budget: Levels>: Levels;
}

/// No base.
pub struct Root;

impl Ancestry for Root {
    type Find<Target: Declared, Walked: Path> = Unrelated;
    type Gather<G: Gather, Walked: Path> = ();
    type Spend<Budget: Levels> = Budget;
}

/// A type whose base is in the graph.
pub trait DerivedInGraph: Derived<Base: Declared> {}

impl<D: Derived<Base: Declared>> DerivedInGraph for D {}

/// [`BasesOf`], unless the base does not derive `Convert`, which [`Shallow`] reports.
pub type BasesIf<D, const DECLARED: bool> = IfAny<Flag<DECLARED>, BasesOf<D>, Mistaken>;

/// The base of `D`, and that base's own.
pub struct BasesOf<D>(PhantomData<D>);

type Further<D> = <<D as Derived>::Base as Declared>::Ancestry;

impl<D: DerivedInGraph> Ancestry for BasesOf<D> {
    type Find<Target: Declared, Walked: Path> =
        IfStep<SameClass<D::Base, Target>, Up<(Walked, D)>, FindFurther<D, Target, Walked>>;
    type Gather<G: Gather, Walked: Path> = Join<
        <G::Operators<D::Base> as Operators>::Gather<G, Up<(Walked, D)>>,
        <Further<D> as Ancestry>::Gather<G, (Walked, D)>,
    >;
    type Spend<Budget: Levels> = Budget::SpendOn<Further<D>>;
}

functions! {
    FindFurther<D: DerivedInGraph, Target: Declared, Walked: Path>: LazyStep =
        <Further<D> as Ancestry>::Find<Target, (Walked, D)>;
}

/// A count of levels of bases. It bounds the walk, so a cycle ends too.
pub trait Levels {
    type SpendOn<Rest: Ancestry>: Levels;
}

pub struct Left<const LEVELS: u8>;
pub struct Overdrawn;

impl Levels for Overdrawn {
    type SpendOn<Rest: Ancestry> = Self;
}

impl Levels for Left<0> {
    type SpendOn<Rest: Ancestry> = Overdrawn;
}

macro_rules! levels {
    ($($levels:literal)*) => {$(
        impl Levels for Left<$levels> {
            type SpendOn<Rest: Ancestry> = Rest::Spend<Left<{ $levels - 1 }>>;
        }
    )*};
}

levels!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24);

#[diagnostic::on_unimplemented(
    message = "`{T}` has more than 24 levels of bases, or is its own base",
    label = "this base is one too many",
    note = "shorten the hierarchy: replace one base with a `to` operator"
)]
pub trait WithinLimit<T> {}

#[diagnostic::do_not_recommend]
impl<T, const LEVELS: u8> WithinLimit<T> for Left<LEVELS> {}

/// Implemented for each derived type, so that its declaration gets the error if the base is not in
/// the graph, or if the hierarchy would exhaust the compiler's default recursion limit.
pub trait Shallow<Base: Declared>:
    Declared<Ancestry: Ancestry<Spend<Left<24>>: WithinLimit<Self>>>
{
}
