use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u8)]
#[conversion(with = Self, rename = other, no_method)]
struct Byte(#[conversion(no_methods, implicit to = u8)] u8);

#[derive(Convert)]
struct Unmapped(#[conversion(default)] u8);

fn main() {}
