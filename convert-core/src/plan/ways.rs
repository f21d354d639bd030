//! The table of ways. A row says how a way is inferred, how a bound computes it, what a call leaves
//! open of it, and what its verdict is.

use core::marker::PhantomData;

use super::bounds::{Shaped, ShapedBy};
use super::contents::{Contents, Copying, Core, IntoAChain, Items, OutOfAChain, Unwraps, Wraps};
use super::direct::{HasLookup, OutsideTheGraph};
use super::ends::{Ends, Inherits, Pair};
use super::finding::{Allow, HasARouteTo, HasAnExplicitRouteTo, HasAnImplicitRouteTo, Toward};
use super::hints::{Enters, GuessesMaps, Has, IsInTheGraph, IsWhole, ItemsLater, Promise};
use super::items::LeavesOpen;
use super::planning::{Inferred, Plan};
use super::site::{CallKind, Request};
use super::undisputed::{Decide, Offers};
use super::verdict::{Proceed, Refuse, Verdict};
use super::wording::NoContainers;
use crate::diagnostics::words::{
    AConversion, as_a_slice, as_it_is, as_the_named_type, as_the_same_map, by_a_bound, by_copy,
    by_operator, directly, from_a_foreign_type, from_an_inherited_reference,
    from_an_inherited_type, into_a_chain, into_an_option, item_by_item, lent_value_by_value,
    of_contents, out_of_a_chain, out_of_an_option, to_a_foreign_type, value_by_value,
    within_an_option,
};
use crate::graph::container::{Container, Slice};
use crate::graph::entry::Seen;
use crate::graph::gateway::{FarEnd, Gateway};
use crate::graph::map::{Collects, Entries};
use crate::graph::sight::Relays;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{And, Bool, False, True, Untrue};
use crate::logic::functions;
use crate::logic::unless::IsRuledOut;
use crate::resolve::request::RuleSet;
use crate::resolve::route::{
    Across, Copied, Each, EachValue, Lift, Promised, Rewrite, Route, Sliced, Unchanged, Unwrap,
    Wrap,
};

/// Each row is a lookup in the graph, with the pairs that it finds. A call tries it `if` one bound
/// holds, and anything else too, unless the row gives another.
macro_rules! lookups {
    ($($lookup:ident { $($pairs:tt)* })*) => {$(
        lookups!(@pairs $lookup $($pairs)*);

        impl HasLookup for AConversion<$lookup> {
            type Lookup = $lookup;
        }

        impl<S, T> LeavesOpen<S, T> for AConversion<$lookup> {
            type Items = ();
        }

        impl Inferred for AConversion<$lookup> {
            type Then<X> = X;
        }

        impl<S, T, Rules, M, Caller, Trail, Source: Vertex, F, Lent, Target: Vertex, Leader, Applies, IsSafe, Offered, V: Verdict>
            Plan<S, T, Request<Rules, M, Caller, Trail>> for AConversion<$lookup>
        where
            $lookup: Ends<S, T, Pair = Pair<S, T, Seen<Source, F, Lent>, Target>>,
            Rules: RuleSet<Lead<Source, Target> = Leader>,
            Leader: Offers<F, M, Offer = (Applies, IsSafe, Offered)>,
            Applies: Decide<IsSafe, Offered, $lookup, S, T, Request<Rules, M, Caller, Trail>, Verdict = V>,
        {
            type Verdict = V;
        }
    )*};
    (@pairs $lookup:ident $($generics:tt $source:ty => $target:ty, if $bounds:tt $(else $others:tt)?;)*) => {$(
        found!($lookup: $generics $source => $target, $bounds $($others)?);
    )*};
}

