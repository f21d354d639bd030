//! Keys: the only way stable Rust can tell that two types differ.
//!
//! Equal keys for different types never run a wrong operator. A route is applied to the real
//! types, so it fails to compile.

use super::boolean::{And, AndThen, Bool, False, LazyBool, True};
use super::functions;
use crate::branches::Picks;

macro_rules! digits {
    ($($value:literal $digit:ident $is:ident)*) => {
        pub trait Digit: Picks {
            const VALUE: u8;

            /// `Rest`, if the two digits are one.
            type SameAnd<Other: Digit, Rest: Bool>: Bool;
            $(type $is<Rest: Bool>: Bool;)*
        }
        digits!(@each [] $($value $digit $is)*);
    };
    (@each $earlier:tt) => {};
    (@each [$($earlier:ident)*]
        $value:literal $digit:ident $is:ident $($later_value:literal $later_digit:ident $later:ident)*
    ) => {
        impl Digit for $digit {
            const VALUE: u8 = $value;

            type SameAnd<Other: Digit, Rest: Bool> = Other::$is<Rest>;
            $(type $earlier<Rest: Bool> = False;)*
            type $is<Rest: Bool> = Rest;
            $(type $later<Rest: Bool> = False;)*
        }

        digits!(@each [$($earlier)* $is] $($later_value $later_digit $later)*);
    };
}

// The sixteen primitive types serve as hexadecimal digits. Each is one token that is always in
// scope, where a const argument would be one more body for the compiler to check.
digits! {
    0 u8 Is0  1 u16 Is1  2 u32 Is2  3 u64 Is3  4 u128 Is4  5 usize Is5  6 f32 Is6  7 f64 Is7
    8 i8 Is8  9 i16 Is9  10 i32 IsA  11 i64 IsB  12 i128 IsC  13 isize IsD  14 char IsE  15 bool IsF
}

pub type Same<A, B, Rest = True> = <A as Digit>::SameAnd<B, Rest>;

/// A byte, as a pair of digits.
pub trait Digits {
    const VALUE: u8;

    type Equals<Other: Digits>: Bool;
    type Is<High: Digit, Low: Digit>: Bool;
}

impl<A: Digit, B: Digit> Digits for (A, B) {
    const VALUE: u8 = A::VALUE << 4 | B::VALUE;

    type Equals<Other: Digits> = Other::Is<A, B>;
    type Is<High: Digit, Low: Digit> = Same<A, High, Same<B, Low>>;
}

pub type Zero = (u8, u8);

pub type SameByte<A, B> = <A as Digits>::Equals<B>;

/// A digit and a [`Tail`].
pub trait Key {
    const VALUE: u64;

    type First: Digit;
    type Second: Digit;
    /// It is a [`BuiltinKey`].
    type IsBuiltin: Bool;
    type Rest: Tail;
}

impl<A: Digit, Others: Tail> Key for (A, Others) {
    const VALUE: u64 = Others::VALUE << 4 | A::VALUE as u64;

    type First = A;
    type Second = Others::First;
    type IsBuiltin = Others::IsEmpty;
    type Rest = Others;
}

/// The key of a type that this crate registers, told from the others by its one digit.
pub type BuiltinKey<First> = (First, ());

/// Three digits and two bytes, or nothing. They are not nested, since that exhausts the trait
/// solver's depth.
pub trait Tail {
    const VALUE: u64;

    type First: Digit;
    type IsEmpty: Bool;
    type Equals<Other: Tail>: Bool;
    type Is<A: Digit, B: Digit, C: Digit, D: Digits, E: Digits>: Bool;
}

impl Tail for () {
    const VALUE: u64 = 0;

    type First = u8;
    type IsEmpty = True;
    type Equals<Other: Tail> = Other::IsEmpty;
    type Is<A: Digit, B: Digit, C: Digit, D: Digits, E: Digits> = False;
}

impl<V: Digit, W: Digit, X: Digit, Y: Digits, Z: Digits> Tail for (V, W, X, Y, Z) {
    const VALUE: u64 =
        u64::from_be_bytes([0, 0, 0, V::VALUE, W::VALUE, X::VALUE, Y::VALUE, Z::VALUE]);

    type First = V;
    type IsEmpty = False;
    type Equals<Other: Tail> = Other::Is<V, W, X, Y, Z>;
    type Is<A: Digit, B: Digit, C: Digit, D: Digits, E: Digits> =
        AndThen<Same<V, A, Same<W, B, Same<X, C>>>, SameBytes<Y, D, Z, E>>;
}

functions! {
    SameBytes<A: Digits, B: Digits, C: Digits, D: Digits>: LazyBool = And<SameByte<A, B>, SameByte<C, D>>;
}
