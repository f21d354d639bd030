use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = u32, std(u8))]
struct Count(u32);

fn main() {}
