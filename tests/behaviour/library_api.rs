//! What keeps a library's API: `std(..)`, `map_err`, `where(..)` and `#[track_caller]`.

use std::num::ParseIntError;
use std::panic::Location;

use convert_core::{CastFailure, CastReason, Convert};

#[derive(Convert)]
#[conversion(
    #[track_caller]
    implicit from = u32, std(u8, u16), with = |_| Self(Location::caller().line()),
    implicit from = u16, with = |_| Self(0),
    #[track_caller]
    explicit from = &str, std, error = u32, try_with = |_| Err(Location::caller().line()),
    #[track_caller]
    implicit from = ParseIntError, std, with = Self::of,
    #[track_caller]
    implicit to = u32, std(u64), with = |_| Location::caller().line(),
)]
struct Traced(u32);

impl Traced {
    #[track_caller]
    fn of(_: ParseIntError) -> Self {
        Self(Location::caller().line())
    }
}

#[test]
fn the_body_sees_the_caller() {
    assert_eq!(Traced::from(1_u32).0, line!());
    assert_eq!(Into::<Traced>::into(1_u32).0, line!());
    assert_eq!(Traced::try_from("a").err(), Some(line!()));
    assert_eq!(u64::from(Traced(0)), u64::from(line!()));
    let parse = || -> Result<u8, Traced> { Ok("x".parse()?) };
    assert_eq!(parse().err().unwrap().0, line!() - 1);
}

#[test]
fn a_further_type_takes_the_route_of_convert() {
    assert_eq!((Traced::from(1_u16).0, Traced::from(1_u8).0), (0, 0));
}

#[test]
fn a_variants_closure_may_return_and_see_the_caller() {
    #[derive(Convert, Debug, PartialEq)]
    enum Trouble {
        #[conversion(
            #[track_caller]
            implicit from = bool, std, with = |known: bool| {
                if !known {
                    return 0;
                }
                Location::caller().line()
            }
        )]
        At(u32),
    }

    assert_eq!([Trouble::from(false), Trouble::from(true)], [Trouble::At(0), Trouble::At(line!())]);
}

#[test]
fn map_err_gets_the_failure_and_self_is_the_annotated_type() {
    #[derive(Convert, Debug)]
    #[conversion(explicit to = u8, std, error = CastReason, map_err = Self::reason)]
    #[conversion(explicit to = u64, std, error = CastReason, map_err = Self::reason)]
    struct Count(u32);

    impl Count {
        fn reason(failure: CastFailure) -> CastReason {
            failure.reason()
        }
    }

    assert_eq!(u8::try_from(Count(300)), Err(CastReason::OutOfRange));
    assert_eq!(u64::try_from(Count(300)), Ok::<_, CastReason>(300));
}

#[test]
fn where_binds_one_operator() {
    #[derive(Convert)]
    #[conversion(implicit to = String, where(T: Into<String>), implicit to = bool, with = |_| true)]
    struct Wrapper<T>(T);

    assert_eq!(Wrapper('a').convert::<String>(), "a");
    assert!(Wrapper(1.5).convert::<bool>());
}

#[test]
fn text_serves_a_generic_type() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = String, via_text, std)]
    struct Parsed<T>(T);

    impl<T: std::str::FromStr> std::str::FromStr for Parsed<T> {
        type Err = T::Err;

        fn from_str(text: &str) -> Result<Self, T::Err> {
            text.parse().map(Self)
        }
    }

    assert_eq!("1".try_cast::<Parsed<u8>>().unwrap(), Parsed(1));
    assert_eq!(Parsed::<u8>::try_from(String::new()).err(), "".parse::<u8>().err());
}
