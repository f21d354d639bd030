#![deny(warnings)]
use convert_core::implicit;
#[implicit]
#[expect(non_snake_case)]
fn Area(#[implicit] x: f64) -> f64 {
    x
}
#[test]
fn holds() {
    assert_eq!(Area(1_u8), 1.0);
}
