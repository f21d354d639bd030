//! Keys: the only way stable Rust can tell that two types differ.
//!
//! Equal keys for different types never run a wrong operator. A route is applied to the real
//! types, so it fails to compile.

use super::boolean::{AndThen, Bool, False, LazyBool, True};
use super::functions;
use super::salt::{Salt, Split};
use crate::branches::{Picks, Text};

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
    type Equals<Other: Digits>: Bool;
    type Is<High: Digit, Low: Digit>: Bool;
}

impl<A: Digit, B: Digit> Digits for (A, B) {
    type Equals<Other: Digits> = Other::Is<A, B>;
    type Is<High: Digit, Low: Digit> = Same<A, High, Same<B, Low>>;
}

pub type Zero = (u8, u8);

pub type SameByte<A, B> = <A as Digits>::Equals<B>;

/// Four digits and two [`Salt`]s. They are not nested, since that exhausts the trait solver's depth.
pub trait Key {
    const VALUE: u64;

    type First: Digit;
    type Second: Digit;
    /// It is a [`BuiltinKey`].
    type IsBuiltin: Bool;
    /// Its digit if so, and else zero.
    type Builtin: Text;

    /// Whether the two keys agree past their first digit.
    type SameRest<Other: Key>: Bool;
    /// Whether this key has these parts after its first digit.
    type EndsIn<B2: Digit, C2: Digit, D2: Digit, E2: Split, F2: Split>: Bool;
}

impl<A: Digit, B: Digit, C: Digit, D: Digit, const E: u8, const F: u8> Key
    for (A, B, C, D, Salt<E>, Salt<F>)
where
    Salt<E>: Split,
    Salt<F>: Split,
{
    const VALUE: u64 = u64::from_be_bytes([0, 1, A::VALUE, B::VALUE, C::VALUE, D::VALUE, E, F]);

    type First = A;
    type Second = B;
    type IsBuiltin = False;
    type Builtin = u8;

    type SameRest<Other: Key> = Other::EndsIn<B, C, D, Salt<E>, Salt<F>>;
    type EndsIn<B2: Digit, C2: Digit, D2: Digit, E2: Split, F2: Split> =
        AndThen<Same<B, B2, Same<C, C2, Same<D, D2>>>, SameSalts<Salt<E>, E2, Salt<F>, F2>>;
}

/// The key of a type that this crate registers, told from the others by its one digit.
pub type BuiltinKey<First> = (First,);

impl<A: Digit + Text> Key for BuiltinKey<A> {
    const VALUE: u64 = A::VALUE as u64;

    type First = A;
    type Second = u8;
    type IsBuiltin = True;
    type Builtin = A;

    type SameRest<Other: Key> = Other::IsBuiltin;
    type EndsIn<B2: Digit, C2: Digit, D2: Digit, E2: Split, F2: Split> = False;
}

type SameSalt<A, B, Rest = True> =
    Same<<A as Split>::High, <B as Split>::High, Same<<A as Split>::Low, <B as Split>::Low, Rest>>;

functions! {
    SameSalts<A: Split, A2: Split, B: Split, B2: Split>: LazyBool = SameSalt<A, A2, SameSalt<B, B2>>;
}
