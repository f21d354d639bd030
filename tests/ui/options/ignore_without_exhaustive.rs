use convert_core::Convert;

struct Wire {
    id: u8,
    padding: u8,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields(ignore(padding)))]
struct Row {
    id: u8,
}

fn main() {}
