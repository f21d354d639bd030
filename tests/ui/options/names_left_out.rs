use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = &str)]
enum Tier {
    Free,
}

fn main() {}
