//! Calling an [undisputed](super::undisputed) operator without a verdict.
//!
//! Where that operator's body is safe and takes the source as it is, the verdict is a foregone
//! conclusion, and to build and run it would cost the trait solver twice as much as all before.

use super::ends::{Ends, Pair};
use super::finding::{IsTheTarget, Toward};
use super::fitting::TheRoute;
use crate::apply::leader::{
    IntoTheOption, TheOperator, WideningFirstTo, WideningLastFrom, WithinTheOption,
};
use crate::diagnostics::refusal::{Converting, Fits, Performs};
use crate::graph::binding::Form;
use crate::graph::entry::Seen;
use crate::graph::lead::{Contested, Exact, Inexact, Widened};
use crate::graph::manner::Manner;
use crate::graph::operator::Op;
use crate::graph::optional::{Mapped, Unwrapped, Wrapped};
use crate::graph::step::Widening;
use crate::graph::vertex::Contained;
use crate::logic::boolean::IfAny;
use crate::resolve::request::Mode;

/// A way, and the lookup that finds its [`Ends`].
pub trait HasLookup {
    type Lookup;
}

/// The lookup of a way that has no operator at its ends.
pub struct OutsideTheGraph;

impl<S, T> Ends<S, T> for OutsideTheGraph {
    type Pair = Pair<S, T, Seen<Contained>, Contained>;
}

/// What carries out a call with this lead, whose source is held as `F`: [`TheOperator`], or else `Route`.
pub trait Appoints<F, Kind, Route> {
    type Runner;
}

/// Each row is a lead that is never direct.
macro_rules! indirect {
    ($([$($inner:ident)?] $lead:ty;)*) => {$(
        impl<F, Kind, Route, $($inner)?> Appoints<F, Kind, Route> for $lead {
            type Runner = Route;
        }
    )*};
}

indirect! {
    [] ();
    [] Inexact;
    [] Contested;
    [L] Unwrapped<L>;
}

/// Each row is a lead of one operator, and the steps around that.
macro_rules! leading {
    ($([$($number:ident),*] $lead:ident<$outgoing:literal $(, $step:ty)?> => $steps:ty;)*) => {$(
        impl<F: Form, Kind: Mode, Route, Owner, Index, L, X, M: Manner, $($number),*> Appoints<F, Kind, Route>
            for $lead<Op<$outgoing, Owner, Index, L, X, M> $(, $step)?>
        {
            type Runner =
                IfAny<M::IsDirect<F, Kind::IsExplicit>, TheOperator<Owner, Index, $steps, M::Body>, Route>;
        }
    )*};
}

leading! {
    [] Exact<false> => ();
    [] Exact<true> => ();
    [S, Wide] Widened<false, Widening<S, Wide>> => WideningFirstTo<Wide>;
    [Narrow, T] Widened<true, Widening<Narrow, T>> => WideningLastFrom<Narrow>;
}

impl<F, Kind, Route, L: Appoints<F, Kind, Route, Runner: Lifts>> Appoints<F, Kind, Route>
    for Mapped<L>
{
    type Runner = <L::Runner as Lifts>::Within;
}

impl<F, Kind, Route, L: Appoints<F, Kind, Route, Runner: Lifts>> Appoints<F, Kind, Route>
    for Wrapped<L>
{
    type Runner = <L::Runner as Lifts>::Into;
}

/// A runner for the contents of `Option`s, and the one for the whole.
pub trait Lifts {
    type Within;
    type Into;
}

impl<Owner, Index, Steps, Body> Lifts for TheOperator<Owner, Index, Steps, Body> {
    type Within = TheOperator<Owner, Index, WithinTheOption<Steps>, Body>;
    type Into = TheOperator<Owner, Index, IntoTheOption<Steps>, Body>;
}

/// It stands for the whole conversion already.
impl<K, Way, Rules, Where> Lifts for TheRoute<K, Way, Rules, Where> {
    type Within = Self;
    type Into = Self;
}

impl<S, T, Kind, Owner, Index, Steps, Body> Converting<S, T, Kind>
    for TheOperator<Owner, Index, Steps, Body>
where
    Self: Performs<S, T>,
{
    type Code = Self;
}

// The code waits for both types, or else the error would quote this impl with those that do fit.
#[diagnostic::do_not_recommend]
impl<S, T, Kind, Owner, Index, Steps, Body, Code> Fits<S, T, Kind>
    for TheOperator<Owner, Index, Steps, Body>
where
    T: IsTheTarget<Then<Toward<S, Self>> = Code>,
    Code: Performs<S, T>,
{
    type Words = Code;
}
