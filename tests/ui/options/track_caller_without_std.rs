use convert_core::Convert;

#[derive(Convert)]
#[conversion(#[track_caller] implicit from = u8)]
struct Count(u8);

fn main() {}
