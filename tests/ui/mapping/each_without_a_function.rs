use convert_core::Convert;

struct Wire {
    id: u64,
    name: String,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(each)]
    id: Option<u64>,
}

fn main() {}
