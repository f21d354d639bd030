//! What `as` gives between two numbers, and whether that passes the checks.
//!
//! A source goes to its target through the nearest of six types that holds all its values. The
//! optimiser removes that widening, so each test is made in the source's own type. No test branches,
//! so that a loop of them can be vectorised.

use crate::graph::body::{Checks, Unchecked};

/// A number, a `char` or a `bool`.
pub trait Source: Copy {
    const IS_FLOAT: bool;

    /// What `as` gives, and whether it passes the checks.
    fn checked<C: Checks, B: Target>(self) -> (B, bool);

    #[inline]
    fn unchecked<B: Target>(self) -> B {
        self.checked::<Unchecked, B>().0
    }

    #[inline]
    fn is_nan(self) -> bool {
        false
    }
}

/// [`Source::checked`], from each of the six types.
pub trait Target: Sized {
    fn of_i64<C: Checks>(value: i64) -> (Self, bool);
    fn of_u64<C: Checks>(value: u64) -> (Self, bool);
    fn of_i128<C: Checks>(value: i128) -> (Self, bool);
    fn of_u128<C: Checks>(value: u128) -> (Self, bool);
    fn of_f32<C: Checks>(value: f32) -> (Self, bool);
    fn of_f64<C: Checks>(value: f64) -> (Self, bool);
}

macro_rules! sources {
    ($($($source:ty),* => $method:ident, float $is_float:literal $extra:tt)*) => {
        $($(sources!(@ $source, $method, $is_float, $extra);)*)*
    };
    (@ $source:ty, $method:ident, $is_float:literal, { $($extra:tt)* }) => {
        impl Source for $source {
            const IS_FLOAT: bool = $is_float;

            #[inline]
            fn checked<C: Checks, B: Target>(self) -> (B, bool) {
                B::$method::<C>(self as _)
            }

            $($extra)*
        }
    };
}

sources! {
    i8, i16, i32, i64, isize, u8, u16, u32, char, bool => of_i64, float false {}
    u64, usize => of_u64, float false {}
    i128 => of_i128, float false {}
    u128 => of_u128, float false {}
    f32 => of_f32, float true { #[inline] fn is_nan(self) -> bool { f32::is_nan(self) } }
    f64 => of_f64, float true { #[inline] fn is_nan(self) -> bool { f64::is_nan(self) } }
}

/// Each row has some targets, and the macros that convert an integer and a float to one of them.
macro_rules! targets {
    ($($($target:ty),*: $of_integer:ident, $of_float:ident;)*) => {$($(
        impl Target for $target {
            targets!(@ $of_integer: of_i64 i64, of_u64 u64, of_i128 i128, of_u128 u128);
            targets!(@ $of_float: of_f32 f32, of_f64 f64);
        }
    )*)*};
    (@ $convert:ident: $($method:ident $source:ty),*) => {$(
        #[inline]
        fn $method<C: Checks>(value: $source) -> (Self, bool) {
            $convert!(C, value: $source)
        }
    )*};
}

/// One more than the greatest value of an integer type, as a float. It is a power of two, so it is
/// exact, or else infinite.
macro_rules! beyond {
    ($integer:ty, $float:ty) => {
        const { (<$integer>::MAX / 2 + 1) as $float * 2.0 }
    };
}

macro_rules! integer_to_integer {
    ($checks:ident, $value:ident: $source:ty) => {
        ($value as Self, !$checks::RANGE || Self::try_from($value).is_ok())
    };
}

macro_rules! float_to_integer {
    ($checks:ident, $value:ident: $source:ty) => {{
        let (result, lowest) = ($value as Self, Self::MIN as $source);
        let is_below = $value < beyond!(Self, $source);
        let passes = if $checks::EXACT {
            // Where the greatest integer rounds up, the float above it would come back unchanged.
            (result as $source == $value) & (Self::BITS <= <$source>::MANTISSA_DIGITS || is_below)
        } else if lowest - 1.0 < lowest {
            // The fraction is dropped, so the range is open one past each bound.
            ($value > lowest - 1.0) & is_below
        } else {
            ($value >= lowest) & is_below
        };
        (result, !$checks::RANGE || passes)
    }};
}

macro_rules! integer_to_float {
    ($checks:ident, $value:ident: $source:ty) => {{
        let result = $value as Self;
        let passes = if $checks::EXACT {
            (result as $source == $value) & (result < beyond!($source, Self))
        } else {
            beyond!($source, Self).is_finite() || result.is_finite()
        };
        (result, !$checks::RANGE || passes)
    }};
}

macro_rules! float_to_float {
    ($checks:ident, $value:ident: $source:ty) => {{
        let result = $value as Self;
        let passes = if $checks::EXACT {
            result as $source == $value
        } else {
            result.is_finite() | $value.is_infinite()
        };
        (result, !$checks::RANGE || passes)
    }};
}

macro_rules! to_bool {
    ($checks:ident, $value:ident: $source:ty) => {
        ($value != 0 as $source, true)
    };
}

/// Only a `char` or a `u8` comes this way unchecked, and both always pass.
macro_rules! to_char {
    ($checks:ident, $value:ident: $source:ty) => {{
        let (code, fits) = $value.checked::<$checks, u32>();
        let result = char::from_u32(code);
        (result.unwrap_or_default(), fits & result.is_some())
    }};
}

targets! {
    i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize: integer_to_integer, float_to_integer;
    f32, f64: integer_to_float, float_to_float;
    bool: to_bool, to_bool;
    char: to_char, to_char;
}
