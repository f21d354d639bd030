use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = &str, names(snakecase))]
enum Tier {
    PayAsYouGo,
    Free,
}

fn main() {}
