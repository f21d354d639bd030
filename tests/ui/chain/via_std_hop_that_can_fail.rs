use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u8, std, implicit from = i64, via_std(u8))]
struct Level(u8);

fn main() {}
