//! Every pair of numbers at its edges, alone and in containers, against a model that works on
//! decimal text.

use std::collections::VecDeque;
use std::convert::Infallible;
use std::fmt::Debug;
use std::str::FromStr;

use convert_core::CastReason::{self, Inexact, NotANumber, OutOfRange};
use convert_core::{CastError, CastFailure, CastStep, Convert};

trait Number: Copy + Debug + Default + FromStr {
    const IS_FLOAT: bool;

    /// All of its digits.
    fn text(self) -> String;
    /// The value, and for a float its neighbours.
    fn around(self) -> Vec<Self>;
}

macro_rules! numbers {
    ($($integer:ty)*; $($float:ty)*) => {
        $(impl Number for $integer {
            const IS_FLOAT: bool = false;

            fn text(self) -> String {
                self.to_string()
            }

            fn around(self) -> Vec<Self> {
                vec![self]
            }
        })*

        $(impl Number for $float {
            const IS_FLOAT: bool = true;

            fn text(self) -> String {
                // Adding zero turns -0 into 0.
                format!("{:.1100}", self + 0.0).trim_end_matches('0').trim_end_matches('.').into()
            }

            fn around(self) -> Vec<Self> {
                vec![self.next_down(), self, self.next_up(), self + 0.5]
            }
        })*
    };
}

numbers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize; f32 f64);

fn edges<A: Number>() -> Vec<A> {
    let powers = [0, 7, 8, 15, 16, 24, 31, 32, 53, 63, 64, 127].map(|it| 1_u128 << it);
    // The last two are the greatest `f32`, and the first number that rounds to beyond it.
    let greatest = [u128::MAX, f32::MAX as u128, f32::MAX as u128 + (1 << 103)];
    let near = |it: u128| [it - 1, it, it.saturating_add(1)];
    let sizes = powers.into_iter().chain(greatest).flat_map(near).map(|it| it.to_string());
    let texts = sizes.chain(["1e300", "inf", "NaN"].map(String::from));
    let signed = texts.flat_map(|it| [format!("-{it}"), it]);
    signed.filter_map(|it| it.parse().ok()).flat_map(A::around).collect()
}

/// What a cast must give. Where `B` holds every `A`, nothing is checked.
fn model<A: Number, B: Number>(value: A, exact: bool) -> Result<String, CastReason> {
    let text = value.text();
    if text == "NaN" {
        let holds_all = B::IS_FLOAT && size_of::<B>() >= size_of::<A>();
        return if holds_all { Ok(text) } else { Err(NotANumber) };
    }
    let kept = match text.split('.').next().unwrap() {
        _ if B::IS_FLOAT => &text,
        "-0" => "0",
        whole => whole,
    };
    match kept.parse::<B>().map_err(|_| OutOfRange)?.text() {
        result if result.ends_with("inf") && result != text => Err(OutOfRange),
        result if exact && result != text => Err(Inexact),
        result => Ok(result),
    }
}

/// The reason and the path of a failure, and the value that it hands back.
type Report = (CastReason, String, Option<String>);

fn report<Value: Clone + Debug>(error: CastError<Infallible, Value>) -> Report {
    assert_eq!(error.step(), CastStep::Standard);
    let value = error.clone().into_value().map(|it| format!("{it:?}"));
    let failure = CastFailure::from(error);
    (failure.reason(), failure.path().to_string(), value)
}

/// Casts three items in some form, and gives the results. The flag asks for `exact_cast`.
type Form<A, B> = fn([A; 3], bool) -> Result<Vec<B>, Report>;

fn check<A: Number, B: Number>(one: fn(A, bool) -> Result<B, Report>, forms: [Form<A, B>; 3]) {
    for (value, exact) in edges::<A>().into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let case = format!("{value:?} to {}, exact: {exact}", std::any::type_name::<B>());
        let (alone, expected) = (one(value, exact), model::<A, B>(value, exact));
        assert_eq!(alone.clone().map(B::text).map_err(|it| it.0), expected, "{case}");
        if let Err((OutOfRange | NotANumber, _, handed_back)) = &alone {
            assert_eq!(handed_back, &Some(format!("{value:?}")), "{case}");
        }
        for (form, place) in forms.into_iter().flat_map(|it| [(it, 0), (it, 2)]) {
            let (mut items, mut results) = ([A::default(); 3], [B::default(); 3]);
            items[place] = value;
            let expected = match alone.clone() {
                Ok(result) => {
                    results[place] = result;
                    Ok(results)
                }
                Err((reason, _, value)) => Err((reason, format!("[{place}]"), value)),
            };
            assert_eq!(format!("{:?}", form(items, exact)), format!("{expected:?}"), "{case}");
        }
    }
}

