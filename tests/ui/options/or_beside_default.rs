use convert_core::Convert;

struct Wire {
    retries: Option<u8>,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(default, or = 3)]
    retries: u8,
}

fn main() {}
