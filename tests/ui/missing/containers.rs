use convert_core::Convert;

use std::collections::BTreeSet;

#[derive(Convert)]
#[conversion(implicit from = u8)]
struct Level(u8);

fn main() {
    vec![true].convert::<Vec<Level>>();
    BTreeSet::from([1_u8]).convert::<BTreeSet<Level>>();
    1.convert::<Level>();
}
