use convert_core::Convert;

struct Wire {
    ids: Vec<u64>,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct Row {
    #[conversion(via_std)]
    ids: Vec<std::num::NonZeroU64>,
}

fn main() {}
