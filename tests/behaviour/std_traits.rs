use std::num::ParseIntError;

use convert_core::{CastReason, Convert};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u16, std, explicit to = u64, std, explicit to = u8, std)]
#[conversion(explicit from = &str, try_with = |it| it.parse().map(Self), error = ParseIntError, std)]
#[conversion(implicit to = String, by = ref, with = |it| it.0.to_string(), std)]
#[conversion(implicit from = u8, via(u16), std, explicit from = f64, via(u16), std)]
struct Port(u16);

#[test]
fn an_operator_that_cannot_fail_gives_from() {
    assert_eq!(u64::from(Port::from(80_u16)), 80);
    assert_eq!(String::from(&Port::from(8_u8)), "8");
}

#[test]
fn one_that_can_gives_try_from() {
    let error: ParseIntError = Port::try_from("").unwrap_err();
    assert_eq!(Some(error), "".parse::<u16>().err());
    assert_eq!(u8::try_from(Port(300)).unwrap_err().reason(), CastReason::OutOfRange);
    assert_eq!(Port::try_from(-1.0).unwrap_err().reason(), CastReason::OutOfRange);
}

#[derive(Convert, Debug, PartialEq)]
enum AppError {
    #[conversion(implicit from, std, explicit to, std)]
    Parse(ParseIntError),
    Other,
}

#[test]
fn the_question_mark_uses_a_variants_operator() {
    fn parse(text: &str) -> Result<u8, AppError> {
        Ok(text.parse()?)
    }
    assert!(ParseIntError::try_from(parse("x").unwrap_err()).is_ok());
    let error = ParseIntError::try_from(AppError::Other).unwrap_err();
    assert_eq!(error.into_value(), Some(AppError::Other));
}
