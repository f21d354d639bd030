//! Running the operator that has the lead, between two known types.

use core::marker::PhantomData;

use super::operator::Enter;
use super::option::Open;
use super::scalar::{Source, Target};
use crate::diagnostics::refusal::Performs;
use crate::graph::lead::{Exact, Widened};
use crate::graph::manner::Manner;
use crate::graph::operator::Op;
use crate::graph::optional::{Mapped, Wrapped};
use crate::graph::step::Widening;

pub trait RunsDirectly<S, T> {
    /// It leaves out the rest of the operator, which a debug build would describe for each call.
    type Code: Performs<S, T>;
}

/// Each row is a lead, its code, the types that its operator takes and gives, and the steps around that.
macro_rules! leaders {
    ($(
        [$($generics:tt)*] $lead:ty, by $code:ident $(<$number:ident>)?:
            $input:ty => $output:ty, |$source:ident| $body:expr;
    )*) => {$(
        pub struct $code<Body, Owner, Index, $($number)?>(PhantomData<(Body, Owner, Index, $($number)?)>);

        impl<Owner, Index, L, X, M: Manner<Body = Body>, Body, $($generics)*> RunsDirectly<S, T> for $lead
        where
            Body: Enter<Owner, Index, $input, $output>,
        {
            type Code = $code<Body, Owner, Index, $($number)?>;
        }

        impl<Owner, Index, Body, $($generics)*> Performs<S, T> for $code<Body, Owner, Index, $($number)?>
        where
            Body: Enter<Owner, Index, $input, $output>,
        {
            #[inline]
            fn perform($source: S) -> T {
                $body
            }
        }
    )*};
}

leaders! {
    [S, T] Exact<Op<false, Owner, Index, L, X, M>>, by Entering: S => T, |source| Body::enter(source);
    [S, T] Exact<Op<true, Owner, Index, L, X, M>>, by Leaving: S => T, |source| Body::enter(source);
    [S: Source, T, Wide: Target] Widened<Op<false, Owner, Index, L, X, M>, Widening<S, Wide>>,
        by WideningFirst<Wide>: Wide => T, |source| Body::enter(source.unchecked());
    [S, T: Target, Narrow: Source] Widened<Op<true, Owner, Index, L, X, M>, Widening<Narrow, T>>,
        by WideningLast<Narrow>: S => Narrow, |source| Body::enter(source).unchecked();
}

impl<S: Open, T, L: RunsDirectly<S::Content, T>> RunsDirectly<S, Option<T>> for Mapped<L> {
    type Code = Mapped<L::Code>;
}

impl<S: Open, T, Code: Performs<S::Content, T>> Performs<S, Option<T>> for Mapped<Code> {
    #[inline]
    fn perform(source: S) -> Option<T> {
        source.open().map(Code::perform)
    }
}

impl<S, T, L: RunsDirectly<S, T>> RunsDirectly<S, Option<T>> for Wrapped<L> {
    type Code = Wrapped<L::Code>;
}

impl<S, T, Code: Performs<S, T>> Performs<S, Option<T>> for Wrapped<Code> {
    #[inline]
    fn perform(source: S) -> Option<T> {
        Some(Code::perform(source))
    }
}
