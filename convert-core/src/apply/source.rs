//! Getting the source into the form in which an operator takes it.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::{Attempt, Run};
use crate::error::Failure;
use crate::graph::{Lent, Moved, Passed, Read, ReadAndLent, Reborrowed, Same};

macro_rules! unchanged {
    ($($name:ty),*) => {$(
        impl<In> Run<In> for $name {
            type Output = In;

            #[inline]
            fn run(input: In) -> In {
                input
            }
        }
    )*};
}

unchanged!(Same, Moved, Lent, Passed);

impl<In> Attempt<In> for Same {
    type Output = In;
    type Error = Infallible;

    #[inline]
    fn attempt<const CHECKED: bool>(input: In) -> Result<In, Failure<Infallible, In>> {
        Ok(input)
    }

    #[inline]
    fn undo(output: In) -> Option<In> {
        Some(output)
    }
}

macro_rules! dereference {
    ($($name:ty: [$($bound:tt)*] -> $output:ty = |$input:ident| $body:expr;)*) => {$(
        impl<'a, T: $($bound)*> Run<&'a T> for $name {
            type Output = $output;

            #[inline]
            fn run($input: &'a T) -> $output {
                $body
            }
        }

        impl<'a, T: $($bound)*> Run<&'a mut T> for $name {
            type Output = $output;

            #[inline]
            fn run($input: &'a mut T) -> $output {
                $body
            }
        }

        impl<T> Run<Option<T>> for $name
        where
            Self: Run<T>,
        {
            type Output = Option<<Self as Run<T>>::Output>;

            #[inline]
            fn run(input: Option<T>) -> Self::Output {
                input.map(<Self as Run<T>>::run)
            }
        }
    )*};
}

dereference! {
    Reborrowed: [?Sized] -> &'a T = |input| input;
    Read: [Copy] -> T = |input| *input;
    ReadAndLent: [Copy] -> T = |input| *input;
}

/// The operator `O`, called with a reference to a value.
pub struct Lend<O>(PhantomData<O>);

impl<In, Out, O> Run<In> for Lend<O>
where
    O: for<'a> Run<&'a In, Output = Out>,
{
    type Output = Out;

    #[inline]
    fn run(input: In) -> Out {
        O::run(&input)
    }
}

impl<In, Out, Error, O> Attempt<In> for Lend<O>
where
    O: for<'a> Attempt<&'a In, Output = Out, Error = Error>,
{
    type Output = Out;
    type Error = Error;

    #[inline]
    fn attempt<const CHECKED: bool>(input: In) -> Result<Out, Failure<Error, In>> {
        let result = O::attempt::<CHECKED>(&input).map_err(Failure::without_input::<In>);
        result.map_err(|failure| failure.with_input(input))
    }
}
