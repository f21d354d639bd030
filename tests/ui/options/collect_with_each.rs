use convert_core::Convert;

struct Wire {
    tags: Vec<u8>,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(each, collect)]
    tags: std::collections::BTreeSet<u16>,
}

fn main() {}
