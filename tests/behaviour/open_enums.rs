//! Names, and variants that take what is unknown.

use convert_core::{CastReason, Convert};

#[test]
fn a_name_replaces_the_styled_one() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = String, names(snake_case), std, implicit to = String, names(snake_case), by = ref)]
    enum Tier {
        PayAsYouGo,
        #[conversion(name = "none" | "gratis")]
        Free,
    }

    assert_eq!(Tier::try_from(String::from("gratis")).unwrap(), Tier::Free);
    assert_eq!(Tier::Free.convert::<String>(), "none");
    assert_eq!("free".try_cast::<Tier>().unwrap_err().reason(), CastReason::OutOfRange);
    assert_eq!(vec!["pay_as_you_go"].try_cast::<Vec<Tier>>().unwrap(), [Tier::PayAsYouGo]);
}

#[test]
fn an_unknown_name_is_kept_and_lent() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = &str, names(UPPERCASE), implicit from = String, names(UPPERCASE))]
    #[conversion(implicit to = &str, names(UPPERCASE), by = ref, implicit to = String, names(UPPERCASE))]
    enum Method {
        Get,
        #[conversion(other)]
        Extension {
            name: String,
        },
    }

    assert_eq!("GET".convert::<Method>(), Method::Get);
    let method: Method = String::from("BREW").convert();
    assert_eq!(((&method).convert::<&str>(), (&Method::Get).convert::<&str>()), ("BREW", "GET"));
    assert_eq!(method.convert::<String>(), "BREW");
}

#[test]
fn discriminants_count_on_past_the_open_variant() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = i16, std, implicit to = i16, by = ref)]
    #[repr(i16)]
    enum Code {
        Low = Self::LOWEST,
        #[conversion(other)]
        Unknown(i16),
        Next,
    }

    impl Code {
        const LOWEST: i16 = -3;
    }

    assert_eq!([-3_i16, -2, -1].map(Code::from), [Code::Low, Code::Unknown(-2), Code::Next]);
    assert_eq!([Code::Low, Code::Unknown(40), Code::Next].convert::<[i32; 3]>(), [-3, 40, -1]);
}

#[test]
fn a_unit_variant_takes_unknown_codes_unless_it_serves_a_mapping() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = u8)]
    enum Open {
        Known,
        #[conversion(other)]
        Other,
    }

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = u8, implicit from = Open, fields)]
    enum Mapped {
        Known,
        #[conversion(other)]
        Rest,
    }

    assert_eq!(9_u8.cast::<Open>(), Open::Other);
    assert_eq!(Open::Other.convert::<Mapped>(), Mapped::Rest);
    assert!(9_u8.try_cast::<Mapped>().is_err());
}

#[test]
fn several_variants_with_fields_go_to_one_and_the_first_comes_back() {
    #[derive(Debug, PartialEq)]
    enum Wire {
        Road(u8),
        Rail(u8),
    }

    #[derive(Convert)]
    #[conversion(implicit from = Wire, fields, explicit to = Wire, fields)]
    enum Way {
        #[conversion(rename = Road | Rail)]
        Land(u32),
    }

    assert_eq!(Wire::Rail(3).convert::<Way>().cast::<Wire>(), Wire::Road(3));
}

#[test]
fn the_error_for_an_unknown_name_says_so() {
    #[derive(Convert, Debug)]
    #[conversion(explicit from = &str, names(lowercase))]
    enum Switch {
        On,
    }

    let error = "off".try_cast::<Switch>().unwrap_err().to_string();
    assert_eq!(error, "cannot convert `&str` to `Switch`: no variant has this name");
}
