use convert_core::Convert;

#[derive(Convert)]
#[conversion(implict from = u8, with = Self)]
#[conversion(implicit into = u8)]
#[conversion(from = std::collections::HashMap<u8, u8>)]
#[conversion(implicit from = "u16")]
#[conversion(implicit from)]
#[conversion(implicit to = u8 explicit to = i8)]
#[conversion(implicit to = u32, by = reference)]
#[conversion(implicit to = u64, std, std, via)]
#[conversion(implicit from = Vec<_>, with = |_| Self(0))]
#[conversion]
struct Byte(u8);

fn main() {}
