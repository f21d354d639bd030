//! Keys: the only way stable Rust can tell that two types differ.
//!
//! Equal keys for different types never run a wrong operator. A route is applied to the real
//! types, so it fails to compile.

use super::boolean::{And, AndThen, Bool, False, LazyBool, True};
use super::functions;

macro_rules! digits {
    ($($value:literal $digit:ident $is:ident)*) => {
        pub trait Digit {
            const VALUE: u8;

            type Equals<Other: Digit>: Bool;
            $(type $is: Bool;)*
        }
        digits!(@each [] [$($value $digit)*] $($value $digit $is)*);
    };
    (@each $earlier:tt $all:tt) => {};
    (@each [$($earlier:ident)*] [$($low_value:literal $low:ident)*]
        $value:literal $digit:ident $is:ident $($later_value:literal $later_digit:ident $later:ident)*
    ) => {
        impl Digit for $digit {
            const VALUE: u8 = $value;

            type Equals<Other: Digit> = Other::$is;
            $(type $earlier = False;)*
            type $is = True;
            $(type $later = False;)*
        }

        digits!(@each [$($earlier)* $is] [$($low_value $low)*] $($later_value $later_digit $later)*);
    };
}

// The sixteen primitive types serve as hexadecimal digits. Each is one token that is always in
// scope, where a const argument would be one more body for the compiler to check.
digits! {
    0 u8 Is0  1 u16 Is1  2 u32 Is2  3 u64 Is3  4 u128 Is4  5 usize Is5  6 f32 Is6  7 f64 Is7
    8 i8 Is8  9 i16 Is9  10 i32 IsA  11 i64 IsB  12 i128 IsC  13 isize IsD  14 char IsE  15 bool IsF
}

/// A byte, as a pair of digits.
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

/// Ten digits. They are not nested, since that exhausts the trait solver's depth.
pub trait Key {
    const VALUE: u64;

    /// It is a [`BuiltinKey`].
    type IsBuiltin: Bool;
    type Equals<Other: Key>: Bool;
    type StartsLike<Digit0: Digit, Rest: Tail>: Bool;
}

/// All digits of a key but the first.
pub trait Tail {
    const VALUE: u64;

    type Equals<Other: Tail>: Bool;
    type Is<A: Digit, B: Digit, C: Digit, D: Digit, E: Digit, F: Digit, G: Digit, H: Digit, I: Digit>: Bool;
}

impl<First: Digit, Rest: Tail> Key for (First, Rest) {
    const VALUE: u64 = Rest::VALUE << 4 | First::VALUE as u64;

    type IsBuiltin = Rest::Equals<Zeros>;
    type Equals<Other: Key> = Other::StartsLike<First, Rest>;
    // Most keys differ in their first digit, so the rest is compared lazily.
    type StartsLike<Digit0: Digit, Others: Tail> =
        AndThen<SameDigit<First, Digit0>, SameTail<Rest, Others>>;
}

type AllThree<A, B, C> = And<A, And<B, C>>;

impl<R: Digit, S: Digit, T: Digit, U: Digit, V: Digit, W: Digit, X: Digit, Y: Digit, Z: Digit> Tail
    for (R, S, T, U, V, W, X, Y, Z)
{
    const VALUE: u64 = number(&[
        R::VALUE,
        S::VALUE,
        T::VALUE,
        U::VALUE,
        V::VALUE,
        W::VALUE,
        X::VALUE,
        Y::VALUE,
        Z::VALUE,
    ]);

    type Equals<Other: Tail> = Other::Is<R, S, T, U, V, W, X, Y, Z>;
    type Is<
        A: Digit,
        B: Digit,
        C: Digit,
        D: Digit,
        E: Digit,
        F: Digit,
        G: Digit,
        H: Digit,
        I: Digit,
    > = AllThree<
        AllThree<SameDigit<R, A>, SameDigit<S, B>, SameDigit<T, C>>,
        AllThree<SameDigit<U, D>, SameDigit<V, E>, SameDigit<W, F>>,
        AllThree<SameDigit<X, G>, SameDigit<Y, H>, SameDigit<Z, I>>,
    >;
}

const fn number(digits: &[u8]) -> u64 {
    match digits {
        [] => 0,
        [last, rest @ ..] => number(rest) << 4 | *last as u64,
    }
}

functions! {
    SameTail<A: Tail, B: Tail>: LazyBool = A::Equals<B>;
}

/// The key of a type that this crate registers, told from the others by one digit.
pub type BuiltinKey<First> = (First, Zeros);

type Zeros = (u8, u8, u8, u8, u8, u8, u8, u8, u8);
