//! A variant field marked `default` for a mapping adds no operator, so `u8` still goes to `Code`.

use convert_core::Convert;

enum Wire {
    Pair { a: u8 },
    Code(u32),
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Wire, fields)]
enum Event {
    #[conversion(implicit from, explicit to)]
    Pair {
        a: u8,
        #[conversion(default)]
        b: u16,
    },
    #[conversion(implicit from, explicit to)]
    Code(u32),
}

#[test]
fn holds() {
    assert_eq!(1_u8.convert::<Event>(), Event::Code(1));
    assert_eq!(Event::Code(1).try_cast::<u8>().ok(), Some(1));
}
