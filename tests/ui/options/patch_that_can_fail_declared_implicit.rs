use convert_core::Convert;

struct Wire {
    pages: u8,
}

#[derive(Convert)]
#[conversion(implicit to = Wire, fields(patch))]
struct Row {
    pages: Option<i64>,
}

fn main() {}
