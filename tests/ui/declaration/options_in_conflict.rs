use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u8, try_with = |it| Ok(Self(it)), error = ())]
#[conversion(explicit from = i8, try_with = |_| Err(()))]
#[conversion(explicit from = u16, error = ())]
#[conversion(explicit from = i16, with = |_| Self(0), via(u8))]
#[conversion(implicit from = &u32, by = mut, with = |_| Self(0))]
#[conversion(implicit to = u8, private, std)]
#[conversion(distinct(T))]
struct Byte(u8);

fn main() {}
