use convert_core::Convert;

struct Wire {
    retries: u8,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(or = 3)]
    retries: u8,
}

fn main() {}
