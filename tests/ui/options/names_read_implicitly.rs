use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = &str, names(snake_case))]
enum Tier {
    PayAsYouGo,
    Free,
}

fn main() {}
