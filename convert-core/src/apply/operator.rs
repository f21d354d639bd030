//! Calling an operator's body.

use core::convert::Infallible;

use super::{Attempt, Body, Call, Gives, Run, TryCall};
use crate::error::Failure;
use crate::graph::{Incoming, Named, Op, Outgoing, Plain, StrOperand, Style};
use crate::logic::{False, True};

/// Calls an operator of `Owner` through the traits that it has. `Self` is [`Body::Checked`].
pub trait Invoke<Owner, Index, Direction, Operand, In> {
    type Output;
    type Error;

    fn invoke(input: In) -> Self::Output;
    fn try_invoke<const CHECKED: bool>(input: In)
    -> Result<Self::Output, Failure<Self::Error, In>>;
}

impl<Owner, Index, D, X, In, Out> Invoke<Owner, Index, D, X, In> for False
where
    X: Returns<Owner, Index, D, In, Output = Out>,
    Owner: Call<Index, In, Out>,
{
    type Output = Out;
    type Error = Infallible;

    #[inline]
    fn invoke(input: In) -> Out {
        Owner::call(input)
    }

    #[inline]
    fn try_invoke<const CHECKED: bool>(input: In) -> Result<Out, Failure<Infallible, In>> {
        Ok(Owner::call(input))
    }
}

impl<Owner, Index, D, X, In, Out, Error> Invoke<Owner, Index, D, X, In> for True
where
    Owner: Gives<Index, In, Output = Out, Error = Error> + TryCall<Index, In, Out, Error>,
{
    type Output = Out;
    type Error = Error;

    #[inline]
    fn invoke(input: In) -> Out {
        match Owner::try_call::<false>(input) {
            Ok(output) => output,
            Err(_) => unreachable!("a body that can fail unchecked is refused at compile time"),
        }
    }

    #[inline]
    fn try_invoke<const CHECKED: bool>(input: In) -> Result<Out, Failure<Error, In>> {
        Owner::try_call::<CHECKED>(input)
    }
}

/// What a [`Call`] returns, where `Self` is its operand. The common cases need no [`Gives`] impl.
pub trait Returns<Owner, Index, Direction, In> {
    type Output;
}

impl<X, Owner, Index, In> Returns<Owner, Index, Incoming, In> for X {
    type Output = Owner;
}

impl<T, Owner, Index, In> Returns<Owner, Index, Outgoing, In> for Plain<T> {
    type Output = T;
}

macro_rules! as_given {
    ($([$($generics:tt)*] $operand:ty;)*) => {$(
        impl<Owner: Gives<Index, In>, Index, In, $($generics)*> Returns<Owner, Index, Outgoing, In>
            for $operand {
            type Output = Owner::Output;
        }
    )*};
}

as_given! {
    [O, I] Named<O, I>;
    [X] Option<X>;
    [] StrOperand;
}

impl<Owner, Index, Line, D, X, S, In, Checked> Run<In> for Op<Owner, Index, Line, D, X, S>
where
    S: Style<Body: Body<Checked = Checked>>,
    Checked: Invoke<Owner, Index, D, X, In>,
{
    type Output = Checked::Output;

    #[inline]
    fn run(input: In) -> Self::Output {
        Checked::invoke(input)
    }
}

impl<Owner, Index, Line, D, X, S, In, Checked> Attempt<In> for Op<Owner, Index, Line, D, X, S>
where
    S: Style<Body: Body<Checked = Checked>>,
    Checked: Invoke<Owner, Index, D, X, In>,
{
    type Output = Checked::Output;
    type Error = Checked::Error;

    #[inline]
    fn attempt<const CHECKED: bool>(input: In) -> Result<Self::Output, Failure<Self::Error, In>> {
        Checked::try_invoke::<CHECKED>(input)
    }
}
