use convert_core::Convert;
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = i64)]
#[conversion(explicit from = f64, with = |f| Cents((f * 100.0) as i64))]
struct Cents(i64);
#[test]
fn holds() {
    assert_eq!(5u32.try_cast::<Cents>(), Ok(Cents(5)));
    assert_eq!(5u64.try_cast::<Cents>(), Ok(Cents(5)));
}
