//! Between a fieldless enum and its discriminant.

use core::marker::PhantomData;

use crate::logic::boolean::True;
use crate::logic::same::Arrives;

/// An integer type, and its range.
#[diagnostic::on_unimplemented(
    message = "this operator needs a body: `{Self}` is not an integer",
    label = "without a body, a fieldless enum converts to and from its discriminant",
    note = "add `with = ..`, or `fields` if this is an enum with the same variants"
)]
pub trait IsAnInteger: Copy + PartialEq {
    const LOWEST: i128;
    const HIGHEST: u128;

    /// `discriminant as Self`.
    fn of(discriminant: i128) -> Self;

    #[inline]
    fn is(&self, discriminant: i128) -> bool {
        *self == Self::of(discriminant)
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl IsAnInteger for $integer {
            const LOWEST: i128 = Self::MIN as i128;
            const HIGHEST: u128 = Self::MAX as u128;

            #[inline]
            fn of(discriminant: i128) -> Self {
                discriminant as Self
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Asks, in a constant, for the range of `T`. That of a type which is no integer is everything,
/// since the body reports it.
pub struct RangeOf<T>(PhantomData<T>);

impl<T: IsAnInteger> RangeOf<T> {
    pub const RANGE: (i128, u128) = (T::LOWEST, T::HIGHEST);
}

pub trait OtherwiseUnbounded {
    const RANGE: (i128, u128) = (i128::MIN, u128::MAX);
}

impl<T> OtherwiseUnbounded for RangeOf<T> {}

/// Whether a range holds all discriminants. They are given as `i128`s, which wrap if `unsigned`.
pub const fn holds(
    (lowest, highest): (i128, u128),
    unsigned: bool,
    mut discriminants: &[i128],
) -> bool {
    while let [first, rest @ ..] = discriminants {
        let fits =
            if *first < 0 && !unsigned { *first >= lowest } else { *first as u128 <= highest };
        if !fits {
            return false;
        }
        discriminants = rest;
    }
    true
}

#[diagnostic::on_unimplemented(
    message = "`{Integer}` does not hold all the discriminants of `{Enum}`",
    label = "a discriminant would change",
    note = "name a wider integer type, or a signed one; a cast can still narrow the result"
)]
pub trait HoldsEveryDiscriminant<Integer, Enum> {
    #[inline]
    fn check() {}
}

#[diagnostic::do_not_recommend]
impl<Holds: Arrives<True>, Integer, Enum> HoldsEveryDiscriminant<Integer, Enum> for Holds {}

#[diagnostic::on_unimplemented(
    message = "the variant marked `other` would not keep its value: `{Self}` does not go into `{T}`",
    label = "its field takes the unknown value, and gives it back, by identity or `Into`",
    note = "give the field the operand's type"
)]
pub trait KeepsTheUnknown<T> {
    fn keep(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<S: Into<T>, T> KeepsTheUnknown<T> for S {
    #[inline]
    fn keep(self) -> T {
        self.into()
    }
}
