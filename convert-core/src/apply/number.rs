//! Steps between numbers, `char` and `bool`.

use core::convert::Infallible;

use super::scalar::{Source, Target};
use super::{Apply, Attempt};
use crate::error::failure::Failure;
use crate::error::reason::CastReason;
use crate::graph::body::{Checks, InRange, Unchecked};
use crate::graph::step::{Decoding, Narrowing, Rounding, Testing, Widening};

/// An integer or a float.
pub trait Arithmetic: Source + Target {}

macro_rules! arithmetic {
    ($($number:ty)*) => { $(impl Arithmetic for $number {})* };
}

arithmetic!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64);

/// `value as B`, checked as `C` asks. A `Result<B, CastReason>` would be packed into one register,
/// and the optimiser does not undo that.
#[inline]
pub fn narrow<C: Checks, A: Source, B: Target, In>(value: A) -> Result<B, Failure<Infallible, In>> {
    match value.checked::<C, B>() {
        (result, true) => Ok(result),
        _ => Err(Failure::because(reason::<C, A, B>(value))),
    }
}

/// Why a value has failed the checks.
#[cold]
#[inline]
fn reason<C: Checks, A: Source, B: Target>(value: A) -> CastReason {
    if value.is_nan() {
        CastReason::NotANumber
    } else if C::EXACT && value.checked::<InRange, B>().1 {
        CastReason::Inexact
    } else {
        CastReason::OutOfRange
    }
}

/// [`Attempt::foresee`], for a number. To see that a float is exact takes as long as to convert
/// it, so that is not done twice.
#[inline]
pub fn foresee<C: Checks, A: Source, B: Source + Target>(
    value: A,
    next: impl FnOnce(&B) -> bool,
) -> bool {
    let (result, passes) = value.checked::<C, B>();
    !(C::EXACT && (A::IS_FLOAT || B::IS_FLOAT)) && passes & next(&result)
}

macro_rules! run {
    ($($step:ident),*) => {$(
        impl<A: Source, B: Target> Apply<A> for $step<A, B> {
            type Output = B;

            #[inline]
            fn apply(input: A) -> B {
                input.unchecked()
            }
        }
    )*};
}

run!(Widening, Rounding, Narrowing, Testing);

/// Each row is a step, the checks that it makes when `C` is asked for, and whether it can do
/// without them.
macro_rules! attempt {
    ($($step:ident: $checks:ty, $foresees:literal;)*) => {$(
        impl<A: Source, B: Source + Target> Attempt<A> for $step<A, B> {
            type Output = B;
            type Error = Infallible;

            const FORESEES: bool = $foresees;

            #[inline]
            fn attempt<C: Checks>(input: A) -> Result<B, Failure<Infallible, A>> {
                match input.checked::<$checks, B>() {
                    (output, true) => Ok(output),
                    _ => Err(Failure::new(reason::<$checks, A, B>(input), Some(input))),
                }
            }

            #[inline]
            fn foresee<C: Checks>(input: &A, next: impl FnOnce(&B) -> bool) -> bool {
                foresee::<$checks, A, B>(*input, next)
            }
        }
    )*};
}

attempt! {
    Widening: Unchecked, true;
    Testing: Unchecked, true;
    Rounding: C, true;
    Narrowing: C, true;
    Decoding: InRange, false;
}
