//! `std, error = AppError`: the user's own error for a `TryFrom` impl.

use crate::error::unified::CastFailure;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made from a failed cast",
    label = "this error needs `From<CastFailure>`",
    note = "give it a variant for that, such as `#[conversion(implicit from, std)] Cast(CastFailure)`"
)]
pub trait IsMadeFromACastFailure {
    fn made_from(error: impl Into<CastFailure>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<E: From<CastFailure>> IsMadeFromACastFailure for E {
    #[inline]
    fn made_from(error: impl Into<CastFailure>) -> Self {
        Self::from(error.into())
    }
}
