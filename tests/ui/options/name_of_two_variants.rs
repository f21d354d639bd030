use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = &str, names(snake_case))]
enum Tier {
    #[conversion(name = "trial" | "free")]
    Trial,
    Free,
}

fn main() {}
