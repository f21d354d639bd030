//! Getting the source into the form in which an operator takes it.

use core::convert::Infallible;

use super::{Apply, Attempt};
use crate::error::failure::Failure;
use crate::graph::binding::{
    Lent, LentInside, Moved, Passed, PassedAndLent, Read, ReadAndLent, ReadText, ReadTextAndLent,
    Reborrowed,
};
use crate::graph::body::Checks;
use crate::graph::step::Same;

macro_rules! unchanged {
    ($($name:ty),*) => {$(
        impl<In> Apply<In> for $name {
            type Output = In;

            #[inline]
            fn apply(input: In) -> In {
                input
            }

            #[inline]
            fn peek(input: &In, test: impl FnOnce(&In) -> bool) -> bool {
                test(input)
            }
        }
    )*};
}

unchanged!(Same, Moved, Lent, LentInside, Passed, PassedAndLent);

impl<In> Attempt<In> for Same {
    type Output = In;
    type Error = Infallible;

    const FORESEES: bool = true;

    #[inline]
    fn attempt<C: Checks>(input: In) -> Result<In, Failure<Infallible, In>> {
        Ok(input)
    }

    #[inline]
    fn foresee<C: Checks>(input: &In, next: impl FnOnce(&In) -> bool) -> bool {
        next(input)
    }

    #[inline]
    fn undo(output: In) -> Option<In> {
        Some(output)
    }
}

macro_rules! dereference {
    ($($name:ty: [$($bound:tt)*] -> $output:ty = |$input:ident| $body:expr;)*) => {$(
        impl<'a, T: $($bound)*> Apply<&'a T> for $name {
            type Output = $output;

            #[inline]
            fn apply($input: &'a T) -> $output {
                $body
            }

            #[inline]
            fn peek(input: &&'a T, test: impl FnOnce(&$output) -> bool) -> bool {
                test(&Self::apply(*input))
            }
        }

        impl<'a, T: $($bound)*> Apply<&'a mut T> for $name {
            type Output = $output;

            #[inline]
            fn apply($input: &'a mut T) -> $output {
                $body
            }
        }

        impl<T> Apply<Option<T>> for $name
        where
            Self: Apply<T>,
        {
            type Output = Option<<Self as Apply<T>>::Output>;

            #[inline]
            fn apply(input: Option<T>) -> Self::Output {
                input.map(<Self as Apply<T>>::apply)
            }
        }
    )*};
}

dereference! {
    Reborrowed: [?Sized] -> &'a T = |input| input;
    Read: [Copy] -> T = |input| *input;
    ReadAndLent: [Copy] -> T = |input| *input;
    ReadText: [Copy] -> T = |input| *input;
    ReadTextAndLent: [Copy] -> T = |input| *input;
}
