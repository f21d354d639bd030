use convert_core::Convert;

struct Wire {
    total: i64,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(try_compute = |it: &Wire| u8::try_from(it.total))]
    total: u8,
}

fn main() {}
