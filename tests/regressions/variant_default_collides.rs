//! The operators are from `(u8, u16)` and from `u8`.

use convert_core::Convert;

enum Wire {
    Pair { a: u8 },
    Code(u8),
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Wire, fields)]
enum Event {
    #[conversion(implicit from)]
    Pair {
        a: u8,
        #[conversion(default)]
        b: u16,
    },
    #[conversion(implicit from)]
    Code(u8),
}

#[test]
fn holds() {
    assert_eq!(1_u8.convert::<Event>(), Event::Code(1));
}
