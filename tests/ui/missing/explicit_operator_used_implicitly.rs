use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit to = i32)]
struct Meters(f64);

fn main() {
    Meters(1.0).convert::<i32>();
    Some(1_u8).convert::<u8>();
}
