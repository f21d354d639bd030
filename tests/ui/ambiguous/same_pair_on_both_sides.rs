use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = Feet, with = |it| Feet(it.0 * 3.28))]
struct Meters(f64);

#[derive(Convert)]
#[conversion(implicit from = Meters, with = |it| Feet(it.0 * 3.28))]
struct Feet(f64);

fn main() {
    Meters(1.0).convert::<Feet>();
}
