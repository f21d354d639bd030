use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = u8)]
enum Tier {
    #[conversion(name = "trial")]
    Trial,
}

fn main() {}
