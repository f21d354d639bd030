use convert_core::Convert;

struct Wire {
    port: i64,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(try_with = u16::try_from)]
    port: u16,
}

fn main() {}
