//! Calling an operator's body.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::number::{Arithmetic, foresee, narrow};
use super::text::HasInside;
use crate::error::failure::Failure;
use crate::error::nested::NestedError;
use crate::graph::binding::{
    Lent, LentInside, Moved, Passed, PassedAndLent, Read, ReadAndLent, ReadText, ReadTextAndLent,
    Reborrowed,
};
use crate::graph::body::{
    Call, Checks, ExplicitHops, ExplicitParts, Extracts, Fallible, FallibleParts, Gives,
    ImplicitHops, Narrows, NarrowsFrom, NarrowsTo, Raises, Selects, Total, TryCall, Unchecked,
};
use crate::graph::manner::Manner;
use crate::graph::operand::{AnyOption, Borrowing, Named, Operand, Plain, Template};
use crate::graph::operator::Op;

/// Calls `Owner`'s operator with this index. `Self` is its kind of body.
pub trait Enter<Owner, Index, In, Out> {
    type Error;

    /// [`foresee`](Self::foresee) is worth asking.
    const FORESEES: bool = false;

    fn enter(input: In) -> Out;
    fn try_enter<C: Checks>(input: In) -> Result<Out, Failure<Self::Error, In>>;

    /// As [`TryRun::foresee`](super::TryRun::foresee).
    #[inline]
    fn foresee<C: Checks>(_input: &In) -> bool {
        false
    }
}

macro_rules! unchecked_bodies {
    ($($body:ty),*) => {$(
        impl<Owner: Call<Index, In, Out>, Index, In, Out> Enter<Owner, Index, In, Out> for $body {
            type Error = Infallible;

            const FORESEES: bool = true;

            #[inline]
            fn enter(input: In) -> Out {
                Owner::call(input)
            }

            #[inline]
            fn try_enter<C: Checks>(input: In) -> Result<Out, Failure<Infallible, In>> {
                Ok(Owner::call(input))
            }

            #[inline]
            fn foresee<C: Checks>(_: &In) -> bool {
                true
            }
        }
    )*};
}

unchecked_bodies!(Total, ImplicitHops);

macro_rules! checked_bodies {
    ($($($body:ty),* => $error:ty, if $bounds:tt;)*) => {$($(checked_bodies!(@ $body, $error, $bounds);)*)*};
    (@ $body:ty, $error:ty, [$($bounds:tt)*]) => {
        impl<Owner, Index, In, Out> Enter<Owner, Index, In, Out> for $body
        where
            Owner: $($bounds)* TryCall<Index, In, Out, $error>,
        {
            type Error = $error;

            #[inline]
            fn enter(input: In) -> Out {
                match Owner::try_call::<Unchecked>(input) {
                    Ok(output) => output,
                    Err(_) => unreachable!("a body that can fail unchecked is refused at compile time"),
                }
            }

            #[inline]
            fn try_enter<C: Checks>(input: In) -> Result<Out, Failure<$error, In>> {
                Owner::try_call::<C>(input)
            }
        }
    };
}

checked_bodies! {
    Narrows, Selects, Extracts => Infallible, if [];
    ExplicitHops, ExplicitParts, FallibleParts => NestedError, if [];
    Fallible => <Owner as Raises<Index, In, Out>>::Error, if [Raises<Index, In, Out> +];
}

impl<Owner: Call<Index, Field, Out>, Index, In: Arithmetic, Out, Field: Arithmetic>
    Enter<Owner, Index, In, Out> for NarrowsTo<Field>
{
    type Error = Infallible;

    const FORESEES: bool = true;

    #[inline]
    fn enter(input: In) -> Out {
        Owner::call(input.unchecked())
    }

    #[inline]
    fn try_enter<C: Checks>(input: In) -> Result<Out, Failure<Infallible, In>> {
        narrow::<C, In, Field, In>(input).map(Owner::call)
    }

    #[inline]
    fn foresee<C: Checks>(input: &In) -> bool {
        foresee::<C, In, Field>(*input, |_| true)
    }
}

impl<Owner: Call<Index, In, Field>, Index, In, Out: Arithmetic, Field: Arithmetic>
    Enter<Owner, Index, In, Out> for NarrowsFrom<Field>
{
    type Error = Infallible;

    #[inline]
    fn enter(input: In) -> Out {
        Owner::call(input).unchecked()
    }

    #[inline]
    fn try_enter<C: Checks>(input: In) -> Result<Out, Failure<Infallible, In>> {
        narrow::<C, Field, Out, In>(Owner::call(input))
    }
}

