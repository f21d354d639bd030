use convert_core::Convert;

#[derive(Convert)]
union Bits {
    integer: u32,
    float: f32,
}

fn main() {}
