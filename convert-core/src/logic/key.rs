//! Keys: the only way stable Rust can tell that two types differ.
//!
//! Equal keys for different types never run a wrong operator. A route is applied to the real
//! types, so it fails to compile.

use core::marker::PhantomData;

use super::{And, AndThen, Bool, False, LazyBool, True, functions};

/// A hexadecimal digit.
pub struct Hex<const VALUE: u8>;

/// Two hexadecimal digits.
pub struct Byte<const VALUE: u8>;

macro_rules! digits {
    ($($is:ident = $value:literal)*) => {
        pub trait Digit {
            type Equals<Other: Digit>: Bool;
            $(type $is: Bool;)*
        }
        digits!(@each [] [$($value)*] $($is = $value)*);
    };
    (@each $earlier:tt $all:tt) => {};
    (@each [$($earlier:ident)*] [$($low:literal)*]
        $is:ident = $value:literal $($later:ident = $later_value:literal)*
    ) => {
        impl Digit for Hex<$value> {
            type Equals<Other: Digit> = Other::$is;
            $(type $earlier = False;)*
            type $is = True;
            $(type $later = False;)*
        }
        $(impl Digits for Byte<{ 16 * $value + $low }> {
            type High = Hex<$value>;
            type Low = Hex<$low>;
        })*
        digits!(@each [$($earlier)* $is] [$($low)*] $($later = $later_value)*);
    };
}

digits! {
    Is0 = 0 Is1 = 1 Is2 = 2 Is3 = 3 Is4 = 4 Is5 = 5 Is6 = 6 Is7 = 7
    Is8 = 8 Is9 = 9 IsA = 10 IsB = 11 IsC = 12 IsD = 13 IsE = 14 IsF = 15
}

pub trait Digits {
    type High: Digit;
    type Low: Digit;
}

type SameDigit<A, B> = <A as Digit>::Equals<B>;

pub type SameByte<A, B> = And<
    SameDigit<<A as Digits>::High, <B as Digits>::High>,
    SameDigit<<A as Digits>::Low, <B as Digits>::Low>,
>;

/// A key is five bytes. It is flat because nesting exhausts the trait solver's depth.
pub struct Bytes<A, B, C, D, E>(PhantomData<(A, B, C, D, E)>);

/// Two bytes hash a type's text and package, three the place where it is declared.
pub type KeyOf<const A: u8, const B: u8, const C: u8, const D: u8, const E: u8> =
    Bytes<Byte<A>, Byte<B>, Byte<C>, Byte<D>, Byte<E>>;

pub trait Key {
    type First: Digits;
    type Second: Digits;
    type Third: Digits;
    type Fourth: Digits;
    type Fifth: Digits;
}

impl<A: Digits, B: Digits, C: Digits, D: Digits, E: Digits> Key for Bytes<A, B, C, D, E> {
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
