use convert_core::Convert;
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit to = i64, implicit to = f64, with = |n| n.0 as f64)]
struct Big(i64);
#[test]
fn holds() {
    assert_eq!(Big(9007199254740993).try_cast::<u64>(), Ok(9007199254740993));
}
