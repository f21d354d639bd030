use std::error::Error;
use std::num::ParseIntError;

use convert_core::{CastError, CastReason, CastStep, Convert};

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = &str, try_with = |text| text.parse().map(Self), error = ParseIntError)]
#[conversion(explicit from = String, by = ref, try_with = |text| text.parse().map(Self), error = ParseIntError)]
struct Port(u16);

#[test]
fn the_error_works_with_the_question_mark_on_a_borrowed_source() {
    fn parse(text: &str) -> Result<Port, Box<dyn Error + Send + Sync>> {
        Ok(text.try_cast::<Port>()?)
    }
    assert_eq!(parse("80").unwrap(), Port(80));
    let error = parse("x").unwrap_err();
    assert_eq!(error.to_string(), "cannot convert `&str` to `Port`: invalid digit found in string");
    assert!(error.source().unwrap().is::<ParseIntError>());
}

#[test]
fn the_operators_error_keeps_its_type() {
    let error: CastError<ParseIntError> = "".try_cast::<Port>().unwrap_err();
    assert_eq!((error.step(), error.reason()), (CastStep::Operator, CastReason::Rejected));
    assert_eq!(error.into_operator_error(), "".parse::<u16>().err());
}

#[test]
fn a_value_that_was_only_lent_comes_back() {
    assert_eq!(String::from("x").try_cast::<Port>().unwrap_err().into_value().unwrap(), "x");
}

#[test]
fn any_type_may_be_an_operators_error() {
    struct Opaque;
    #[derive(Debug)]
    struct Debugged;
    #[derive(Convert, Debug)]
    #[conversion(explicit from = u8, try_with = |_| Err(Opaque), error = Opaque)]
    #[conversion(explicit from = bool, try_with = |_| Err(Debugged), error = Debugged)]
    #[conversion(explicit from = (), try_with = |()| Err("no".into()), error = String)]
    struct Never;
    let text = |error: &dyn Error| error.to_string();
    assert!(
        text(&1_u8.try_cast::<Never>().unwrap_err()).ends_with(": the operator rejected the value")
    );
    assert!(text(&true.try_cast::<Never>().unwrap_err()).ends_with(": Debugged"));
    assert!(text(&().try_cast::<Never>().unwrap_err()).ends_with(": no"));
}

#[test]
fn an_error_may_borrow_or_be_generic() {
    #[derive(Convert, Debug)]
    #[conversion(explicit from = &'a str, try_with = Err, error = &'a str)]
    struct Picky<'a>(std::marker::PhantomData<&'a ()>);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = &str, try_with = |text| text.parse().map(Self), error = T::Err)]
    struct Parsed<T: std::str::FromStr>(T);
    let text = String::from("1");
    assert_eq!(text.as_str().try_cast::<Picky>().unwrap_err().into_operator_error(), Some("1"));
    assert_eq!("1".try_cast::<Parsed<u8>>(), Ok(Parsed(1)));
}

#[test]
fn each_step_is_checked_and_named() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = i32, explicit to = i16)]
    struct Small(i16);
    assert_eq!(i64::MAX.try_cast::<Small>().unwrap_err().step(), CastStep::BeforeOperator);
    assert_eq!(70_000_i64.try_cast::<Small>().unwrap_err().step(), CastStep::Operator);
    assert_eq!(Small(300).try_cast::<i8>().unwrap_err().step(), CastStep::AfterOperator);
    assert_eq!(70_000_i64.cast::<Small>(), Small(4464));
}

#[test]
fn a_failed_extraction_undoes_the_upcast_before_it() {
    #[derive(Convert, Debug)]
    enum Token {
        #[conversion(explicit to)]
        Number(u8),
        Word(Word),
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(base = Token::Word)]
    struct Word(char);
    assert_eq!(Token::Number(1).try_cast::<u64>(), Ok(1));
    assert_eq!(Word('a').try_cast::<u8>().unwrap_err().into_value(), Some(Word('a')));
}
