use convert_core::Convert;

struct Wire {
    id: u64,
    name: String,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(rename = name, compute = |source| source.name.len())]
    letters: usize,
}

fn main() {}
