use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = u32, error = String, map_err = |it| it.to_string())]
struct Count(u8);

fn main() {}