/// Lets both kinds of call, and then everything else, infer a way.
macro_rules! found {
    ($how:ty: $generics:tt $source:ty => $target:ty, $bounds:tt) => {
        found!($how: $generics $source => $target, $bounds $bounds);
    };
    ($how:ty: $generics:tt $source:ty => $target:ty, $in_a_call:tt $elsewhere:tt) => {
        found!(@ HasAnImplicitRouteTo [] $how: $generics $source => $target, $in_a_call);
        found!(@ HasAnExplicitRouteTo [] $how: $generics $source => $target, $in_a_call);
        found!(@ HasARouteTo [NotSame NotCopy Hints] $how: $generics $source => $target, $elsewhere);
    };
    (@ $trait:ident [$($rest:ident)*] $how:ty: [$($generics:tt)*] $source:ty => $target:ty, [$($bounds:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, $($rest),*> $trait<$target, AConversion<$how>, $($rest),*> for $source
        where
            $($bounds)*
        {
        }
    };
}

lookups! {
    by_operator {
        [S, T] S => T, if [by_operator: Ends<S, T>] else [(NotSame, NotCopy): Allow<S, T>];
    }
    from_a_foreign_type {
        [S, T] S => Option<T>, if [from_a_foreign_type: Ends<S, Option<T>>];
    }
    to_a_foreign_type {
        [S, T] Option<S> => T, if [to_a_foreign_type: Ends<Option<S>, T>];
        ['a, S, T] &'a Option<S> => T, if [to_a_foreign_type: Ends<&'a Option<S>, T>];
    }
    // `Relays` fails at once for most targets, and every call tries these.
    from_an_inherited_type {
        [S, T] S => T, if [T: Relays + Inherits<S>];
    }
    from_an_inherited_reference {
        [S: ?Sized, T] &S => T, if [T: Relays + Inherits<S>];
    }
}

// Any other way is `of_contents`: some of the `options!` below, and then `directly` one of the `cores!`.
found!(of_contents<How>: [S, T, How] S => T,
    [S: Contents<T, How, False, False, ItemsLater>] [S: Contents<T, How, NotSame, NotCopy, Hints>]);

impl<How> HasLookup for AConversion<of_contents<How>> {
    type Lookup = OutsideTheGraph;
}

impl<S, T, How: LeavesOpen<S, T>> LeavesOpen<S, T> for AConversion<of_contents<How>> {
    type Items = How::Items;
}

impl<S, T, Rules, M, Caller, Trail, How, Inner, V: Verdict>
    Plan<S, T, Request<Rules, M, Caller, Trail>> for AConversion<of_contents<How>>
where
    Rules: RuleSet,
    How: Plan<S, T, Request<Rules, M, Caller, Trail>, Verdict = Inner>,
    Rules::ConvertsContainers: Bool<IfAny<Inner, Refuse<NoContainers, S, T, ()>> = V>,
{
    type Verdict = V;
}

/// Implements [`Plan`] for a way: the types that it joins, the way, the types and the verdict inside
/// it if it has any, and its own verdict.
macro_rules! judged {
    ([$($generics:tt)*] $way:ty: $source:ty => $target:ty
        $(, by $inner:ident: $from:ty => $to:ty as $result:ident)?, gives $verdict:ty
    ) => {
        impl<$($generics)*, R $(, $result: Verdict)?> Plan<$source, $target, R> for $way
        $(where $inner: Plan<$from, $to, R, Verdict = $result>)?
        {
            type Verdict = $verdict;
        }
    };
}

/// Implements what follows from a row that has been found: what `judged!` takes, and what it leaves open.
macro_rules! planned {
    ([$($generics:tt)*] $way:ty: $source:ty => $target:ty
        $(, by $inner:ident: $from:ty => $to:ty as $result:ident)?, gives $verdict:ty, leaves $open:ty
    ) => {
        judged!([$($generics)*] $way: $source => $target $(, by $inner: $from => $to as $result)?, gives $verdict);

        impl<$($generics)*> LeavesOpen<$source, $target> for $way $(where $inner: LeavesOpen<$from, $to>)? {
            type Items = $open;
        }
    };
}

/// Lets a way be inferred as an impl of [`Contents`] or [`Core`].
macro_rules! inferred {
    ($trait:ident [$($generics:tt)*] $way:ty: $source:ty => $target:ty, if [$($bounds:tt)*]) => {
        impl<$($generics)*, NotSame: Bool, NotCopy: Copying, Hints>
            $trait<$target, $way, NotSame, NotCopy, Hints> for $source
        where
            $($bounds)*
        {
        }
    };
}
pub(super) use inferred;

/// Each row goes through one `Option`. It has the pair, and whether each of the two is an `Option`;
/// the pair inside; whether the source is unchanged, and copied, where that inside is; the bound
/// that infers the way inside; and the verdict, from `V` inside.
///
/// A bound on a reference waits for its referent, or else the solver would guess at ever more `Option`s.
macro_rules! options {
    ($(
        [$($generics:tt)*] $way:ident: $source:ty => $target:ty, are $are:ty, of $from:ty => $to:ty,
        same $same:ty, copied $copied:ty, if $bounds:tt, gives $verdict:ty;
    )*) => {$(
        inferred!(Contents [$($generics)*, How] $way<How>: $source => $target, if $bounds);
        planned!([$($generics)*, How] $way<How>: $source => $target, by How: $from => $to as V,
            gives $verdict, leaves How::Items);

        impl<$($generics)*> ShapedBy<$source, $target> for $are where $from: Shaped<$to> {
            type How = $way<<$from as Shaped<$to>>::How>;
            type IsSame = And<$same, <$from as Shaped<$to>>::IsSame>;
            type IsCopy = And<$copied, <$from as Shaped<$to>>::IsCopy>;
        }
    )*};
}

type Rewritten<V, R> = <V as Verdict>::Map<R>;
type Unwrapping<V> = <Rewritten<V, Unwrap> as Verdict>::Failing;

options! {
    [A, B] within_an_option: Option<A> => Option<B>, are (True, True), of A => B, same True, copied False,
        if [A: Contents<B, How, NotSame, False, Hints>], gives Rewritten<V, Lift>;
    ['a, A, B] within_an_option: &'a Option<A> => Option<B>, are (True, True), of &'a A => B, same False, copied True,
        if [Toward<A, &'a A>: Contents<B, How, False, NotCopy, Hints>], gives Rewritten<V, Lift>;
    [S, B] into_an_option: S => Option<B>, are (False, True), of S => B, same False, copied False,
        if [B: Wraps<S, How, Hints>], gives Rewritten<V, Wrap>;
    [A, T] out_of_an_option: Option<A> => T, are (True, False), of A => T, same False, copied False,
        if [A: Unwraps<T, How, Hints>], gives Unwrapping<V>;
    ['a, A, T] out_of_an_option: &'a Option<A> => T, are (True, False), of &'a A => T, same False, copied False,
        if [Toward<A, &'a A>: Unwraps<T, How, Hints>], gives Unwrapping<V>;
}

inferred!(Contents [S, T, How] directly<How>: S => T, if [S: Core<T, How, NotSame, NotCopy, Hints>]);

impl<S, T, How: LeavesOpen<S, T>> LeavesOpen<S, T> for directly<How> {
    type Items = How::Items;
}

/// This way joins `S` to `T`, which meet the bounds on the parameters of its row.
///
/// The solver evaluates each projection in an impl's bounds before it tests any bound. Most types
/// fail the first, so the others stand in an impl of their own.
pub trait Joins<S, T, NotSame, NotCopy, Hints> {}

/// Each row is a way between two types that are no `Option`s: the bounds that infer it, and what
/// `planned!` takes.
macro_rules! cores {
    ($([$($generics:tt)*] $way:ty: $source:ty => $target:ty, if [$($bounds:tt)*]
        $(, by $inner:ident: $from:ty => $to:ty as $result:ident)?, gives $verdict:ty, leaves $open:ty;
    )*) => {$(
        inferred!(Core [$($generics)*] $way: $source => $target,
            if [$way: Joins<$source, $target, NotSame, NotCopy, Hints>]);

        impl<$($generics)*, NotSame: Bool, NotCopy: Copying, Hints>
            Joins<$source, $target, NotSame, NotCopy, Hints> for $way
        where
            $($bounds)*
        {
        }

        planned!([$($generics)*] $way: $source => $target $(, by $inner: $from => $to as $result)?, gives $verdict, leaves $open);
        // One impl for all of `directly` would take the solver a level deeper for each container.
        judged!([$($generics)*] directly<$way>: $source => $target $(, by $inner: $from => $to as $result)?, gives $verdict);
    )*};
}

cores! {
    [S: Container<T>, T, Ways] item_by_item<Ways>: S => T,
        if [S::IsCopied: Copying, S::IsWary: Enters<T, IsWhole<S, T, NotSame, NotCopy>, Ways, Hints>,
            S::Items: Items<S::Targets, Ways, And<NotSame, S::IsOwned>, NotCopy::Within<S::IsCopied>, Hints>],
        by Ways: S::Items => S::Targets as V, gives Rewritten<V, ForEach>, leaves Ways::Items;
    [S: IntoIterator + Entries<T, False>, T, Ways] value_by_value<Ways>: S => T,
        if [Hints: GuessesMaps, Toward<S, Toward<T, IsInTheGraph<S, T>>>: IsRuledOut<Ways>,
            (S::Value, ()): Items<(S::TargetValue, ()), Ways, True, False, Hints::InAMap>],
        by Ways: (S::Value, ()) => (S::TargetValue, ()) as V, gives Rewritten<V, ForEachValue<False>>, leaves ();
    [S: Entries<T, True>, T, Ways] lent_value_by_value<Ways>: S => T,
        if [Hints: GuessesMaps, IsInTheGraph<S, T>: IsRuledOut<Ways>,
            (S::Value, ()): Items<(S::TargetValue, ()), Ways, False, NotCopy::Within<False>, Hints::InAMap>],
        by Ways: (S::Value, ()) => (S::TargetValue, ()) as V, gives Rewritten<V, ForEachValue<True>>, leaves ();
    [M] as_the_same_map: M => M,
        if [NotSame: Untrue, Hints: GuessesMaps, M: Collects], gives Proceed<Unchanged>, leaves ();
    [S: Slice<T>, T] as_a_slice: S => T,
        if [And<NotSame, S::IsSame>: Untrue], gives Proceed<Sliced>, leaves ();
    [T, Position] as_the_named_type<Position>: T => T,
        if [NotSame: Untrue, Hints: Has<PhantomData<fn() -> T>, Position>], gives Proceed<Unchanged>, leaves ();
    [S, T, Call: CallKind, Position] by_a_bound<Call, Position>: S => T,
        if [Hints: Has<Promise<S, T, Call>, Position>], gives Proceed<Promised<Call>, Call::MayFail>, leaves ();
    [S, T: Gateway<False> + FarEnd<False>, Ways] into_a_chain<Ways>: S => T,
        if [Toward<T::Type, S>: IntoAChain<T::Type, T, Ways>], by Ways: (S, (T::Type, ())) => (T::Type, (T, ())) as V,
        gives Rewritten<V, MeetingAt<T::Type>>, leaves ();
    [S: Gateway<True> + FarEnd<True>, T, Ways] out_of_a_chain<Ways>: S => T,
        if [S::Type: OutOfAChain<S, T, Ways>], by Ways: (S, (S::Type, ())) => (S::Type, (T, ())) as V,
        gives Rewritten<V, MeetingAt<S::Type>>, leaves ();
}

functions! {
    MeetingAt<Stop: Sized>: Rewrite<R: Route> = Across<R, Stop>;
    ForEach: Rewrite<R: Route> = Each<R>;
    ForEachValue<IsLent: Bool>: Rewrite<R: Route> = EachValue<R, IsLent>;
}

/// Each row is a way that only a field, a hop, an argument or an item has, and its route.
macro_rules! trivial {
    ($($way:ty: $route:ty;)*) => {$(
        planned!([S, T] $way: S => T, gives Proceed<$route>, leaves ());

        impl HasLookup for $way {
            type Lookup = OutsideTheGraph;
        }
    )*};
}

trivial! {
    as_it_is: Unchanged;
    by_copy: Copied;
}
