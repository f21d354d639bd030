use convert_core::{Convert, rules::Cpp};

#[derive(Convert)]
#[conversion(implicit from = u8, implicit from = u16, implicit from = u32)]
#[conversion(implicit from = i8, implicit from = i16)]
struct Wide(i64);

fn main() {
    Cpp::convert::<Wide>(0.5_f32);
}