macro_rules! either {
    ($source:expr, $target:ty, $exact:ident) => {
        if $exact { $source.exact_cast::<$target>() } else { $source.try_cast::<$target>() }
            .map_err(report)
    };
}

macro_rules! sources {
    ($($test:ident $a:ty),*) => {$(
        #[test]
        fn $test() {
            sources!(@ $a: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64);
        }
    )*};
    (@ $a:ty: $($b:ty)*) => {$(
        check::<$a, $b>(|it, exact| either!(it, $b, exact), [
            |it, exact| either!(it, [$b; 3], exact).map(Vec::from),
            |it, exact| either!(Vec::from(it), Vec<$b>, exact),
            |it, exact| either!(it.as_slice(), Vec<$b>, exact),
        ]);
    )*};
}

sources! {
    from_i8 i8, from_i16 i16, from_i32 i32, from_i64 i64, from_i128 i128, from_isize isize,
    from_u8 u8, from_u16 u16, from_u32 u32, from_u64 u64, from_u128 u128, from_usize usize,
    from_f32 f32, from_f64 f64
}

#[test]
fn a_char_goes_by_its_code() {
    for code in
        [-1_i64, 0, 0xff, 0x100, 0xd7ff, 0xd800, 0xdfff, 0xe000, 0x10_ffff, 0x11_0000, 1 << 32]
    {
        let expected = u32::try_from(code).ok().and_then(char::from_u32);
        assert_eq!(code.try_cast::<char>().ok(), expected);
        assert_eq!([0, code].exact_cast::<[char; 2]>().ok(), expected.map(|it| ['\0', it]));
        let Some(character) = expected else { continue };
        let byte = u8::try_from(code).ok();
        assert_eq!(vec![character].try_cast::<Vec<u8>>().ok(), byte.map(|it| vec![it]));
    }
}

#[test]
fn a_failure_is_found_anywhere_in_a_long_container() {
    #[derive(Convert, PartialEq)]
    #[conversion(explicit from = i64)]
    struct Narrowed(u16);
    #[derive(Convert, PartialEq)]
    #[conversion(implicit from = u16)]
    struct Entered(u16);

    fn path<T>(result: Result<T, impl Into<CastFailure>>) -> Option<String> {
        result.err().map(|error| error.into().path().to_string())
    }
    for place in [None, Some(0), Some(511), Some(512), Some(1024), Some(1099)] {
        let items: Vec<i64> = (0..1100).map(|it| if Some(it) == place { -1 } else { it }).collect();
        // The deque's items lie in two pieces.
        let mut deque = VecDeque::with_capacity(1100);
        deque.extend(&items[600..]);
        items[..600].iter().rev().for_each(|&it| deque.push_front(it));
        let paths = [
            path((&items).try_cast::<Vec<u16>>()),
            path((&items).try_cast::<Vec<Narrowed>>()),
            path((&items).try_cast::<Vec<Entered>>()),
            path((&deque).try_cast::<VecDeque<u16>>()),
            path(deque.try_cast::<VecDeque<u64>>()),
            path(items.clone().into_boxed_slice().try_cast::<Box<[u16]>>()),
            path(items.try_cast::<Vec<u64>>()),
        ];
        assert_eq!(paths, [(); 7].map(|()| place.map(|it| format!("[{it}]"))));
    }
}

#[test]
fn a_check_after_an_operator_is_not_skipped_in_a_container() {
    #[derive(Convert, Debug)]
    #[conversion(implicit to = i64)]
    struct Wide(i64);
    assert_eq!(vec![Wide(1), Wide(300)].try_cast::<Vec<u8>>().unwrap_err().reason(), OutOfRange);
    assert_eq!(vec![Wide(i64::MAX)].exact_cast::<Vec<f64>>().unwrap_err().reason(), Inexact);
}
