use convert_core::Convert;
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u64)]
struct Id(u64);
#[test]
fn holds() {
    assert_eq!(5i64.try_cast::<Id>(), Ok(Id(5)));
    assert!((-1i64).try_cast::<Id>().is_err());
    assert_eq!(5usize.try_cast::<Id>(), Ok(Id(5)));
}
