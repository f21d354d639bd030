use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = u8)]
enum Status {
    Fine = 200,
    Gone = 410,
}

fn main() {}
