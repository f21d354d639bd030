//! Running the routes of at most two operators.

use core::convert::Infallible;

use super::operator::{HasCallee, Invoke};
use super::{Apply, Attempt, Run, TryRun};
use crate::error::cast::{CastError, RouteError};
use crate::error::failure::Failure;
use crate::error::reason::CastStep;
use crate::graph::binding::{Fit, Form};
use crate::graph::body::{Body, Checks};
use crate::graph::container::Slice;
use crate::graph::operator::Operator;
use crate::graph::step::Step;
use crate::logic::boolean::{And, Bool, Not, Or, Slot};
use crate::resolve::route::{Copied, Sliced, Standard, Through, Twice, Unchanged};

/// Each row is a route with nothing to check.
macro_rules! plain_routes {
    ($([$($generics:tt)*] $route:ty: $source:ty => $output:ty, |$input:ident| $body:expr;)*) => {$(
        impl<$($generics)*, Goal> Run<$source, Goal> for $route {
            type Output = $output;

            #[inline]
            fn run($input: $source) -> $output {
                $body
            }
        }

        impl<$($generics)*, Goal> TryRun<$source, Goal> for $route {
            type Output = $output;
            type Error = CastError;

            #[inline]
            fn try_run<C: Checks>($input: $source) -> Result<$output, C::Error<CastError>> {
                Ok($body)
            }
        }
    )*};
}

plain_routes! {
    [T] Unchanged: T => T, |input| input;
    [T: Copy] Copied: &T => T, |input| *input;
    [S: Slice<Goal>] Sliced: S => Goal, |input| input.slice();
}

/// How a source that is held as `F` is taken by the step `S`.
type Taking<F, S> = <<S as Step>::Form<F> as Form>::ByValue;

impl<In, Goal, F: Form, S, Value> Run<In, Goal> for Standard<F, S>
where
    Taking<F, S>: Apply<In, Output = Value>,
    S: Step + Apply<Value>,
{
    type Output = S::Output;

    #[inline]
    fn run(input: In) -> S::Output {
        S::apply(<Taking<F, S>>::apply(input))
    }
}

impl<In, Goal, F: Form, S, Value> TryRun<In, Goal> for Standard<F, S>
where
    Taking<F, S>: Apply<In, Output = Value>,
    S: Step + Attempt<Value, Error = Infallible>,
{
    type Output = S::Output;
    type Error = CastError<Infallible, Slot<S::Checked, Value>>;

    const FORESEES: bool = S::FORESEES;

    #[inline]
    fn foresee<C: Checks>(input: &In) -> bool {
        <Taking<F, S>>::peek(input, |value| S::foresee::<C>(value, |_| true))
    }

    #[inline]
    fn try_run<C: Checks>(input: In) -> Result<S::Output, C::Error<Self::Error>> {
        S::attempt::<C>(<Taking<F, S>>::apply(input)).map_err(|failure| {
            let Failure { reason, input, .. } = failure;
            C::raise(
                CastError::new::<Value, S::Output>(CastStep::Standard, reason)
                    .with_value(S::Checked::fill(input)),
            )
        })
    }
}

impl<In, Goal, F, Before, O, After, Source, Operand, Result> Run<In, Goal>
    for Through<F, Before, O, After>
where
    F: HasCallee + Apply<In, Output = Source>,
    Before: Apply<Source, Output = Operand>,
    F::Callee<O>: Invoke<Operand, Goal, Output = Result>,
    After: Apply<Result>,
{
    type Output = After::Output;

    #[inline]
    fn run(input: In) -> After::Output {
        After::apply(<F::Callee<O>>::invoke(Before::apply(F::apply(input))))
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

impl<In, Goal, F, Before, O, After, Source, Operand, Produced, Error> TryRun<In, Goal>
    for Through<F, Before, O, After>
where
    F: Fit + HasCallee + Apply<In, Output = Source>,
    Before: Step + Attempt<Source, Output = Operand>,
    O: Operator,
    F::Callee<O>: Invoke<Operand, Goal, Output = Produced, Error = Error>,
    After: Step + Attempt<Produced>,
{
    type Output = After::Output;
    type Error = CastError<
        Error,
        Slot<KeepsSource<F, Before, O::Body>, Source>,
        Slot<After::Checked, Produced>,
    >;

    // The operator's result cannot be seen beforehand, so the step after it must have no check.
    const FORESEES: bool = Before::FORESEES && <F::Callee<O>>::FORESEES && After::Lossless::VALUE;

    #[inline]
    fn foresee<C: Checks>(input: &In) -> bool {
        <Self as TryRun<In, Goal>>::FORESEES
            && F::peek(input, |source| Before::foresee::<C>(source, <F::Callee<O>>::foresee::<C>))
    }

    #[inline]
    fn try_run<C: Checks>(input: In) -> Result<After::Output, C::Error<Self::Error>> {
        let keep = <KeepsSource<F, Before, O::Body>>::fill;
        // In a debug build, `map_err` and `?` would add several functions for each step.
        let error = match Before::attempt::<C>(F::apply(input)) {
            Ok(operand) => match <F::Callee<O>>::try_invoke::<C>(operand) {
                Ok(produced) => match After::attempt::<C>(produced) {
                    Ok(output) => return Ok(output),
                    Err(Failure { reason, input, .. }) => {
                        CastError::new::<Produced, After::Output>(CastStep::AfterOperator, reason)
                            .with_produced(After::Checked::fill(input))
                    }
                },
                Err(Failure { reason, input, error }) => {
                    CastError::new::<Operand, Produced>(CastStep::Operator, reason)
                        .with_value(keep(input.and_then(Before::undo)))
                        .with_error(error)
                }
            },
            Err(Failure { reason, input, .. }) => {
                CastError::new::<Source, Operand>(CastStep::BeforeOperator, reason)
                    .with_value(keep(input))
            }
        };
        Err(C::raise(error))
    }
}

impl<In, Goal, First: Run<In, ()>, Second: Run<First::Output, Goal>> Run<In, Goal>
    for Twice<First, Second>
{
    type Output = Second::Output;

    #[inline]
    fn run(input: In) -> Second::Output {
        Second::run(First::run(input))
    }
}

/// The first route's operator is implicit, so only the second can have an error of its own.
impl<In, Goal, First: TryRun<In, ()>, Second: TryRun<First::Output, Goal>> TryRun<In, Goal>
    for Twice<First, Second>
{
    type Output = Second::Output;
    type Error = Second::Error;

    #[inline]
    fn try_run<C: Checks>(input: In) -> Result<Second::Output, C::Error<Second::Error>> {
        Second::try_run::<C>(First::try_run::<C>(input).map_err(RouteError::recast)?)
    }
}
