use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = u32, std, map_err = |it| it.to_string())]
struct Count(u8);

fn main() {}
