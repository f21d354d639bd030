use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u32, std(u8, i8))]
struct Count(u32);

fn main() {}
