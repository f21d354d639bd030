//! Running the operator that has the lead, between two known types.

use super::Apply;
use super::operator::Enter;
use super::option::Open;
use super::scalar::{Source, Target};
use crate::graph::lead::{Exact, Widened};
use crate::graph::manner::Manner;
use crate::graph::operator::Op;
use crate::graph::optional::{Mapped, Wrapped};
use crate::graph::step::Widening;

pub trait RunsDirectly<S, T> {
    fn run(source: S) -> T;
}

/// Each row is a lead, the types that its operator takes and gives, and the steps around that.
macro_rules! leaders {
    ($(
        [$($generics:tt)*] $lead:ty: $input:ty => $output:ty, |$source:ident| $body:expr;
    )*) => {$(
        impl<Owner, Index, L, X, M, $($generics)*> RunsDirectly<S, T> for $lead
        where
            M: Manner<Body: Enter<Owner, Index, $input, $output>>,
        {
            #[inline]
            fn run($source: S) -> T {
                $body
            }
        }
    )*};
}

leaders! {
    [S, T, const OUTGOING: bool] Exact<Op<OUTGOING, Owner, Index, L, X, M>>: S => T,
        |source| M::Body::enter(source);
    [S: Source, T, Wide: Target] Widened<Op<false, Owner, Index, L, X, M>, Widening<S, Wide>>: Wide => T,
        |source| M::Body::enter(<Widening<S, Wide>>::apply(source));
    [S, T: Target, Narrow: Source] Widened<Op<true, Owner, Index, L, X, M>, Widening<Narrow, T>>: S => Narrow,
        |source| <Widening<Narrow, T>>::apply(M::Body::enter(source));
}

impl<S: Open, T, L: RunsDirectly<S::Content, T>> RunsDirectly<S, Option<T>> for Mapped<L> {
    #[inline]
    fn run(source: S) -> Option<T> {
        source.open().map(L::run)
    }
}

impl<S, T, L: RunsDirectly<S, T>> RunsDirectly<S, Option<T>> for Wrapped<L> {
    #[inline]
    fn run(source: S) -> Option<T> {
        Some(L::run(source))
    }
}
