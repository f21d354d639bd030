//! Running the operator that has the lead, between two known types.

use core::marker::PhantomData;

use super::operator::Enter;
use super::option::Open;
use super::scalar::{Source, Target};
use crate::diagnostics::refusal::Performs;
use crate::graph::body::{Call, Narrows, NarrowsFrom, NarrowsTo, Total};

/// The code that calls `Owner`'s operator with this index. `Steps` is `()`, or one of the four below.
///
/// It leaves out the rest of the operator, which an error would print and a debug build describe.
pub struct TheOperator<Owner, Index, Steps = (), Body = Total>(
    PhantomData<(Owner, Index, Steps, Body)>,
);

pub struct WideningFirstTo<Number>(PhantomData<Number>);
pub struct WideningLastFrom<Number>(PhantomData<Number>);
pub struct WithinTheOption<Steps = ()>(PhantomData<Steps>);
pub struct IntoTheOption<Steps = ()>(PhantomData<Steps>);

/// Each row is a kind of safe body, and the function that runs it. A total one is not entered,
/// which would be one more function for a debug build to compile.
macro_rules! bodies {
    ($([$($field:ident)?] $body:ty => <$holder:ty as $trait:ident<$($name:ident),*>>::$function:ident;)*) => {$(
        impl<S, T, Owner, Index, $($field)?> Performs<S, T> for TheOperator<Owner, Index, (), $body>
        where
            $holder: $trait<$($name,)* S, T>,
        {
            #[inline]
            fn perform(source: S) -> T {
                <$holder>::$function(source)
            }
        }

        impl<S: Source, T, Owner, Index, Wide: Target, $($field)?> Performs<S, T>
            for TheOperator<Owner, Index, WideningFirstTo<Wide>, $body>
        where
            $holder: $trait<$($name,)* Wide, T>,
        {
            #[inline]
            fn perform(source: S) -> T {
                <$holder>::$function(source.unchecked())
            }
        }

        impl<S, T: Target, Owner, Index, Narrow: Source, $($field)?> Performs<S, T>
            for TheOperator<Owner, Index, WideningLastFrom<Narrow>, $body>
        where
            $holder: $trait<$($name,)* S, Narrow>,
        {
            #[inline]
            fn perform(source: S) -> T {
                <$holder>::$function(source).unchecked()
            }
        }
    )*};
}

bodies! {
    [] Total => <Owner as Call<Index>>::call;
    [] Narrows => <Narrows as Enter<Owner, Index>>::enter;
    [Field] NarrowsTo<Field> => <NarrowsTo<Field> as Enter<Owner, Index>>::enter;
    [Field] NarrowsFrom<Field> => <NarrowsFrom<Field> as Enter<Owner, Index>>::enter;
}

impl<S: Open, T, Owner, Index, Steps, Body> Performs<S, Option<T>>
    for TheOperator<Owner, Index, WithinTheOption<Steps>, Body>
where
    TheOperator<Owner, Index, Steps, Body>: Performs<S::Content, T>,
{
    #[inline]
    fn perform(source: S) -> Option<T> {
        source.open().map(TheOperator::<Owner, Index, Steps, Body>::perform)
    }
}

impl<S, T, Owner, Index, Steps, Body> Performs<S, Option<T>>
    for TheOperator<Owner, Index, IntoTheOption<Steps>, Body>
where
    TheOperator<Owner, Index, Steps, Body>: Performs<S, T>,
{
    #[inline]
    fn perform(source: S) -> Option<T> {
        Some(TheOperator::<Owner, Index, Steps, Body>::perform(source))
    }
}
