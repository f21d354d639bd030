//! A borrowed map should convert value by value, as the borrowed Vec beside it does.

use convert_core::Convert;
use std::collections::HashMap;

struct Wire {
    list: Vec<u8>,
    map: HashMap<u8, u8>,
}
#[derive(Convert)]
#[conversion(implicit from = &Wire, fields)]
struct Domain {
    list: Vec<u16>,
    map: HashMap<u8, u16>,
}

#[test]
fn holds() {
    let domain = (&Wire { list: vec![1], map: [(1, 2)].into() }).convert::<Domain>();
    assert_eq!((domain.list[0], domain.map[&1]), (1, 2));
}