/// What a `to` operator returns, where `Self` is its operand.
pub trait Returns<Owner, Index, In, Goal> {
    type Output;
}

macro_rules! returns {
    ($([$($generics:tt)*] $operand:ty $(, if [$($bounds:tt)*])? => $output:ty;)*) => {$(
        impl<Owner, Index, In, Goal, $($generics)*> Returns<Owner, Index, In, Goal> for $operand
        $(where $($bounds)*)?
        {
            type Output = $output;
        }
    )*};
    ($($plain:ty),*) => { returns!($([] $plain => Self;)*); };
}

returns!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64, char, bool);

returns! {
    [T] Plain<T> => T;
    [O, I, N] Named<O, I, N>, if [Self: Operand] => <Self as Operand>::Type;
    [X: Operand] Option<X> => Option<X::Type>;
    [X] Borrowing<X>, if [Owner: Gives<Index, In>] => Owner::Output;
    [X] Template<X> => Goal;
    [] AnyOption => Goal;
}

/// An operator, called on a source that is in the form that it takes.
pub trait Invoke<In, Goal> {
    type Output;
    type Error;

    /// [`foresee`](Self::foresee) is worth asking.
    const FORESEES: bool = false;

    fn invoke(input: In) -> Self::Output;
    fn try_invoke<C: Checks>(input: In) -> Result<Self::Output, Failure<Self::Error, In>>;

    /// As [`TryRun::foresee`](super::TryRun::foresee).
    #[inline]
    fn foresee<C: Checks>(_input: &In) -> bool {
        false
    }
}

macro_rules! invoke {
    ($outgoing:literal => $output:ty, if [$($bounds:tt)*]) => {
        impl<Owner, Index, L, X, M: Manner<Body = B>, B, In, Goal> Invoke<In, Goal>
            for Op<$outgoing, Owner, Index, L, X, M>
        where
            $($bounds)*
            B: Enter<Owner, Index, In, $output>,
        {
            type Output = $output;
            type Error = B::Error;

            const FORESEES: bool = B::FORESEES;

            #[inline]
            fn invoke(input: In) -> $output {
                B::enter(input)
            }

            #[inline]
            fn try_invoke<C: Checks>(input: In) -> Result<$output, Failure<B::Error, In>> {
                B::try_enter::<C>(input)
            }

            #[inline]
            fn foresee<C: Checks>(input: &In) -> bool {
                B::foresee::<C>(input)
            }
        }
    };
}

invoke!(false => Owner, if []);
invoke!(true => X::Output, if [X: Returns<Owner, Index, In, Goal>,]);

/// Defines a wrapper that calls an operator with a reference into a value.
macro_rules! lending {
    ($($name:ident: [$($bound:tt)*] $lent:ty, $lend:expr;)*) => {$(
        pub struct $name<O>(PhantomData<O>);

        impl<In: $($bound)*, Goal, Out, Error, O> Invoke<In, Goal> for $name<O>
        where
            O: for<'a> Invoke<&'a $lent, Goal, Output = Out, Error = Error>,
        {
            type Output = Out;
            type Error = Error;

            #[inline]
            fn invoke(input: In) -> Out {
                O::invoke($lend(&input))
            }

            #[inline]
            fn try_invoke<C: Checks>(input: In) -> Result<Out, Failure<Error, In>> {
                let result = O::try_invoke::<C>($lend(&input)).map_err(Failure::without_input::<In>);
                result.map_err(|failure| failure.with_input(input))
            }
        }
    )*};
}

lending! {
    Lend: [Sized] In, core::convert::identity;
    LendInside: [HasInside] In::Inside, HasInside::inside;
}

/// What is invoked for the operator `O`, where `Self` is the fit of its source.
pub trait HasCallee {
    type Callee<O>;
}

macro_rules! callees {
    ($($($fit:ty),* => $callee:ty;)*) => {$($(
        impl HasCallee for $fit {
            type Callee<O> = $callee;
        }
    )*)*};
}

callees! {
    Moved, Passed, Reborrowed, Read, ReadText => O;
    Lent, ReadAndLent, PassedAndLent, ReadTextAndLent => Lend<O>;
    LentInside => LendInside<O>;
}
