use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = i32)]
enum Status {
    Fine = 200,
}

fn main() {}
