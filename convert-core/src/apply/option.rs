//! Steps and routes into, inside and out of an `Option`.

use super::{Apply, Attempt, Run, TryRun};
use crate::error::cast::RouteError;
use crate::error::failure::Failure;
use crate::error::reason::CastReason;
use crate::graph::body::Checks;
use crate::graph::optional::{Mapped, Unwrapped, Wrapped};

/// An `Option`, or a reference to one.
pub trait Open: Sized {
    type Content;

    fn open(self) -> Option<Self::Content>;

    /// The source again, if it was passed by value.
    #[inline]
    fn close(_content: Option<Self::Content>) -> Option<Self> {
        None
    }
}

impl<T> Open for Option<T> {
    type Content = T;

    #[inline]
    fn open(self) -> Self {
        self
    }

    #[inline]
    fn close(content: Self) -> Option<Self> {
        Some(content)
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

impl<In, Inner: Apply<In>> Apply<In> for Wrapped<Inner> {
    type Output = Option<Inner::Output>;

    #[inline]
    fn apply(input: In) -> Self::Output {
        Some(Inner::apply(input))
    }
}

impl<In: Open, Inner: Apply<In::Content>> Apply<In> for Mapped<Inner> {
    type Output = Option<Inner::Output>;

    #[inline]
    fn apply(input: In) -> Self::Output {
        input.open().map(Inner::apply)
    }
}

impl<In, Inner: Attempt<In>> Attempt<In> for Wrapped<Inner> {
    type Output = Option<Inner::Output>;
    type Error = Inner::Error;

    #[inline]
    fn attempt<C: Checks>(input: In) -> Result<Self::Output, Failure<Self::Error, In>> {
        Inner::attempt::<C>(input).map(Some)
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
    fn attempt<C: Checks>(input: In) -> Result<Self::Output, Failure<Self::Error, In>> {
        let result = input.open().map(Inner::attempt::<C>).transpose();
        result.map_err(|failure| failure.map_input(|content| In::close(Some(content))))
    }

    #[inline]
    fn undo(output: Self::Output) -> Option<In> {
        In::close(match output {
            Some(content) => Some(Inner::undo(content)?),
            None => None,
        })
    }
}

impl<In: Open, Inner: Attempt<In::Content>> Attempt<In> for Unwrapped<Inner> {
    type Output = Inner::Output;
    type Error = Inner::Error;

    #[inline]
    fn attempt<C: Checks>(input: In) -> Result<Self::Output, Failure<Self::Error, In>> {
        let content =
            input.open().ok_or_else(|| Failure::new(CastReason::NoValue, In::close(None)))?;
        Inner::attempt::<C>(content)
            .map_err(|failure| failure.map_input(|content| In::close(Some(content))))
    }
}

impl<In, Goal, Inner: Run<In, Goal>> Run<In, Option<Goal>> for Wrapped<Inner> {
    type Output = Option<Inner::Output>;

    #[inline]
    fn run(input: In) -> Self::Output {
        Some(Inner::run(input))
    }
}

impl<In: Open, Goal, Inner: Run<In::Content, Goal>> Run<In, Option<Goal>> for Mapped<Inner> {
    type Output = Option<Inner::Output>;

    #[inline]
    fn run(input: In) -> Self::Output {
        input.open().map(Inner::run)
    }
}

impl<In, Goal, Inner: TryRun<In, Goal>> TryRun<In, Option<Goal>> for Wrapped<Inner> {
    type Output = Option<Inner::Output>;
    type Error = Inner::Error;

    #[inline]
    fn try_run<C: Checks>(input: In) -> Result<Self::Output, C::Error<Self::Error>> {
        Inner::try_run::<C>(input).map(Some)
    }
}

impl<In: Open, Goal, Inner: TryRun<In::Content, Goal>> TryRun<In, Option<Goal>> for Mapped<Inner> {
    type Output = Option<Inner::Output>;
    type Error = Inner::Error;

    #[inline]
    fn try_run<C: Checks>(input: In) -> Result<Self::Output, C::Error<Self::Error>> {
        input.open().map(Inner::try_run::<C>).transpose()
    }
}

impl<In: Open, Goal, Inner: TryRun<In::Content, Goal>> TryRun<In, Goal> for Unwrapped<Inner> {
    type Output = Inner::Output;
    type Error = Inner::Error;

    #[inline]
    fn try_run<C: Checks>(input: In) -> Result<Self::Output, C::Error<Self::Error>> {
        let content = input.open().ok_or_else(RouteError::no_value::<In, In::Content>)?;
        Inner::try_run::<C>(content)
    }
}
