//! Every pair of numbers, against std's `From` and `TryFrom` and against `as`.

use std::marker::PhantomData;

use convert_core::rules::{CSharp, Cpp, Rust};
use convert_core::{CastReason, Convert, Explicit, Implicit, TryExplicit};

/// Each constant is `true` where its bound holds, and else falls back to `Otherwise`.
struct Pair<A, B, Rules = Rust>(PhantomData<(A, B, Rules)>);

trait Otherwise {
    const FROM: bool = false;
    const IMPLICIT: bool = false;
    const EXPLICIT: bool = false;
    const CHECKED: bool = false;
}

impl<A, B, Rules> Otherwise for Pair<A, B, Rules> {}

impl<A, B: From<A>> Pair<A, B> {
    const FROM: bool = true;
}

impl<A: Implicit<B, Rules>, B, Rules> Pair<A, B, Rules> {
    const IMPLICIT: bool = true;
}

impl<A: Explicit<B, Rules>, B, Rules> Pair<A, B, Rules> {
    const EXPLICIT: bool = true;
}

impl<A: TryExplicit<B, Rules>, B, Rules> Pair<A, B, Rules> {
    const CHECKED: bool = true;
}

/// Calls `$check!(A, B)` for each `A` of the first list and each `B` of the second.
macro_rules! pairs {
    ($check:ident, [$($a:ty)*], $targets:tt) => { $(pairs!(@ $check, $a, $targets);)* };
    (@ $check:ident, $a:ty, [$($b:ty)*]) => { $($check!($a, $b);)* };
}

#[test]
fn which_pairs_convert() {
    let mut rows = Vec::new();
    macro_rules! row {
        ($a:ty, $b:ty) => {
            rows.push((
                [stringify!($a), stringify!($b)],
                Pair::<$a, $b>::FROM,
                [
                    Pair::<$a, $b>::IMPLICIT,
                    Pair::<$a, $b, CSharp>::IMPLICIT,
                    Pair::<$a, $b, Cpp>::IMPLICIT,
                ],
                [
                    Pair::<$a, $b>::EXPLICIT,
                    Pair::<$a, $b, CSharp>::EXPLICIT,
                    Pair::<$a, $b>::CHECKED,
                ],
            ))
        };
    }
    pairs!(
        row,
        [i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 char bool],
        [i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 char bool]
    );
    assert_eq!(rows.len(), 256);
    for (pair @ [a, b], from, implicit, explicit) in rows {
        let has = |name| a != b && pair.contains(&name);
        let lossless = from && !has("bool");
        let rounds = ["i32", "u32", "i64", "u64"].contains(&a) && b.starts_with('f');
        let unrelated = has("char") && (has("f32") || has("f64") || has("bool"));
        let decodes = b == "char" && !from;
        assert_eq!(implicit, [lossless, lossless || rounds, !unrelated && !decodes], "{pair:?}");
        let casts = !unrelated && !has("bool");
        assert_eq!(explicit, [casts && !decodes, casts && !decodes, casts], "{pair:?}");
    }
}

#[test]
fn integers_agree_with_try_from_and_as_at_every_boundary() {
    fn check<A, B>(a_range: [A; 2], b_range: [B; 2], cast: fn(A) -> B)
    where
        A: Copy + std::fmt::Debug + TryFrom<i128> + TryFrom<u128> + Explicit<B> + TryExplicit<B>,
        B: Copy + std::fmt::Debug + PartialEq + TryFrom<A> + Explicit<i128> + Explicit<u128>,
    {
        let (low, high) = (b_range[0].cast::<i128>(), b_range[1].cast::<u128>());
        let lows = [low.saturating_sub(1), low, -1, 0].map(|it| A::try_from(it).ok());
        let highs = [high, high.saturating_add(1)].map(|it| A::try_from(it).ok());
        for value in lows.into_iter().chain(highs).flatten().chain(a_range) {
            assert_eq!(value.try_cast::<B>().ok(), B::try_from(value).ok(), "{value:?}");
            assert_eq!(value.cast::<B>(), cast(value), "{value:?}");
        }
    }
    macro_rules! pair {
        ($a:ty, $b:ty) => {
            check([<$a>::MIN, <$a>::MAX], [<$b>::MIN, <$b>::MAX], |value| value as $b)
        };
    }
    pairs!(
        pair,
        [i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize],
        [i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize]
    );
}

