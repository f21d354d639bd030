//! Calling an operator's body.

use core::convert::Infallible;

use super::{Attempt, Run};
use crate::error::Failure;
use crate::graph::{Op, Style};
use crate::logic::{Bool, Byte, False, True};

/// The body of operator `INDEX`, where it has nothing to check.
pub trait Call<const INDEX: u8, In> {
    type Output;

    fn call(input: In) -> Self::Output;
}

/// The body of operator `INDEX`, where it has. See [`Attempt`] for `CHECKED`.
pub trait TryCall<const INDEX: u8, In> {
    type Output;
    type Error;

    fn try_call<const CHECKED: bool>(input: In) -> Result<Self::Output, Failure<Self::Error, In>>;
}

/// The code of a body, where its [`Call`] or [`TryCall`] passes on a type through
/// [`Is`](crate::logic::Is). Inside that impl the type has another name, which would confuse any
/// conversion to it that the code makes.
pub trait InnerBody<const INDEX: u8, In, Gives> {
    fn run<const CHECKED: bool>(input: In) -> Gives;
}

/// A kind of body.
pub trait Body {
    /// It is a [`TryCall`].
    type Checked: Bool;
    /// When it fails, it hands its input back.
    type Keeps: Bool;
}

macro_rules! bodies {
    ($($(#[$doc:meta])* $name:ident: checked $checked:ty, keeps $keeps:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Body for $name {
            type Checked = $checked;
            type Keeps = $keeps;
        }
    )*};
}

bodies! {
    /// It cannot fail.
    Total: checked False, keeps False;
    /// An explicit default body, which may narrow a number.
    Narrows: checked True, keeps False;
    /// It can fail.
    Fallible: checked True, keeps False;
    /// It takes a variant's payload.
    Extracts: checked True, keeps True;
    ImplicitChain: checked False, keeps False;
    /// It can fail if a hop can.
    ExplicitChain: checked True, keeps False;
    /// It can fail if a field can.
    ExplicitFields: checked True, keeps False;
}

/// Calls operator `Index` of `Owner` through the trait that its body has. `Self` is
/// [`Body::Checked`].
pub trait Invoke<Owner, Index, In> {
    type Output;
    type Error;

    fn invoke(input: In) -> Self::Output;
    fn try_invoke<const CHECKED: bool>(input: In)
    -> Result<Self::Output, Failure<Self::Error, In>>;
}

impl<Owner: Call<INDEX, In>, const INDEX: u8, In> Invoke<Owner, Byte<INDEX>, In> for False {
    type Output = Owner::Output;
    type Error = Infallible;

    #[inline]
    fn invoke(input: In) -> Self::Output {
        Owner::call(input)
    }

    #[inline]
    fn try_invoke<const CHECKED: bool>(input: In) -> Result<Self::Output, Failure<Infallible, In>> {
        Ok(Owner::call(input))
    }
}

impl<Owner: TryCall<INDEX, In>, const INDEX: u8, In> Invoke<Owner, Byte<INDEX>, In> for True {
    type Output = Owner::Output;
    type Error = Owner::Error;

    #[inline]
    fn invoke(input: In) -> Self::Output {
        match Owner::try_call::<false>(input) {
            Ok(output) => output,
            Err(_) => unreachable!("a body that can fail unchecked is refused at compile time"),
        }
    }

    #[inline]
    fn try_invoke<const CHECKED: bool>(
        input: In,
    ) -> Result<Self::Output, Failure<Self::Error, In>> {
        Owner::try_call::<CHECKED>(input)
    }
}

impl<Owner, const INDEX: u8, const LINE: u32, D, X, S, In, Checked> Run<In>
    for Op<Owner, INDEX, LINE, D, X, S>
where
    S: Style<Body: Body<Checked = Checked>>,
    Checked: Invoke<Owner, Byte<INDEX>, In>,
{
    type Output = Checked::Output;

    #[inline]
    fn run(input: In) -> Self::Output {
        Checked::invoke(input)
    }
}

impl<Owner, const INDEX: u8, const LINE: u32, D, X, S, In, Checked> Attempt<In>
    for Op<Owner, INDEX, LINE, D, X, S>
where
    S: Style<Body: Body<Checked = Checked>>,
    Checked: Invoke<Owner, Byte<INDEX>, In>,
{
    type Output = Checked::Output;
    type Error = Checked::Error;

    #[inline]
    fn attempt<const CHECKED: bool>(input: In) -> Result<Self::Output, Failure<Self::Error, In>> {
        Checked::try_invoke::<CHECKED>(input)
    }
}
