use convert_core::Convert;

struct Wire {
    id: u64,
    name: String,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields(exhaustive))]
struct Row {
    id: u64,
}

fn main() {}
