use convert_core::Convert;

struct Wire {
    id: u64,
    name: String,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields(clone))]
struct Row {
    name: String,
}

fn main() {}
