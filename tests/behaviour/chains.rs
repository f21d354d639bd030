use std::error::Error;
use std::marker::PhantomData;
use std::num::ParseIntError;

use convert_core::{CastReason, Convert, Verdict, explain};

#[derive(Convert)]
#[conversion(implicit to = u16, by = ref)]
#[conversion(explicit from = &str, try_with = |it| it.parse().map(Self), error = ParseIntError)]
struct Inches(u16);

#[derive(Convert)]
struct Height(#[conversion(base)] Inches);

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u32)]
#[conversion(implicit from = Height, via(Inches, u16), implicit from = Height, by = ref, via(u16))]
#[conversion(explicit from = &str, via(Inches, u32), explicit from = bool, with = |_| Self(0))]
#[conversion(explicit to = u32, explicit to = Byte, via(u32, u8))]
struct Length(u32);

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u8, explicit from = &str, via(Length))]
struct Byte(u8);

#[test]
fn hops_may_upcast_and_widen() {
    assert_eq!(Height(Inches(70)).convert::<Length>(), Length(70));
    assert_eq!((&Height(Inches(70))).convert::<Length>(), Length(70));
}

#[test]
fn an_explicit_chain_narrows_in_a_cast_and_is_checked_in_a_try_cast() {
    assert_eq!(Length(300).cast::<Byte>(), Byte(44));
    let error = Length(300).try_cast::<Byte>().unwrap_err();
    assert_eq!(error.reason(), CastReason::OutOfRange);
    assert_eq!(error.operator_error().unwrap().hop(), Some(("u32", "u8")));
}

#[test]
fn a_chain_can_fail_if_a_hop_can() {
    assert_eq!(explain!(explicit &str => Length).verdict(), Verdict::CanFail);
    assert_eq!(explain!(explicit &str => Byte).verdict(), Verdict::CanFail);
    assert_eq!("7".try_cast::<Byte>(), Ok(Byte(7)));
}

#[test]
fn the_error_names_the_hop_and_keeps_its_cause() {
    let error = "x".try_cast::<Length>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "cannot convert `&str` to `Length`: hop `&str` to `Inches`: \
         cannot convert `&str` to `Inches`: invalid digit found in string"
    );
    assert!(error.source().unwrap().source().unwrap().is::<ParseIntError>());
    let deeper = "x".try_cast::<Byte>().unwrap_err();
    assert!(deeper.operator_error().unwrap().find::<ParseIntError>().is_some());
}

#[test]
fn a_generic_type_may_declare_a_chain() {
    trait Entity {}
    impl Entity for () {}
    #[derive(Convert)]
    #[conversion(implicit to = u64, by = ref, explicit to = Byte, by = ref, via(u64))]
    struct Id<T: Entity>(u64, PhantomData<T>);
    assert_eq!(Id::<()>(258, PhantomData).cast::<Byte>(), Byte(2));
}
