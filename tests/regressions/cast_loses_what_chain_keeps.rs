//! Where `convert` finds a lossless chain, a cast gives the same value.

use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = i64)]
struct Cents(i64);

#[derive(Convert)]
#[conversion(implicit from = Cents, chain, with = |it| Price(it.0), implicit from = u8)]
struct Price(i64);

#[test]
fn holds() {
    assert_eq!(300_i64.convert::<Price>().0, 300);
    assert_eq!(300_i64.cast::<Price>().0, 300);
    assert!(300_i64.try_cast::<Price>().is_ok());
}
