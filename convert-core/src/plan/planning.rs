//! The verdict on a way.

use super::ends::{Ends, Pair};
use super::site::Request;
use super::undisputed::{Decide, Offers};
use super::verdict::{Proceed, Refuse, Verdict};
use super::wording::NoContainers;
use crate::diagnostics::words::{
    AConversion, as_a_slice, as_it_is, as_the_named_type, as_the_same_map, by_copy, by_operator,
    directly, from_a_foreign_type, from_an_inherited_reference, from_an_inherited_type,
    into_an_option, item_by_item, of_contents, out_of_an_option, the_first, the_next,
    to_a_foreign_type, value_by_value, within_an_option,
};
use crate::graph::container::{Container, Map};
use crate::graph::entry::Seen;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::Bool;
use crate::logic::functions;
use crate::resolve::request::RuleSet;
use crate::resolve::route::{
    Copied, Each, EachValue, Lift, Rewrite, Route, Sliced, Unchanged, Unwrap, Wrap,
};

/// The verdict on converting `S` to `T` in this way, for the [`Request`] `R`.
pub trait Plan<S, T, R> {
    type Verdict: Verdict;
}

/// A way through the graph: its ends are looked up, resolved and judged.
macro_rules! lookups {
    ($($lookup:ty),*) => {$(
        impl<S, T, Rules, M, Caller, Trail, Source: Vertex, F, Lent, Target: Vertex, Offer>
            Plan<S, T, Request<Rules, M, Caller, Trail>> for AConversion<$lookup>
        where
            $lookup: Ends<S, T, Pair = Pair<S, T, Seen<Source, F, Lent>, Target>>,
            Rules: RuleSet<Lead<Source, Target>: Offers<F, M, Offer = Offer>>,
            Offer: Decide<$lookup, S, T, Request<Rules, M, Caller, Trail>>,
        {
            type Verdict = Offer::Verdict;
        }
    )*};
}

lookups!(
    by_operator,
    from_a_foreign_type,
    to_a_foreign_type,
    from_an_inherited_type,
    from_an_inherited_reference
);

impl<S, T, Rules, M, Caller, Trail, How, V: Verdict> Plan<S, T, Request<Rules, M, Caller, Trail>>
    for AConversion<of_contents<How>>
where
    Rules: RuleSet,
    How: Plan<S, T, Request<Rules, M, Caller, Trail>>,
    Rules::ConvertsContainers: Bool<IfAny<How::Verdict, Refuse<NoContainers, S, T, ()>> = V>,
{
    type Verdict = V;
}

type Rewritten<V, R> = <V as Verdict>::Map<R>;

/// Each row is a way, the types that it joins, the way and types inside it, and its verdict.
macro_rules! plans {
    ($(
        [$($generics:tt)*] $way:ty: $source:ty => $target:ty
        $(, by $inner:ident: $from:ty => $to:ty)?, gives $verdict:ty;
    )*) => {$(
        impl<$($generics)*, R> Plan<$source, $target, R> for $way
        $(where $inner: Plan<$from, $to, R>)?
        {
            type Verdict = $verdict;
        }
    )*};
}

plans! {
    [S, T] as_it_is: S => T, gives Proceed<Unchanged>;
    [S, T] by_copy: S => T, gives Proceed<Copied>;
    [S, T] as_the_same_map: S => T, gives Proceed<Unchanged>;
    [S, T, Position] as_the_named_type<Position>: S => T, gives Proceed<Unchanged>;
    [S, T] as_a_slice: S => T, gives Proceed<Sliced>;
    [S, T, How] directly<How>: S => T, by How: S => T, gives How::Verdict;

    [A, B, How] within_an_option<How>: Option<A> => Option<B>, by How: A => B, gives Rewritten<How::Verdict, Lift>;
    ['a, A, B, How] within_an_option<How>: &'a Option<A> => Option<B>, by How: &'a A => B,
        gives Rewritten<How::Verdict, Lift>;
    [S, B, How] into_an_option<How>: S => Option<B>, by How: S => B, gives Rewritten<How::Verdict, Wrap>;
    [A, T, How] out_of_an_option<How>: Option<A> => T, by How: A => T,
        gives <Rewritten<How::Verdict, Unwrap> as Verdict>::Failing;
    ['a, A, T, How] out_of_an_option<How>: &'a Option<A> => T, by How: &'a A => T,
        gives <Rewritten<How::Verdict, Unwrap> as Verdict>::Failing;

    [S: Container<T>, T, Ways] item_by_item<Ways>: S => T, by Ways: S::Items => S::Targets,
        gives Rewritten<Ways::Verdict, ForEach>;
    [S: Map, T: Map, Ways] value_by_value<Ways>: S => T, by Ways: (S::Value, ()) => (T::Value, ()),
        gives Rewritten<Ways::Verdict, ForEachValue>;
}

impl<R> Plan<(), (), R> for () {
    type Verdict = Proceed<()>;
}

impl<A, B, Items, Targets, R, First: Plan<A, B, R>, Rest: Plan<Items, Targets, R>>
    Plan<(A, Items), (B, Targets), R> for (First, Rest)
{
    type Verdict = <First::Verdict as Verdict>::Before<Rest::Verdict>;
}

functions! {
    ForEach: Rewrite<R: Route> = Each<R>;
    ForEachValue: Rewrite<R: Route> = EachValue<R>;
}

/// A way that inference has found in full.
///
/// The trait solver remembers a bound across functions only if nothing in it is left to infer. So
/// all the work hangs on `Then`, which is stuck until that is so, and is then done once a crate.
pub trait Inferred {
    type Then<X>;
}

macro_rules! inferred {
    ($($leaf:ty),*; $($wrapper:ident),*) => {
        $(impl Inferred for $leaf {
            type Then<X> = X;
        })*
        $(impl<Inner: Inferred> Inferred for $wrapper<Inner> {
            type Then<X> = Inner::Then<X>;
        })*
    };
}

inferred!(
    (), as_it_is, by_copy, as_the_same_map, as_a_slice, the_first, AConversion<by_operator>,
    AConversion<from_a_foreign_type>, AConversion<to_a_foreign_type>,
    AConversion<from_an_inherited_type>, AConversion<from_an_inherited_reference>;
    within_an_option, into_an_option, out_of_an_option, directly, item_by_item, value_by_value,
    as_the_named_type, the_next
);

impl<How: Inferred> Inferred for AConversion<of_contents<How>> {
    type Then<X> = How::Then<X>;
}

impl<First: Inferred, Rest: Inferred> Inferred for (First, Rest) {
    type Then<X> = First::Then<Rest::Then<X>>;
}

/// `Way`, once it is known.
pub type Known<Way> = <Way as Inferred>::Then<Way>;
