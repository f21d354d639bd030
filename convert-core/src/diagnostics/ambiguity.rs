//! The refusals that name the rivals of a tie.

use core::marker::PhantomData;

use super::refusal::refuse;

/// An operator: its kind, source, target, declaring type and line.
pub struct Rival<Kind, From, To, On, const LINE: u32>(PhantomData<(Kind, From, To, On)>);

/// A chain: the types on it, and the lines of its first and last operators.
pub struct RivalChain<Stops, const FIRST: u32, const LAST: u32>(PhantomData<Stops>);

/// A conversion from `S` to `T` that ties. Its rivals are asked for only here, so that the
/// compiler does not print them twice.
pub trait Tied<S, T> {
    /// The ends of the item that ties, and a tuple of its rivals.
    type Rivals;
}

/// Defines a tie for the rivals `$shown`, and its twin for a source that may be a literal.
macro_rules! ties {
    ($(
        $name:ident: $unmet:ident, $literal_name:ident: $literal_unmet:ident,
        $([$kind:ident $from:ident $to:ident $on:ident $line:ident])+ notes [$($note:tt)+];
    )*) => {$(
        ties!(@ $name: $unmet, $([$kind $from $to $on $line])+ notes $($note)+);
        ties!(@ $literal_name: $literal_unmet, $([$kind $from $to $on $line])+ notes $($note)+
            "a literal without a suffix has the type `{A}`: for another type, write a suffix, as in `1_u8` or `1.5_f32`");
    )*};
    (@ $name:ident: $unmet:ident, $([$kind:ident $from:ident $to:ident $on:ident $line:ident])+ notes $($note:tt)+) => {
        pub struct $name<Between>(PhantomData<Between>);

        #[diagnostic::on_unimplemented(
            message = "ambiguous conversion from `{S}` to `{T}`",
            label = "no operator is more specific than the others",
            $(note = $note,)+
            note = "to settle it, go through the type you mean, or have exactly one operator declared from `{A}` to `{B}`",
        )]
        pub trait $unmet<S, T, $($kind, $from, $to, $on, const $line: u32,)+ A = S, B = T> {
            fn never() -> !;
        }

        refuse!(
            [Between, A, B, $($kind, $from, $to, $on, const $line: u32),+] $name<Between>,
            unless $unmet<S, T, $($kind, $from, $to, $on, $line,)+ A, B>, once B;
            where Between: Tied<S, T, Rivals = (A, B, ($(Rival<$kind, $from, $to, $on, $line>,)+))>
        );
    };
}

ties! {
    ATieOfTwo: PickOneOfTwo, ATieOfTwoForALiteral: PickOneOfTwoForALiteral,
    [KindA FromA ToA OnA LINE_A] [KindB FromB ToB OnB LINE_B] notes [
        "candidate: {KindA} operator from `{FromA}` to `{ToA}`, declared on `{OnA}` at line {LINE_A}"
        "candidate: {KindB} operator from `{FromB}` to `{ToB}`, declared on `{OnB}` at line {LINE_B}"];

    ATieOfThree: PickOneOfThree, ATieOfThreeForALiteral: PickOneOfThreeForALiteral,
    [KindA FromA ToA OnA LINE_A] [KindB FromB ToB OnB LINE_B] [KindC FromC ToC OnC LINE_C] notes [
        "candidate: {KindA} operator from `{FromA}` to `{ToA}`, declared on `{OnA}` at line {LINE_A}"
        "candidate: {KindB} operator from `{FromB}` to `{ToB}`, declared on `{OnB}` at line {LINE_B}"
        "candidate: {KindC} operator from `{FromC}` to `{ToC}`, declared on `{OnC}` at line {LINE_C}"];

    ATieOfFour: PickOneOfFour, ATieOfFourForALiteral: PickOneOfFourForALiteral,
    [KindA FromA ToA OnA LINE_A] [KindB FromB ToB OnB LINE_B] [KindC FromC ToC OnC LINE_C] [KindD FromD ToD OnD LINE_D] notes [
        "candidate: {KindA} operator from `{FromA}` to `{ToA}`, declared on `{OnA}` at line {LINE_A}"
        "candidate: {KindB} operator from `{FromB}` to `{ToB}`, declared on `{OnB}` at line {LINE_B}"
        "candidate: {KindC} operator from `{FromC}` to `{ToC}`, declared on `{OnC}` at line {LINE_C}"
        "candidate: {KindD} operator from `{FromD}` to `{ToD}`, declared on `{OnD}` at line {LINE_D}"];

    ATieOfMany: PickOneOfMany, ATieOfManyForALiteral: PickOneOfManyForALiteral,
    [KindA FromA ToA OnA LINE_A] [KindB FromB ToB OnB LINE_B] [KindC FromC ToC OnC LINE_C] [KindD FromD ToD OnD LINE_D] notes [
        "candidate: {KindA} operator from `{FromA}` to `{ToA}`, declared on `{OnA}` at line {LINE_A}"
        "candidate: {KindB} operator from `{FromB}` to `{ToB}`, declared on `{OnB}` at line {LINE_B}"
        "candidate: {KindC} operator from `{FromC}` to `{ToC}`, declared on `{OnC}` at line {LINE_C}"
        "candidate: {KindD} operator from `{FromD}` to `{ToD}`, declared on `{OnD}` at line {LINE_D}"
        "there are more candidates: `explain!` lists them all"];
}

pub struct ATieOfChains<Between>(PhantomData<Between>);

#[diagnostic::on_unimplemented(
    message = "ambiguous conversion from `{S}` to `{T}`",
    label = "two chains are equally short",
    note = "candidate: the chain `{ChainA}`, from the operator at line {FIRST_A} to the one at line {LAST_A}",
    note = "candidate: the chain `{ChainB}`, from the operator at line {FIRST_B} to the one at line {LAST_B}",
    note = "to settle it, go through the type you mean, or declare an operator from `{A}` to `{B}` with `via(..)`"
)]
pub trait PickOneChain<
    S,
    T,
    ChainA,
    const FIRST_A: u32,
    const LAST_A: u32,
    ChainB,
    const FIRST_B: u32,
    const LAST_B: u32,
    A = S,
    B = T,
>
{
    fn never() -> !;
}

refuse!(
    [Between, A, B, ChainA, const FIRST_A: u32, const LAST_A: u32, ChainB, const FIRST_B: u32, const LAST_B: u32]
        ATieOfChains<Between>,
    unless PickOneChain<S, T, ChainA, FIRST_A, LAST_A, ChainB, FIRST_B, LAST_B, A, B>, once B;
    where Between: Tied<S, T, Rivals = (A, B, (RivalChain<ChainA, FIRST_A, LAST_A>, RivalChain<ChainB, FIRST_B, LAST_B>))>
);
