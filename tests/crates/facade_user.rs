use facade::Own;
use facade::conversions::{Convert, implicit};

facade::child!(Child);

#[derive(Convert)]
#[conversion(crate = facade::conversions, implicit from = u16, implicit from = Own, via(u16))]
struct Count(u16);

#[implicit(crate = facade::conversions)]
fn double(#[implicit] count: Count) -> u16 {
    2 * count.0
}

fn main() {
    println!("{}", double(Own(3).convert::<Child>()));
}
