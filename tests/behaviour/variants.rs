//! Operators on variants, discriminants, and default bodies that fill fields in.

use std::marker::PhantomData;
use std::num::ParseIntError;

use convert_core::{CastReason, Convert};

#[derive(Convert, Debug, PartialEq)]
enum Token {
    #[conversion(implicit from = [u8; 2], explicit to, by = ref)]
    Boxed(Box<[u8; 2]>),
    #[conversion(implicit from = char, explicit to)]
    Word(String),
    #[conversion(explicit to)]
    Comment(String),
    #[conversion(explicit from = &str, try_with = str::parse, error = ParseIntError)]
    Number(i64),
    #[conversion(implicit from = bool)]
    Flag(u8, #[conversion(default = 9)] u32),
}

#[test]
fn a_variant_builds_its_payload_from_another_type() {
    assert_eq!([1u8, 2].convert::<Token>(), Token::Boxed(Box::new([1, 2])));
    assert_eq!('a'.convert::<Token>(), Token::Word("a".into()));
    assert_eq!(true.convert::<Token>(), Token::Flag(1, 9));
    assert_eq!("-4".try_cast::<Token>().unwrap(), Token::Number(-4));
    assert!("four".try_cast::<Token>().is_err());
}

#[test]
fn variants_with_one_payload_type_share_an_operator() {
    assert_eq!(Token::Word("a".into()).try_cast::<String>().unwrap(), "a");
    assert_eq!(Token::Comment("b".into()).try_cast::<String>().unwrap(), "b");
    let reason = Token::Number(1).try_cast::<String>().unwrap_err().reason();
    assert_eq!(reason, CastReason::WrongVariant);
}

#[test]
fn a_variant_lends_its_payload() {
    #[derive(Convert)]
    enum Cell {
        #[conversion(explicit to, by = ref)]
        Text(String),
        Empty,
    }

    let cell = Cell::Text("a".into());
    assert_eq!((&cell).try_cast::<&String>().unwrap(), "a");
    assert!((&Cell::Empty).try_cast::<&String>().is_err());
}

#[test]
fn a_fieldless_enum_converts_by_its_discriminant() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit to = i16, explicit from = i16, std)]
    enum Level {
        Low = -1,
        Middle,
        High = 300,
    }

    assert_eq!([Level::Low, Level::Middle, Level::High].convert::<[i64; 3]>(), [-1, 0, 300]);
    assert_eq!(300i64.try_cast::<Level>().unwrap(), Level::High);
    assert_eq!(1i16.try_cast::<Level>().unwrap_err().reason(), CastReason::OutOfRange);
    assert_eq!(Level::try_from(0i16).unwrap(), Level::Middle);
}

#[test]
fn a_default_body_fills_in_and_ignores_default_fields() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = u32, implicit to = u32)]
    struct Counted<T> {
        #[conversion(default)]
        hits: u8,
        value: u32,
        #[conversion(default)]
        kind: PhantomData<T>,
    }

    let counted: Counted<()> = 5u8.convert();
    assert_eq!((counted.hits, counted.value), (0, 5));
    assert_eq!(counted.convert::<u64>(), 5);
}

#[test]
fn a_long_list_finds_declared_derived_and_foreign_payloads() {
    macro_rules! causes {
        ($($name:ident)*) => {
            $(#[derive(Convert, Debug, PartialEq)] struct $name;)*

            #[derive(Convert, Debug, PartialEq)]
            enum Cause {
                $(#[conversion(implicit from, explicit to)] $name($name),)*
                #[conversion(implicit from, explicit to)]
                Child(Child),
                #[conversion(implicit from)]
                Parse(ParseIntError),
                #[conversion(implicit from)]
                Text(String),
            }

            $(assert_eq!($name.convert::<Cause>(), Cause::$name($name));)*
            $(assert_eq!(Cause::$name($name).try_cast::<Option<$name>>().unwrap(), Some($name));)*
        };
    }

    #[derive(Convert, Debug, PartialEq)]
    struct Parent;
    #[derive(Convert, Debug, PartialEq)]
    struct Child(#[conversion(base)] Parent);
    #[derive(Convert)]
    struct UnderA(#[conversion(base)] A);

    causes!(A B C D E F G H I J);
    assert_eq!(UnderA(A).convert::<Cause>(), Cause::A(A));
    assert_eq!(Cause::Child(Child(Parent)).try_cast::<Parent>().unwrap(), Parent);
    assert_eq!("a".convert::<Cause>(), Cause::Text("a".into()));
    assert!(matches!("a".parse::<u8>().unwrap_err().convert(), Cause::Parse(_)));
}
