use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u8, #[doc = "Counts."] std)]
struct Count(u8);

fn main() {}
