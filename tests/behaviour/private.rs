use convert_core::rules::Cpp;
use convert_core::{Convert, Verdict, explain};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u8, private, with = |_| Self(1), implicit from = u32, with = |_| Self(2))]
#[conversion(explicit to = bool, private, try_with = |_| Err(()), error = ())]
#[conversion(implicit from = bool, via(Bit, u8))]
struct Secret(u8);

#[derive(Convert)]
#[conversion(implicit from = bool, implicit to = u8)]
struct Bit(bool);

#[test]
fn a_private_operator_wins_and_only_then_is_refused() {
    assert_eq!(explain!(implicit u8 => Secret).verdict(), Verdict::Private);
    assert_eq!(explain!(explicit u8 => Secret, Cpp).verdict(), Verdict::Private);
    assert_eq!(1_u16.convert::<Secret>(), Secret(2));
}

#[test]
fn it_ties_like_any_other() {
    assert_eq!(explain!(implicit i16 => Secret, Cpp).verdict(), Verdict::Ambiguous);
}

#[test]
fn the_declaring_module_runs_it() {
    assert_eq!(Secret::private_access(1_u8).convert::<Secret>(), Secret(1));
    assert_eq!(Secret::private_access(1_u8).rules::<Cpp>().cast::<Secret>(), Secret(1));
    assert!(Secret::private_access(Secret(0)).try_cast::<bool>().is_err());
}

#[test]
fn so_does_a_chain_of_the_same_type() {
    assert_eq!(true.convert::<Secret>(), Secret(1));
}
