//! Carrying out a verdict.

use super::bounds::HasAKnownRouteTo;
use super::direct::{Appoints, HasLookup};
use super::ends::{Ends, Pair};
use super::finding::IsTheTarget;
use super::fitting::TheRoute;
use super::site::CallKind;
use crate::diagnostics::refusal::{
    Casting, Converting, Fits, FitsATryCast, NeverBuilt, Performs, Refused,
};
use crate::diagnostics::words::{AConversion, by_try_cast, implicitly, in_a_call};
use crate::error::cast::RouteError;
use crate::graph::body::Checks;
use crate::graph::entry::{Mistaken, Seen};
use crate::graph::vertex::Vertex;
use crate::logic::assumed::MayAssume;
use crate::logic::boolean::False;
use crate::resolve::request::RuleSet;
use crate::rules::Rust;

/// This way converts `S` to `T` by the call `K`, which cannot fail.
pub trait Takes<S, T, K = implicitly, Rules = Rust, Where = in_a_call> {
    #[doc(hidden)]
    type Code: Performs<S, T>;
}

pub type CodeOf<Way, S, T, K, Rules = Rust, Where = in_a_call> =
    <Way as Takes<S, T, K, Rules, Where>>::Code;

/// This way converts `S` to `T` by `try_cast`.
pub trait Tries<S, T, Rules = Rust, Where = in_a_call> {
    type Error: RouteError;

    fn attempt<C: Checks>(source: S) -> Result<T, C::Error<Self::Error>>;
}

/// [`Takes`], by the way that a bound computes.
pub trait Reaches<T, K = implicitly, Rules = Rust, Where = in_a_call>:
    MayAssume<(T, K, Rules, Where)>
{
    #[doc(hidden)]
    type __Code: Performs<Self, T>;
}

/// Each row is an impl that gives the code of `$way`. None is built on another, since a debug build
/// would then resolve the call once for each.
///
/// With several impls, a call that has no target would get a second error which lists them. The lead
/// waits for the vertices, since the solver cannot reuse work that it began on unknown types.
macro_rules! taking {
    ($([$($generics:ident),*] $trait:path, $code:ident, for $type:ty, by $way:ident, under $rules:ident, if [$($bounds:tt)*];)*) => {$(
        impl<S, T, K, M, Rules, Where, Lookup, Source, F, Lent, Target, Awaited, Leader, Runner, Words, $($generics),*> $trait for $type
        where
            $($bounds)*
            $way: HasLookup<Lookup = Lookup>,
            Lookup: Ends<S, T, Pair = Pair<S, T, Seen<Source, F, Lent>, Target>>,
            K: CallKind<Mode = M>,
            Target: IsTheTarget<Then<$rules> = Awaited>,
            Awaited: RuleSet<Lead<Source, Target> = Leader>,
            Leader: Appoints<F, M, TheRoute<K, $way, $rules, Where>, Runner = Runner>,
            Runner: Fits<S, T, M, Words = Words>,
            Words: Converting<S, T, M>,
            Source: Vertex,
            Target: Vertex,
        {
            type $code = Words::Code;
        }
    )*};
}

taking! {
    [Way] Takes<S, T, K, Rules, Where>, Code, for Way, by Way, under Rules, if [];
    [How, Way, InBounds] Reaches<T, K, Rules, Where>, __Code, for S, by Way, under InBounds, if [
        S: MayAssume<(T, K, Rules, Where), __Assumed = False>,
        S: HasAKnownRouteTo<T, How = How>,
        How: IsTheTarget<Then<AConversion<How>> = Way>,
        Rules: RuleSet<InBounds = InBounds>,
    ];
}

impl<Way, S, T, Rules, Where, Words> Tries<S, T, Rules, Where> for Way
where
    TheRoute<by_try_cast, Way, Rules, Where>: FitsATryCast<S, T, Words = Words>,
    Words: Casting<S, T>,
{
    type Error = Words::Error;

    #[inline]
    fn attempt<C: Checks>(source: S) -> Result<T, C::Error<Words::Error>> {
        Words::try_perform::<C>(source)
    }
}

impl<S, T, Kind> Converting<S, T, Kind> for Mistaken {
    type Code = NeverBuilt;
}

impl<S, T> Casting<S, T> for Mistaken {
    type Error = Refused;

    fn try_perform<C: Checks>(_: S) -> Result<T, C::Error<Refused>> {
        never_built()
    }
}

pub fn never_built() -> ! {
    unreachable!("a program with a mistaken declaration does not compile")
}
