//! Steps and routes into, inside and out of an `Option`.

use super::{Attempt, Run, TryRun};
use crate::error::{CastReason, Failure, RouteError};
use crate::graph::{Mapped, Unwrapped, Wrapped};

/// An `Option`, or a reference to one.
pub trait Open {
    type Content;

    fn open(self) -> Option<Self::Content>;
}

impl<T> Open for Option<T> {
    type Content = T;

    #[inline]
    fn open(self) -> Self {
        self
    }
}

impl<'a, T> Open for &'a Option<T> {
    type Content = &'a T;

    #[inline]
    fn open(self) -> Option<&'a T> {
        self.as_ref()
    }
}

impl<'a, T> Open for &'a mut Option<T> {
    type Content = &'a mut T;

    #[inline]
    fn open(self) -> Option<&'a mut T> {
        self.as_mut()
    }
}

impl<In, Inner: Run<In>> Run<In> for Wrapped<Inner> {
    type Output = Option<Inner::Output>;

    #[inline]
    fn run(input: In) -> Self::Output {
        Some(Inner::run(input))
    }
}

impl<In: Open, Inner: Run<In::Content>> Run<In> for Mapped<Inner> {
    type Output = Option<Inner::Output>;

    #[inline]
    fn run(input: In) -> Self::Output {
        input.open().map(Inner::run)
    }
}

impl<In, Inner: Attempt<In>> Attempt<In> for Wrapped<Inner> {
    type Output = Option<Inner::Output>;
    type Error = Inner::Error;

    #[inline]
    fn attempt<const CHECKED: bool>(input: In) -> Result<Self::Output, Failure<Self::Error, In>> {
        Inner::attempt::<CHECKED>(input).map(Some)
    }

    #[inline]
    fn undo(output: Self::Output) -> Option<In> {
        output.and_then(Inner::undo)
    }
}

impl<In: Open, Inner: Attempt<In::Content>> Attempt<In> for Mapped<Inner> {
    type Output = Option<Inner::Output>;
    type Error = Inner::Error;

    #[inline]
    fn attempt<const CHECKED: bool>(input: In) -> Result<Self::Output, Failure<Self::Error, In>> {
        let result = input.open().map(Inner::attempt::<CHECKED>).transpose();
        result.map_err(Failure::without_input)
    }
}

impl<In: Open, Inner: Attempt<In::Content>> Attempt<In> for Unwrapped<Inner> {
    type Output = Inner::Output;
    type Error = Inner::Error;

    #[inline]
    fn attempt<const CHECKED: bool>(input: In) -> Result<Self::Output, Failure<Self::Error, In>> {
        let content = input.open().ok_or(Failure::new(CastReason::NoValue, None))?;
        Inner::attempt::<CHECKED>(content).map_err(Failure::without_input)
    }
}

impl<In, Inner: TryRun<In>> TryRun<In> for Wrapped<Inner> {
    type Output = Option<Inner::Output>;
    type Error = Inner::Error;

    #[inline]
    fn try_run<const CHECKED: bool>(input: In) -> Result<Self::Output, Self::Error> {
        Inner::try_run::<CHECKED>(input).map(Some)
    }
}

impl<In: Open, Inner: TryRun<In::Content>> TryRun<In> for Mapped<Inner> {
    type Output = Option<Inner::Output>;
    type Error = Inner::Error;

    #[inline]
    fn try_run<const CHECKED: bool>(input: In) -> Result<Self::Output, Self::Error> {
        input.open().map(Inner::try_run::<CHECKED>).transpose()
    }
}

impl<In: Open, Inner: TryRun<In::Content>> TryRun<In> for Unwrapped<Inner> {
    type Output = Inner::Output;
    type Error = Inner::Error;

    #[inline]
    fn try_run<const CHECKED: bool>(input: In) -> Result<Self::Output, Self::Error> {
        let content = input.open().ok_or_else(Self::Error::no_value::<In, In::Content>)?;
        Inner::try_run::<CHECKED>(content)
    }
}
