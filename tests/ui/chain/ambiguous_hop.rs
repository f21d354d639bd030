use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = i64, implicit from = u64)]
struct Wide(i128);

#[derive(Convert)]
#[conversion(implicit from = Wide, implicit from = u8, via(Wide))]
struct Total(Wide);

fn main() {}
