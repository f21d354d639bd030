use convert_core::Convert;

struct Wire {
    id: u64,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(via_std)]
    id: std::num::NonZeroU64,
}

fn main() {}
