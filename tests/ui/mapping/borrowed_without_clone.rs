use convert_core::Convert;

struct Wire {
    id: u64,
    name: String,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, by = ref, fields)]
struct Row {
    name: String,
}

fn main() {}
