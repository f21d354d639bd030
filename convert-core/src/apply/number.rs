//! Steps between numbers, `char` and `bool`.

use core::convert::Infallible;

use super::{Apply, Attempt};
use crate::error::failure::Failure;
use crate::error::reason::CastReason;
use crate::graph::body::{Checks, InRange, Unchecked};
use crate::graph::step::{Decoding, Narrowing, Rounding, Testing, Widening};

/// A value of any of these types. The variant is known wherever one is used, so no `match` on it
/// survives inlining.
macro_rules! scalars {
    ($($variant:ident($type:ty)),*) => {
        #[derive(Clone, Copy)]
        pub enum AnyScalar {
            $($variant($type)),*
        }

        $(impl Source for $type {
            #[inline]
            fn any(self) -> AnyScalar {
                AnyScalar::$variant(self)
            }
        })*
    };
}

scalars! {
    I8(i8), I16(i16), I32(i32), I64(i64), I128(i128), Isize(isize),
    U8(u8), U16(u16), U32(u32), U64(u64), U128(u128), Usize(usize),
    F32(f32), F64(f64), Char(char), Bool(bool)
}

pub trait Source: Copy {
    fn any(self) -> AnyScalar;
}

pub trait Target: Sized {
    /// What `as` gives.
    fn cast(value: AnyScalar) -> Self;
    /// The same, if the value is in range.
    fn checked(value: AnyScalar) -> Result<Self, CastReason>;
}

/// An integer or a float.
pub trait Arithmetic: Source + Target {}

/// Binds the number in `$any` to `$value`, whichever type it has.
macro_rules! with_number {
    ($any:expr, |$value:ident| integer: $integer:expr, float: $float:expr) => {
        with_number!($any, $value, $integer, $float, I8 I16 I32 I64 I128 Isize U8 U16 U32 U64 U128 Usize)
    };
    ($any:expr, $value:ident, $integer:expr, $float:expr, $($variant:ident)*) => {
        match $any {
            $(AnyScalar::$variant($value) => $integer,)*
            AnyScalar::F32($value) => $float,
            AnyScalar::F64($value) => $float,
            AnyScalar::Char(character) => {
                let $value = character as u32;
                $integer
            }
            AnyScalar::Bool(truth) => {
                let $value = truth as u8;
                $integer
            }
        }
    };
}

/// A value in the widest type of its kind.
enum Wide {
    UpToZero(i128),
    Positive(u128),
    Float(f64),
}

impl Wide {
    /// Whether the two are one number.
    #[inline]
    fn equals(self, other: Self) -> bool {
        /// 2^128, from which a cast to `u128` saturates.
        const BEYOND: f64 = u128::MAX as f64;
        match (self, other) {
            (Self::UpToZero(a), Self::UpToZero(b)) => a == b,
            (Self::Positive(a), Self::Positive(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => a == b,
            (Self::Float(float), Self::UpToZero(whole))
            | (Self::UpToZero(whole), Self::Float(float)) => {
                float as i128 == whole && whole as f64 == float
            }
            (Self::Float(float), Self::Positive(whole))
            | (Self::Positive(whole), Self::Float(float)) => {
                float < BEYOND && float as u128 == whole && whole as f64 == float
            }
            _ => false,
        }
    }
}

impl AnyScalar {
    #[inline]
    #[allow(clippy::unnecessary_cast, reason = "one arm of each cast is the identity")]
    fn widen(self) -> Wide {
        with_number!(self, |value|
            integer: if value > 0 { Wide::Positive(value as u128) } else { Wide::UpToZero(value as i128) },
            float: Wide::Float(value as f64))
    }
}

macro_rules! arithmetic {
    ($check:ident: $($type:ty),*) => {$(
        impl Arithmetic for $type {}

        impl Target for $type {
            #[inline]
            fn cast(value: AnyScalar) -> Self {
                with_number!(value, |value| integer: value as Self, float: value as Self)
            }

            #[inline]
            fn checked(value: AnyScalar) -> Result<Self, CastReason> {
                let result = Self::cast(value);
                match value.widen() {
                    Wide::Float(float) if float.is_nan() => Err(CastReason::NotANumber),
                    wide if $check!(wide, result) => Ok(result),
                    _ => Err(CastReason::OutOfRange),
                }
            }
        }
    )*};
}

macro_rules! integer_holds {
    ($wide:ident, $result:ident) => {
        match $wide {
            Wide::UpToZero(value) => value >= Self::MIN as i128,
            Wide::Positive(value) => value <= Self::MAX as u128,
            // The fraction is dropped, so the range is open one past each bound. `MIN` and
            // `MAX + 1` are exact as floats, and where `MIN - 1` is not, no float lies between.
            Wide::Float(value) => {
                value - (Self::MIN as f64) > -1.0 && value < (Self::MAX / 2 + 1) as f64 * 2.0
            }
        }
    };
}

macro_rules! float_holds {
    ($wide:ident, $result:ident) => {
        $result.is_finite() || matches!($wide, Wide::Float(value) if value.is_infinite())
    };
}

arithmetic!(integer_holds: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
arithmetic!(float_holds: f32, f64);

impl Target for bool {
    #[inline]
    fn cast(value: AnyScalar) -> bool {
        with_number!(value, |value| integer: value != 0, float: value != 0.0)
    }

    #[inline]
    fn checked(value: AnyScalar) -> Result<bool, CastReason> {
        Ok(Self::cast(value))
    }
}

impl Target for char {
    /// Only a `char` or a `u8` comes this way: every other step to `char` is checked.
    #[inline]
    fn cast(value: AnyScalar) -> char {
        match value {
            AnyScalar::Char(character) => character,
            _ => u8::cast(value) as char,
        }
    }

    #[inline]
    fn checked(value: AnyScalar) -> Result<char, CastReason> {
        char::from_u32(u32::checked(value)?).ok_or(CastReason::OutOfRange)
    }
}

/// `value as B`, checked as `C` asks.
#[inline]
pub fn narrow<C: Checks, A: Source, B: Source + Target>(value: A) -> Result<B, CastReason> {
    let result = if C::RANGE { B::checked(value.any())? } else { B::cast(value.any()) };
    if C::EXACT && !value.any().widen().equals(result.any().widen()) {
        return Err(CastReason::Inexact);
    }
    Ok(result)
}

macro_rules! run {
    ($($step:ident),*) => {$(
        impl<A: Source, B: Target> Apply<A> for $step<A, B> {
            type Output = B;

            #[inline]
            fn apply(input: A) -> B {
                B::cast(input.any())
            }
        }
    )*};
}

run!(Widening, Rounding, Narrowing, Testing);

/// Each row is a step, and the checks that it makes when `C` is asked for.
macro_rules! attempt {
    ($($step:ident: $checks:ty),*) => {$(
        impl<A: Source, B: Source + Target> Attempt<A> for $step<A, B> {
            type Output = B;
            type Error = Infallible;

            #[inline]
            fn attempt<C: Checks>(input: A) -> Result<B, Failure<Infallible, A>> {
                narrow::<$checks, A, B>(input).map_err(|reason| Failure::new(reason, Some(input)))
            }
        }
    )*};
}

attempt!(Widening: Unchecked, Testing: Unchecked, Rounding: C, Narrowing: C, Decoding: InRange);
