use convert_core::Convert;

#[derive(Convert, Debug, PartialEq)]
enum Number {
    #[conversion(implicit from)]
    Signed(i64),
    #[conversion(implicit from)]
    Unsigned(u64),
    #[conversion(implicit from)]
    Real(f64),
}

fn main() {
    1_u8.convert::<Number>();
}
