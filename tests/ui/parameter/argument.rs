use convert_core::{Convert, implicit};

#[derive(Convert)]
#[conversion(implicit from = f64)]
struct Meters(f64);

#[implicit]
fn walk(#[implicit] _distance: Meters) {}

fn main() {
    walk(1_i64);
    walk(vec![1.0_f64]);
}
