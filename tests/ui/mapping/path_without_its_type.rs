use convert_core::Convert;

struct Outer {
    inner: Wire,
}

struct Wire {
    id: u64,
}

#[derive(Convert)]
#[conversion(implicit to = Outer, fields)]
struct Row {
    #[conversion(rename = inner.id)]
    id: u64,
}

fn main() {}