#[test]
fn a_float_fits_an_integer_once_its_fraction_is_dropped() {
    macro_rules! pair {
        ($a:ty, $b:ty) => {{
            let reason = |value: $a| value.try_cast::<$b>().err().map(|error| error.reason());
            // The first whole numbers out of range. Where one is no float, the next float is.
            let above = (2.0 as $a).powi(<$b>::MAX.count_ones() as i32);
            let below = (<$b>::MIN as $a - 1.0).min((<$b>::MIN as $a).next_down());
            for inside in [above.next_down(), below.next_up(), -0.9, 0.9] {
                assert_eq!(inside.try_cast::<$b>(), Ok(inside as $b), "{inside}");
            }
            for outside in [above, below, <$a>::INFINITY, <$a>::NEG_INFINITY] {
                assert_eq!(reason(outside), Some(CastReason::OutOfRange), "{outside}");
                assert_eq!(outside.cast::<$b>(), outside as $b);
            }
            assert_eq!(reason(<$a>::NAN), Some(CastReason::NotANumber));
            assert_eq!(<$b>::MIN.try_cast::<$a>(), Ok(<$b>::MIN as $a));
            assert_eq!(<$b>::MAX.cast::<$a>(), <$b>::MAX as $a);
        }};
    }
    pairs!(pair, [f32 f64], [i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize]);
}

#[test]
fn a_float_narrows_unless_it_overflows() {
    assert_eq!(f64::from(f32::MAX).try_cast::<f32>(), Ok(f32::MAX));
    assert_eq!(f64::INFINITY.try_cast::<f32>(), Ok(f32::INFINITY));
    assert_eq!(1e39_f64.try_cast::<f32>().unwrap_err().reason(), CastReason::OutOfRange);
    assert_eq!(u128::MAX.try_cast::<f32>().unwrap_err().reason(), CastReason::OutOfRange);
    assert_eq!(f64::NAN.try_cast::<f32>().unwrap_err().reason(), CastReason::NotANumber);
    assert!(f32::NAN.try_cast::<f64>().unwrap().is_nan());
}

#[test]
fn a_char_is_checked() {
    assert_eq!(200_u8.convert::<char>().convert::<u64>(), 200);
    assert_eq!(0x10_ffff_i64.try_cast::<char>(), Ok(char::MAX));
    assert!(0xd800_u32.try_cast::<char>().is_err() && (-1_i8).try_cast::<char>().is_err());
    assert_eq!(('€'.cast::<u8>(), '€'.try_cast::<u8>().ok()), (0xac, None));
}

#[test]
fn cpp_tests_a_number_against_zero() {
    assert_eq!([256_i32, 0].map(Cpp::convert::<bool>), [true, false]);
    assert_eq!(Cpp::convert::<f32>(true), 1.0);
}

#[test]
fn a_newtype_keeps_its_number_whole() {
    macro_rules! round_trip {
        ($($number:ident: $values:expr;)*) => {$({
            #[derive(Convert)]
            #[conversion(implicit from = $number, implicit to = $number)]
            struct Newtype($number);
            for value in $values {
                assert_eq!(value.convert::<Newtype>().0, value);
                assert_eq!(Newtype(value).try_cast::<$number>(), Ok(value));
            }
        })*};
        ($($number:ident)*) => { round_trip!($($number: [$number::MIN, $number::MAX];)*) };
    }
    round_trip!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 char);
    round_trip!(bool: [false, true];);
}

#[test]
fn an_unrelated_operator_changes_no_route() {
    #[derive(Convert)]
    #[conversion(implicit from = u32, implicit to = u32)]
    struct Plain(u32);
    #[derive(Convert)]
    #[conversion(implicit from = u32, implicit to = u32, explicit to = [u8; 0], with = |_| [])]
    struct Ranked(u32);
    macro_rules! agree {
        ($rules:ty, $number:ty) => {
            assert_eq!(
                Pair::<$number, Plain, $rules>::IMPLICIT,
                Pair::<$number, Ranked, $rules>::IMPLICIT
            );
            assert_eq!(
                Pair::<Plain, $number, $rules>::IMPLICIT,
                Pair::<Ranked, $number, $rules>::IMPLICIT
            );
            assert_eq!(
                Pair::<$number, Plain, $rules>::EXPLICIT,
                Pair::<$number, Ranked, $rules>::EXPLICIT
            );
            assert_eq!(
                Pair::<Plain, $number, $rules>::EXPLICIT,
                Pair::<Ranked, $number, $rules>::EXPLICIT
            );
        };
    }
    pairs!(agree, [Rust CSharp Cpp], [i8 i32 i64 i128 u8 u32 u64 usize f32 f64 char bool]);
}
