//! Inferring the way between two containers, inside any `Option`s.
//!
//! `Option`s are matched from the outside in, and what is left over is added or removed innermost:
//! so an outer `None` stays `None`. That needs a core that is known to be no `Option`.

use super::finding::HasARouteTo;
use super::hints::{ItemsLater, LetsItemsChange, LooksAtItems};
use super::ways::inferred;
use crate::diagnostics::words::{
    AConversion, as_it_is, by_copy, directly, into_an_option, out_of_an_option,
};
use crate::logic::boolean::{Bool, False, True};

/// See [`HasARouteTo`] for the last three parameters, and [`ways`](super::ways) for the impls.
pub trait Contents<T, How, NotSame, NotCopy, Hints> {}

/// [`Contents`], between two types that are no `Option`s.
pub trait Core<T, How, NotSame, NotCopy, Hints> {}

/// The way from `S`, which is no `Option`, to this type. The target is `Self`, so that the search
/// waits for an unknown one rather than guess at ever more `Option`s.
pub trait Wraps<S, How, Hints> {}

impl<S: Core<B, How, False, False, Hints>, B, How, Hints> Wraps<S, directly<How>, Hints> for B {}

impl<S, B: Wraps<S, How, Hints>, How, Hints> Wraps<S, into_an_option<How>, Hints> for Option<B> {}

/// The way from this type to `T`, which is no `Option`.
pub trait Unwraps<T, How, Hints> {}

impl<S: Core<T, How, False, False, Hints>, T, How, Hints> Unwraps<T, directly<How>, Hints> for S {}

impl<S, T, How, Hints> Unwraps<T, out_of_an_option<How>, Hints> for S where
    S: Contents<T, out_of_an_option<How>, False, False, Hints>
{
}

/// The ways from this container to the other container `Stop`, and on to `T` through the graph.
pub trait IntoAChain<Stop, T, Ways> {}

impl<S: Core<Stop, How, True, EvenInside, ()>, Stop: HasARouteTo<T, Way>, T, How, Way>
    IntoAChain<Stop, T, (How, (Way, ()))> for S
{
}

/// The ways from `S` through the graph to this container, and on to the other container `T`.
pub trait OutOfAChain<S, T, Ways> {}

impl<Stop: Core<T, How, True, True, ()>, S: HasARouteTo<Stop, Way>, T, How, Way>
    OutOfAChain<S, T, (Way, (How, ()))> for Stop
{
}

/// Whether a way may not just copy its source: a truth value, or [`EvenInside`].
pub trait Copying {
    /// The same for the items of a container, which is copied whole if `IsCopied`.
    type Within<IsCopied: Copying>: Copying;
}

/// Nor may it copy each item of a borrowed container.
pub struct EvenInside;

impl Copying for EvenInside {
    type Within<IsCopied: Copying> = Self;
}

impl Copying for False {
    type Within<IsCopied: Copying> = Self;
}

impl Copying for True {
    type Within<IsCopied: Copying> = IsCopied;
}

/// The ways of a list of items. Not all are unchanged if `NotSame`, nor all copied if `NotCopy`.
///
/// These three cases are those of [`IsOrHasARouteTo`](super::finding::IsOrHasARouteTo). They are
/// told apart by the impl, since a bound on a way that is still unknown would rule nothing out.
pub trait Items<Targets, Ways, NotSame, NotCopy, Hints> {}

impl<Hints> Items<(), (), False, False, Hints> for () {}

inferred!(Items [T, Rest, Others, Ways] (as_it_is, Ways): (T, Rest) => (T, Others),
    if [Hints: LooksAtItems, Rest: Items<Others, Ways, NotSame, False, Hints>]);
inferred!(Items ['a, T: Copy, Rest, Others, Ways] (by_copy, Ways): (&'a T, Rest) => (T, Others),
    if [Hints: LetsItemsChange, Rest: Items<Others, Ways, False, NotCopy, Hints>]);
inferred!(Items [A, B, Rest, Others, How, Ways] (AConversion<How>, Ways): (A, Rest) => (B, Others),
    if [Hints: LetsItemsChange, A: HasARouteTo<B, AConversion<How>, True, True, Hints>,
        Rest: Items<Others, Ways, False, False, Hints>]);

impl<A, Rest: Items<Others, Ways, False, False, ItemsLater>, B, Others, Way, Ways>
    Items<(B, Others), (Way, Ways), False, False, ItemsLater> for (A, Rest)
{
}
