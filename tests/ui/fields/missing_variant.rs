use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = std::cmp::Ordering, fields)]
enum Inequality {
    Less,
    Greater,
}

#[derive(Convert)]
#[conversion(implicit to = std::cmp::Ordering, fields)]
enum Comparison {
    Less,
    Unknown,
}

fn main() {}
