//! Units of length: which conversions are silent, and which must be asked for.

use convert_core::{Convert, implicit};

#[derive(Convert, Clone, Copy, Debug, PartialEq)]
#[conversion(implicit from = f64, explicit to = i32)]
struct Meters(f64);

#[derive(Convert, Clone, Copy, Debug, PartialEq)]
#[conversion(implicit to = Meters, with = |feet| Meters(feet.0 * 0.3048))]
#[conversion(explicit from = Meters, with = |meters| Feet(meters.0 / 0.3048))]
struct Feet(f64);

#[implicit]
fn area(#[implicit] width: Meters, #[implicit] depth: Meters) -> f64 {
    width.0 * depth.0
}

fn main() {
    let length = 3_i32.convert::<Meters>(); // i32 -> f64 -> Meters
    println!("3 is {length:?}, or {:.2?}", length.cast::<Feet>());
    println!("as a whole number: {}", length.cast::<i64>()); // Meters -> i32 -> i64
    println!("10 ft by 2 m is {:.2} m²", area(Feet(10.0), 2_u8));

    if let Err(error) = Meters(1e12).try_cast::<i32>() {
        println!("{error}");
    }
}
