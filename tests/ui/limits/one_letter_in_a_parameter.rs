use convert_core::{Convert, implicit};

#[derive(Convert)]
#[conversion(implicit from = u8)]
struct C(u8);

type Celsius = C;

#[implicit]
fn by_a_letter(#[implicit] _readings: Vec<C>) {}

#[implicit]
fn by_a_name(#[implicit] _readings: Vec<Celsius>) {}

fn main() {
    by_a_name(vec![1_u8]);
    by_a_letter(vec![1_u8]);
}
