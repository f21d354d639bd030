use convert_core::Convert;

struct Wire {
    id: u8,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields(exhaustive, ignore(padding)))]
struct Row {
    id: u8,
}

fn main() {}
