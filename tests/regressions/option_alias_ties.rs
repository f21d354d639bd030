//! A `u8` goes to `from = u16` beside an alias for `Option<u8>`.

use convert_core::Convert;

type Maybe = Option<u8>;

#[derive(Convert)]
#[conversion(implicit from = Maybe, with = |_| Value(1), implicit from = u16, with = |_| Value(2))]
struct Value(u8);

#[test]
fn holds() {
    assert_eq!(1_u8.convert::<Value>().0, 2);
}
