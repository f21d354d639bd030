//! The arguments of an `#[implicit]` parameter.

use core::marker::PhantomData;

use crate::Implicit;
use crate::rules::Rust;

/// An argument for a parameter of type `T`. A foreign `T` has no conversion to itself, so unless it
/// is `DECLARED` it is accepted as it is.
#[diagnostic::on_unimplemented(
    message = "no implicit conversion from `{Self}` to `{T}`",
    label = "no operator joins this argument to the parameter's type"
)]
pub trait Argument<T, Way, const DECLARED: bool> {
    fn pass(self) -> T;
}

pub struct AsItIs;
pub struct Converted<Lookup>(PhantomData<Lookup>);

#[diagnostic::do_not_recommend]
impl<T> Argument<T, AsItIs, false> for T {
    #[inline]
    fn pass(self) -> T {
        self
    }
}

impl<S, T, Lookup, const DECLARED: bool> Argument<T, Converted<Lookup>, DECLARED> for S
where
    S: Implicit<T, Rust, Lookup>,
{
    #[inline]
    fn pass(self) -> T {
        self.__convert()
    }
}
