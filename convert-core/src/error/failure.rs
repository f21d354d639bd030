//! The failure of one step or body, before a route says where it happened.

use super::cast::CastError;
use super::reason::{CastReason, CastStep};
use super::report::Reported;

pub struct Failure<Error, In> {
    pub(crate) reason: CastReason,
    pub(crate) error: Option<Reported<Error>>,
    pub(crate) input: Option<In>,
}

impl<Error, In> Failure<Error, In> {
    #[inline]
    pub fn new(reason: CastReason, input: Option<In>) -> Self {
        Self { reason, error: None, input }
    }

    /// A body failed for a reason alone.
    #[inline]
    pub fn because(reason: CastReason) -> Self {
        Self::new(reason, None)
    }

    /// An enum holds another variant than the one to extract.
    #[inline]
    pub fn wrong_variant(input: In) -> Self {
        Self::new(CastReason::WrongVariant, Some(input))
    }

    #[inline]
    pub(crate) fn rejected(reason: CastReason, error: Reported<Error>) -> Self {
        Self { reason, error: Some(error), input: None }
    }

    #[inline]
    pub(crate) fn without_input<Other>(self) -> Failure<Error, Other> {
        self.map_input(|_| None)
    }

    #[inline]
    pub(crate) fn map_input<Other>(
        self,
        map: impl FnOnce(In) -> Option<Other>,
    ) -> Failure<Error, Other> {
        Failure { reason: self.reason, error: self.error, input: self.input.and_then(map) }
    }

    #[inline]
    pub(crate) fn with_input(self, input: In) -> Self {
        Self { input: Some(input), ..self }
    }

    /// The error of a `TryFrom` impl to `Out` that hands its input back.
    #[inline]
    pub fn keeping_input<Out>(self) -> CastError<Error, In> {
        CastError::new::<In, Out>(CastStep::Operator, self.reason)
            .with_value(self.input)
            .with_error(self.error)
    }

    /// The error of a `TryFrom` impl to `Out` that does not.
    #[inline]
    pub fn dropping_input<Out>(self) -> CastError<Error> {
        CastError::new::<In, Out>(CastStep::Operator, self.reason).with_error(self.error)
    }
}
