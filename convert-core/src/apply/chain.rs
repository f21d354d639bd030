//! Running a chain that was found.

use super::{Run, TryRun};
use crate::error::cast::CastError;
use crate::error::failure::Failure;
use crate::error::nested::NestedError;
use crate::graph::body::Checks;
use crate::resolve::route::{Across, Chained, Leg, Then};

macro_rules! as_inner {
    ($($name:ident),*) => {$(
        impl<In, Goal, R: Run<In, Goal>> Run<In, Goal> for $name<R> {
            type Output = R::Output;

            #[inline]
            fn run(input: In) -> R::Output {
                R::run(input)
            }
        }
    )*};
}

as_inner!(Chained, Leg);

impl<In, Goal, First, Stop, Second, Middle> Run<In, Goal> for Then<First, Stop, Second>
where
    First: Run<In, Stop, Output = Middle>,
    Second: Run<Middle, Goal>,
{
    type Output = Second::Output;

    #[inline]
    fn run(input: In) -> Second::Output {
        Second::run(First::run(input))
    }
}

/// Some legs of a chain, run where one may fail. The error names that leg.
pub trait TryLegs<In, Goal> {
    type Output;

    fn try_legs<C: Checks>(input: In) -> Result<Self::Output, NestedError>;
}

impl<In, Goal, R: TryRun<In, Goal>> TryLegs<In, Goal> for Leg<R> {
    type Output = R::Output;

    #[inline]
    fn try_legs<C: Checks>(input: In) -> Result<R::Output, NestedError> {
        R::try_run::<C>(input).map_err(NestedError::at_hop::<In, R::Output>)
    }
}

impl<In, Goal, First, Stop, Second, Middle> TryLegs<In, Goal> for Then<First, Stop, Second>
where
    First: TryLegs<In, Stop, Output = Middle>,
    Second: TryLegs<Middle, Goal>,
{
    type Output = Second::Output;

    #[inline]
    fn try_legs<C: Checks>(input: In) -> Result<Second::Output, NestedError> {
        Second::try_legs::<C>(First::try_legs::<C>(input)?)
    }
}

impl<In, Goal, Legs: TryLegs<In, Goal>> TryRun<In, Goal> for Chained<Legs> {
    type Output = Legs::Output;
    type Error = CastError<NestedError>;

    #[inline]
    fn try_run<C: Checks>(input: In) -> Result<Legs::Output, C::Error<Self::Error>> {
        Legs::try_legs::<C>(input).map_err(|error| {
            C::raise(Failure::<_, In>::from(error).dropping_input::<Legs::Output>())
        })
    }
}

/// The chain that a container and the operators before or after it make.
type Crossing<First, Stop, Second> = Chained<Then<Leg<First>, Stop, Leg<Second>>>;

impl<In, Goal, First, Stop, Second> Run<In, Goal> for Across<(First, (Second, ())), Stop>
where
    Crossing<First, Stop, Second>: Run<In, Goal, Output = Goal>,
{
    type Output = Goal;

    #[inline]
    fn run(input: In) -> Goal {
        <Crossing<First, Stop, Second>>::run(input)
    }
}

impl<In, Goal, First, Stop, Second> TryRun<In, Goal> for Across<(First, (Second, ())), Stop>
where
    Crossing<First, Stop, Second>: TryRun<In, Goal, Output = Goal, Error = CastError<NestedError>>,
{
    type Output = Goal;
    type Error = CastError<NestedError>;

    #[inline]
    fn try_run<C: Checks>(input: In) -> Result<Goal, C::Error<Self::Error>> {
        <Crossing<First, Stop, Second>>::try_run::<C>(input)
    }
}
