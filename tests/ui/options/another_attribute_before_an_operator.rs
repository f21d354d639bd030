use convert_core::Convert;

#[derive(Convert)]
#[conversion(#[inline] implicit from = u8, std)]
struct Count(u8);

fn main() {}
