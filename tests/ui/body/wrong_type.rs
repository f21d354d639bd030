use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u8, with = |it| it + 1)]
#[conversion(implicit to = u16, with = String::from_utf8)]
struct Byte(u8);

fn main() {}
