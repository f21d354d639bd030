//! Keys: the only way stable Rust can tell that two types differ.
//!
//! Equal keys for different types never run a wrong operator. A route is applied to the real
//! types, so it fails to compile.

use super::{And, AndThen, Bool, False, LazyBool, True, functions};

/// A byte that a constant computes.
pub struct Byte<const VALUE: u8>;

/// A number, written as a digit or as `(number, digit)`.
pub trait Numeral {
    const VALUE: u32;
}

impl<High: Numeral, Low: Digit> Numeral for (High, Low) {
    const VALUE: u32 = 16 * High::VALUE + Low::VALUE;
}

macro_rules! digits {
    ($($value:literal $digit:ident $is:ident)*) => {
        pub trait Digit: Numeral {
            type Equals<Other: Digit>: Bool;
            $(type $is: Bool;)*
        }
        digits!(@each [] [$($value $digit)*] $($value $digit $is)*);
    };
    (@each $earlier:tt $all:tt) => {};
    (@each [$($earlier:ident)*] [$($low_value:literal $low:ident)*]
        $value:literal $digit:ident $is:ident $($later_value:literal $later_digit:ident $later:ident)*
    ) => {
        impl Numeral for $digit {
            const VALUE: u32 = $value;
        }

        impl Digit for $digit {
            type Equals<Other: Digit> = Other::$is;
            $(type $earlier = False;)*
            type $is = True;
            $(type $later = False;)*
        }

        $(impl Digits for Byte<{ 16 * $value + $low_value }> {
            type High = $digit;
            type Low = $low;
        })*

        digits!(@each [$($earlier)* $is] [$($low_value $low)*] $($later_value $later_digit $later)*);
    };
}

// The sixteen primitive types serve as hexadecimal digits. Each is one token that is always in
// scope, where a const argument would be one more body for the compiler to check.
digits! {
    0 u8 Is0  1 u16 Is1  2 u32 Is2  3 u64 Is3  4 u128 Is4  5 usize Is5  6 f32 Is6  7 f64 Is7
    8 i8 Is8  9 i16 Is9  10 i32 IsA  11 i64 IsB  12 i128 IsC  13 isize IsD  14 char IsE  15 bool IsF
}

/// A byte: a pair of digits, or a [`Byte`].
pub trait Digits {
    type High: Digit;
    type Low: Digit;
}

impl<High: Digit, Low: Digit> Digits for (High, Low) {
    type High = High;
    type Low = Low;
}

pub type Zero = (u8, u8);

type SameDigit<A, B> = <A as Digit>::Equals<B>;

pub type SameByte<A, B> = And<
    SameDigit<<A as Digits>::High, <B as Digits>::High>,
    SameDigit<<A as Digits>::Low, <B as Digits>::Low>,
>;

/// Five bytes. They are not nested, since that exhausts the trait solver's depth.
pub trait Key {
    type First: Digits;
    type Second: Digits;
    type Third: Digits;
    type Fourth: Digits;
    type Fifth: Digits;
}

impl<A: Digits, B: Digits, C: Digits, D: Digits, E: Digits> Key for (A, B, C, D, E) {
    type First = A;
    type Second = B;
    type Third = C;
    type Fourth = D;
    type Fifth = E;
}

/// Nearly all keys differ in their first byte, so the rest is compared lazily.
pub type SameKey<A, B> = AndThen<SameByte<<A as Key>::First, <B as Key>::First>, SameRest<A, B>>;

functions! {
    SameRest<A: Key, B: Key>: LazyBool = And<
        And<SameByte<A::Second, B::Second>, SameByte<A::Third, B::Third>>,
        And<SameByte<A::Fourth, B::Fourth>, SameByte<A::Fifth, B::Fifth>>,
    >;
}

/// One byte of the FNV-1a hash of a declaration's place.
pub const fn place(text: &str, shift: u32) -> u8 {
    let mut rest = text.as_bytes();
    let mut hash = 0x811c_9dc5_u64;
    while let [byte, tail @ ..] = rest {
        hash = ((hash ^ *byte as u64) * 0x0100_0193) & 0xffff_ffff;
        rest = tail;
    }
    ((hash ^ (hash >> 24)) >> shift) as u8
}
