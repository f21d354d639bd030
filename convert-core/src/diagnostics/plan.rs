//! From two Rust types to the verdict on converting between them.
//!
//! The compiler goes through these impls for every call, and for every inherent method that a
//! derive emits. So they have as few bounds as they can.

use super::Judge;
use crate::graph::{
    AsSource, AsTarget, Entry, Finds, Itself, Newtype, Node, Number, Operators, Outgoing, QueryOf,
    Record, Row, Seen, Vertex,
};
use crate::resolve::{IntoNewtype, NoShortcut, OutOfNewtype, Resolve};

/// The verdict on converting `Self` to `T`. `R` is the request: `(rule set, mode, caller, trail)`.
/// See `Assess` for the last two.
///
/// The compiler shows the message of the bound that led here, except for the return type of
/// `try_cast`, which has none.
#[diagnostic::on_unimplemented(
    message = "no explicit conversion from `{Self}` to `{T}`",
    label = "no operator joins these types",
    note = "declare one on whichever of them derives `Convert`: any other type converts only as the operand of such an operator",
    note = "if one of them is a type parameter, give it the bound `TryExplicit<..>`"
)]
pub trait PlanConversion<T, Lookup, R> {
    type Verdict;
}

#[diagnostic::do_not_recommend]
impl<S, T, Lookup, R, Source, Verdict> PlanConversion<T, Lookup, R> for S
where
    S: Node<T, AsSource, Lookup, Entry = Source>,
    Source: Meet<T, R, Verdict = Verdict>,
{
    type Verdict = Verdict;
}

/// [`PlanConversion`], once the source's entry is found.
pub trait Meet<T, R> {
    type Verdict;
}

impl<N: Number, T, R, Target: Entry, Verdict> Meet<T, R> for Row<N>
where
    T: Node<(), AsTarget, Entry = Target>,
    Target::ShortcutFromNumber<N>: Decide<N, T, R, Verdict = Verdict>,
{
    type Verdict = Verdict;
}

impl<S, K, Out: Operators, In, T, R, Target: Entry, Verdict> Meet<T, R> for Newtype<S, K, Out, In>
where
    T: Node<(), AsTarget, Entry = Target>,
    Target::ShortcutFromClass<Out>: Decide<S, T, R, Verdict = Verdict>,
{
    type Verdict = Verdict;
}

/// These entries have no shortcut, and their target may be foreign.
macro_rules! without_shortcut {
    ($([$($generics:tt)*] $entry:ty, viewer $viewer:ty;)*) => {$(
        impl<$($generics)*, T, Target, Rules, M, Caller, Trail, O>
            Meet<T, (Rules, M, Caller, Trail)> for $entry
        where
            Self: Entry,
            $viewer: Finds<T, Outgoing, Entry = Target>,
            Target: Entry,
            QueryOf<Self, Target>: Resolve<Rules, M, Outcome = O>,
            O: Judge<QueryOf<Self, Target>, Rules, M, Caller, Trail>,
        {
            type Verdict = O::Verdict;
        }
    )*};
}

without_shortcut! {
    [S, K, Out, In, Bases, Args] Record<S, K, Out, In, Bases, Args>, viewer S;
    [V: Vertex, F] Seen<V, F>, viewer V::Core;
}

/// The verdict between two types, given the shortcut between them. It looks their entries up again
/// where it needs them, since they are large and each mention costs compile time.
pub trait Decide<S, T, R> {
    type Verdict;
}

impl<S, T, Source: Entry, Target: Entry, Rules, M, Caller, Trail, O>
    Decide<S, T, (Rules, M, Caller, Trail)> for NoShortcut
where
    S: Node<(), Itself, Entry = Source>,
    T: Node<(), AsTarget, Entry = Target>,
    QueryOf<Source, Target>: Resolve<Rules, M, Outcome = O>,
    O: Judge<QueryOf<Source, Target>, Rules, M, Caller, Trail>,
{
    type Verdict = O::Verdict;
}

impl<S, T, R, N, Index> Decide<S, T, R> for IntoNewtype<N, Index> {
    type Verdict = Self;
}

impl<S, T, R, N, Index> Decide<S, T, R> for OutOfNewtype<N, Index> {
    type Verdict = Self;
}

/// Any type. Where a call's target cannot be inferred, the compiler reports the first bound that is
/// stuck, and with this one it asks for the target rather than for a type of the resolver's.
pub trait NamedTarget {}

impl<T> NamedTarget for T {}
