use convert_core::Convert;

struct Wire {
    tags: u8,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(collect)]
    tags: Vec<u16>,
}

fn main() {}
