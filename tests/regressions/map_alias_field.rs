//! A field written with an alias for a map should convert as one written `HashMap` does.

use convert_core::Convert;

type FxHashMap<K, V> = std::collections::HashMap<K, V>;
struct Foreign;
struct Wire {
    map: FxHashMap<u8, Foreign>,
}
#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Domain {
    map: FxHashMap<u8, Option<Foreign>>,
}

#[test]
fn holds() {
    assert!(Wire { map: [(1, Foreign)].into() }.convert::<Domain>().map[&1].is_some());
}
