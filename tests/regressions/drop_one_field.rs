//! A migration should add, rename and deliberately drop fields, while a forgotten one is a compile error.

use convert_core::Convert;
use std::collections::HashMap;

struct Old {
    stock: HashMap<String, u16>,
    label: String,
    legacy: bool,
}

#[derive(Convert)]
#[conversion(implicit from = Old, fields(exhaustive, ignore(legacy)))]
struct New {
    stock: HashMap<String, u32>,
    #[conversion(rename = label)]
    title: String,
    #[conversion(default = "none".into())]
    note: String,
}

#[test]
fn holds() {
    let new: New =
        Old { stock: [("a".into(), 1)].into(), label: "l".into(), legacy: true }.convert();
    assert_eq!((new.stock["a"], &*new.title, &*new.note), (1, "l", "none"));
}
