use convert_core::Convert;

struct Wire {
    id: u8,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(via(u64))]
    id: u32,
}

fn main() {}
