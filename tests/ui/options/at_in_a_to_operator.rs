use convert_core::Convert;

struct Wire {
    kind: u8,
}

#[derive(Convert)]
#[conversion(implicit to = Wire, at = kind)]
struct Row {
    kind: u8,
}

fn main() {}
