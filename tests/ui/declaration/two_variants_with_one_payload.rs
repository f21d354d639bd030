use convert_core::Convert;

#[derive(Convert)]
enum Length {
    #[conversion(implicit from)]
    Meters(f64),
    #[conversion(implicit from)]
    Feet(f64),
}

fn main() {}
