use convert_core::Convert;
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u64, explicit from = i64)]
struct Id(u64);
#[test]
fn holds() {
    assert_eq!(3u32.convert::<Id>(), Id(3));
    assert_eq!(3u32.try_cast::<Id>(), Ok(Id(3)));
}
