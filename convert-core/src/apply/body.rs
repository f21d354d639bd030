//! The bodies of operators, as the derive writes them.

use crate::error::Failure;
use crate::logic::{Bool, False, True};

/// The body of the operator with this index, where it has nothing to check.
pub trait Call<Index, In, Out> {
    fn call(input: In) -> Out;
}

/// The body of the operator with this index, where it has. See [`Attempt`](super::Attempt) for `CHECKED`.
pub trait TryCall<Index, In, Out, Error> {
    fn try_call<const CHECKED: bool>(input: In) -> Result<Out, Failure<Error, In>>;
}

/// The types that a body gives. They may be private, so an impl passes them on through
/// [`Is`](crate::logic::Is). It holds no code, since there they have other names.
pub trait Gives<Index, In> {
    type Output;
    type Error;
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
