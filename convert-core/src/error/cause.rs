//! How a [`NestedError`] holds the failure of its part.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::cast::{CastError, RouteError};
use super::nested::NestedError;
use super::reason::{CastReason, CastStep};
use super::report::Erased;
use super::type_name::TypePair;

pub enum Cause {
    /// A failure without a path or an error of its own. This is the usual one, and allocates nothing.
    Bare(CastStep, CastReason, TypePair),
    Detailed(Box<Details>),
}

pub struct Details {
    failure: CastError<Erased>,
    /// The other failures of the same operator, which only `cast_all` looks for. They have no later
    /// ones of their own.
    later: Vec<NestedError>,
}

impl Cause {
    #[inline]
    pub fn of<E, Value, Produced>(failure: CastError<E, Value, Produced>) -> Self {
        if failure.path().is_empty() && failure.operator_error().is_none() {
            // This emits no instruction. Without it, the optimiser loads each field's name and
            // types before that field's check, whether it fails or not.
            core::hint::black_box(());
            Self::Bare(failure.step(), failure.reason(), failure.types())
        } else {
            Self::Detailed(Details::of(failure.erase()))
        }
    }

    #[inline]
    pub fn reason(&self) -> CastReason {
        match self {
            Self::Bare(_, reason, _) => *reason,
            Self::Detailed(details) => details.failure.reason(),
        }
    }

    /// The failure, if it may have a path or an error of its own.
    pub fn detailed(&self) -> Option<&CastError<Erased>> {
        match self {
            Self::Bare(..) => None,
            Self::Detailed(details) => Some(&details.failure),
        }
    }

    pub fn read<T>(&self, read: impl FnOnce(&CastError<Erased>) -> T) -> T {
        match *self {
            Self::Bare(step, reason, types) => read(&CastError::bare(step, reason, types)),
            Self::Detailed(ref details) => read(&details.failure),
        }
    }

    pub fn follow_with(&mut self, mut next: NestedError) {
        if let Self::Bare(step, reason, types) = *self {
            *self = Self::Detailed(Details::of(CastError::bare(step, reason, types)));
        }
        if let Self::Detailed(details) = self {
            let rest = next.cause.take_later();
            details.later.push(next);
            details.later.extend(rest);
        }
    }

    pub fn take_later(&mut self) -> Vec<NestedError> {
        match self {
            Self::Bare(..) => Vec::new(),
            Self::Detailed(details) => core::mem::take(&mut details.later),
        }
    }
}

impl Details {
    #[cold]
    fn of(failure: CastError<Erased>) -> Box<Self> {
        Box::new(Self { failure, later: Vec::new() })
    }
}
