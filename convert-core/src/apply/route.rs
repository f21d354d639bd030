//! Running whole routes.

use core::convert::Infallible;

use super::source::Lend;
use super::{Attempt, Body, Run, TryRun};
use crate::error::{CastError, CastStep, Failure, RouteError};
use crate::graph::{Fit, Form, Operator, Step};
use crate::logic::{And, Bool, IfAny, Not, Or, Slot};
use crate::resolve::{Standard, Through, Twice};

impl<In, F: Form, S, Value> Run<In> for Standard<F, S>
where
    F::ByValue: Run<In, Output = Value>,
    S: Run<Value>,
{
    type Output = S::Output;

    #[inline]
    fn run(input: In) -> S::Output {
        S::run(F::ByValue::run(input))
    }
}

impl<In, F: Form, S, Value> TryRun<In> for Standard<F, S>
where
    F::ByValue: Run<In, Output = Value>,
    S: Step + Attempt<Value, Error = Infallible>,
{
    type Output = S::Output;
    type Error = CastError<Infallible, Slot<S::Checked, Value>>;

    #[inline]
    fn try_run<const CHECKED: bool>(input: In) -> Result<S::Output, Self::Error> {
        S::attempt::<CHECKED>(F::ByValue::run(input)).map_err(|failure| {
            let Failure { reason, input, .. } = failure;
            CastError::new::<Value, S::Output>(CastStep::Standard, reason)
                .with_value(S::Checked::fill(input))
        })
    }
}

type Callee<F, O> = IfAny<<F as Fit>::Lends, Lend<O>, O>;

impl<In, F, Before, O, After, Source, Operand, Result> Run<In> for Through<F, Before, O, After>
where
    F: Fit + Run<In, Output = Source>,
    Before: Run<Source, Output = Operand>,
    Callee<F, O>: Run<Operand, Output = Result>,
    After: Run<Result>,
{
    type Output = After::Output;

    #[inline]
    fn run(input: In) -> After::Output {
        After::run(<Callee<F, O>>::run(Before::run(F::run(input))))
    }
}

/// Whether a failure can hand the source back. A borrowed source never left the caller, and
/// leaving it out keeps the error `'static`.
type KeepsSource<F, Before, B> = And<
    Not<<F as Fit>::Borrowed>,
    Or<
        Or<<Before as Step>::Checked, <B as Body>::Keeps>,
        And<<F as Fit>::Lends, <B as Body>::Checked>,
    >,
>;

impl<In, F, Before, O, After, Source, Operand, Produced, Error> TryRun<In>
    for Through<F, Before, O, After>
where
    F: Fit + Run<In, Output = Source>,
    Before: Step + Attempt<Source, Output = Operand>,
    O: Operator,
    Callee<F, O>: Attempt<Operand, Output = Produced, Error = Error>,
    After: Step + Attempt<Produced>,
{
    type Output = After::Output;
    type Error = CastError<
        Error,
        Slot<KeepsSource<F, Before, O::Body>, Source>,
        Slot<After::Checked, Produced>,
    >;

    #[inline]
    fn try_run<const CHECKED: bool>(input: In) -> Result<After::Output, Self::Error> {
        let keep = <KeepsSource<F, Before, O::Body>>::fill;
        let operand = Before::attempt::<CHECKED>(F::run(input)).map_err(|failure| {
            CastError::new::<Source, Operand>(CastStep::BeforeOperator, failure.reason)
                .with_value(keep(failure.input))
        })?;
        let produced = <Callee<F, O>>::attempt::<CHECKED>(operand).map_err(|failure| {
            CastError::new::<Operand, Produced>(CastStep::Operator, failure.reason)
                .with_value(keep(failure.input.and_then(Before::undo)))
                .with_error(failure.error)
        })?;
        After::attempt::<CHECKED>(produced).map_err(|failure| {
            CastError::new::<Produced, After::Output>(CastStep::AfterOperator, failure.reason)
                .with_produced(After::Checked::fill(failure.input))
        })
    }
}

impl<In, First: Run<In>, Second: Run<First::Output>> Run<In> for Twice<First, Second> {
    type Output = Second::Output;

    #[inline]
    fn run(input: In) -> Second::Output {
        Second::run(First::run(input))
    }
}

/// The first route's operator is implicit, so only the second can have an error of its own.
impl<In, First: TryRun<In>, Second: TryRun<First::Output>> TryRun<In> for Twice<First, Second> {
    type Output = Second::Output;
    type Error = Second::Error;

    #[inline]
    fn try_run<const CHECKED: bool>(input: In) -> Result<Second::Output, Second::Error> {
        Second::try_run::<CHECKED>(First::try_run::<CHECKED>(input).map_err(RouteError::recast)?)
    }
}
