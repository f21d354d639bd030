use convert_core::Convert;

#[derive(Convert)]
enum Value {
    #[conversion(implicit from = u8)]
    Null,
}

fn main() {}
