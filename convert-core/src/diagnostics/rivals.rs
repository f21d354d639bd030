//! The error that names the rivals of a tie.

use super::refusal::refusal;
use crate::graph::{Direction, Operand, Operator};
use crate::logic::{IfAny, IfCandidates, Keep, Or, functions};
use crate::resolve::{Both, Candidate, Candidates, IsEmpty, One, Order, Select, Selector};
use crate::spelling::{AndMoreRivals, ConversionIsAmbiguous, explicit, implicit};

/// Those of a tie that nothing beats. Where the order is not transitive that may leave fewer than
/// two, and then it is all of them.
pub type Rivals<Set, O> = IfCandidates<
    Or<IsEmpty<Unbeaten<Set, O>>, <Unbeaten<Set, O> as Candidates>::IsSingle>,
    Set,
    Unbeaten<Set, O>,
>;

type Unbeaten<Set, O> = Select<Set, UnbeatenIn<Set, O>>;

functions! {
    UnbeatenIn<Set: Candidates, O: Order>: Selector<C: Candidate> =
        Keep<IsEmpty<Select<Set, Beating<C, O>>>, C>;
    Beating<Loser: Candidate, O: Order>: Selector<C: Candidate> = Keep<O::Of<C, Loser>, C>;
}

/// The verdict on a tie under the order `O`.
pub trait NameRivals<O> {
    type Verdict;
}

impl<Set: Candidates, O: Order, List: Shorten> NameRivals<O> for Set
where
    Rivals<Set, O>: Spell<(), List = List>,
{
    type Verdict = List::Verdict;
}

/// The candidates as a list of (kind, source, target, declaring type), in front of `Rest`.
pub trait Spell<Rest> {
    type List;
}

type IsOutgoing<O> = <<O as Operator>::Direction as Direction>::IsOutgoing;
type Far<O> = <<O as Operator>::Operand as Operand>::Type;
pub type WrittenSource<O> = IfAny<IsOutgoing<O>, <O as Operator>::Owner, Far<O>>;
pub type WrittenTarget<O> = IfAny<IsOutgoing<O>, Far<O>, <O as Operator>::Owner>;

impl<Rest, C: Candidate<Operator = O>, O: Operator> Spell<Rest> for One<C> {
    type List = (
        (IfAny<O::Implicit, implicit, explicit>, WrittenSource<O>, WrittenTarget<O>, O::Owner),
        Rest,
    );
}

impl<Rest, Left: Spell<Right::List>, Right: Spell<Rest>> Spell<Rest> for Both<Left, Right> {
    type List = Left::List;
}

/// The verdict with as much of a list as a message has room for.
///
/// It is one projection so that the compiler never sees the verdict with its list still unknown:
/// it would then find that no impl can hold, and print none of their messages.
pub trait Shorten {
    type Verdict;
}

impl<A, B> Shorten for (A, (B, ())) {
    type Verdict = ConversionIsAmbiguous<(A, B)>;
}

impl<A, B, C> Shorten for (A, (B, (C, ()))) {
    type Verdict = ConversionIsAmbiguous<(A, B, C)>;
}

impl<A, B, C, D> Shorten for (A, (B, (C, (D, ())))) {
    type Verdict = ConversionIsAmbiguous<(A, B, C, D)>;
}

impl<A, B, C, D, E, Rest> Shorten for (A, (B, (C, (D, (E, Rest))))) {
    type Verdict = ConversionIsAmbiguous<(A, B, C, D, AndMoreRivals)>;
}

macro_rules! ambiguity {
    ($shown:ty: $unmet:ident<$($name:ident),*> $($note:tt)*) => {
        refusal!(ConversionIsAmbiguous<$shown>: $unmet<$($name),*> {
            message = "ambiguous conversion from `{S}` to `{T}`",
            label = "no operator is more specific than the others",
            $(note = $note,)*
            note = "to settle it, convert in two calls through the type you mean, or have exactly one operator declared from `{S}` to `{T}`",
        });
    };
}

ambiguity! {
    ((KindA, FromA, ToA, OnA), (KindB, FromB, ToB, OnB)):
    BestOfTwo<KindA, FromA, ToA, OnA, KindB, FromB, ToB, OnB>
        "candidate: {KindA} operator from `{FromA}` to `{ToA}`, declared on `{OnA}`"
        "candidate: {KindB} operator from `{FromB}` to `{ToB}`, declared on `{OnB}`"
}

ambiguity! {
    ((KindA, FromA, ToA, OnA), (KindB, FromB, ToB, OnB), (KindC, FromC, ToC, OnC)):
    BestOfThree<KindA, FromA, ToA, OnA, KindB, FromB, ToB, OnB, KindC, FromC, ToC, OnC>
        "candidate: {KindA} operator from `{FromA}` to `{ToA}`, declared on `{OnA}`"
        "candidate: {KindB} operator from `{FromB}` to `{ToB}`, declared on `{OnB}`"
        "candidate: {KindC} operator from `{FromC}` to `{ToC}`, declared on `{OnC}`"
}

ambiguity! {
    ((KindA, FromA, ToA, OnA), (KindB, FromB, ToB, OnB), (KindC, FromC, ToC, OnC), (KindD, FromD, ToD, OnD)):
    BestOfFour<KindA, FromA, ToA, OnA, KindB, FromB, ToB, OnB, KindC, FromC, ToC, OnC, KindD, FromD, ToD, OnD>
        "candidate: {KindA} operator from `{FromA}` to `{ToA}`, declared on `{OnA}`"
        "candidate: {KindB} operator from `{FromB}` to `{ToB}`, declared on `{OnB}`"
        "candidate: {KindC} operator from `{FromC}` to `{ToC}`, declared on `{OnC}`"
        "candidate: {KindD} operator from `{FromD}` to `{ToD}`, declared on `{OnD}`"
}

ambiguity! {
    ((KindA, FromA, ToA, OnA), (KindB, FromB, ToB, OnB), (KindC, FromC, ToC, OnC), (KindD, FromD, ToD, OnD), AndMoreRivals):
    BestOfMany<KindA, FromA, ToA, OnA, KindB, FromB, ToB, OnB, KindC, FromC, ToC, OnC, KindD, FromD, ToD, OnD>
        "candidate: {KindA} operator from `{FromA}` to `{ToA}`, declared on `{OnA}`"
        "candidate: {KindB} operator from `{FromB}` to `{ToB}`, declared on `{OnB}`"
        "candidate: {KindC} operator from `{FromC}` to `{ToC}`, declared on `{OnC}`"
        "candidate: {KindD} operator from `{FromD}` to `{ToD}`, declared on `{OnD}`"
        "there are more candidates: `convert_core::explain!` lists them all"
}
