use convert_core::implicit;
struct S;
impl S {
    const K: f64 = 2.0;
    #[implicit]
    fn scale(#[implicit] x: f64) -> f64 {
        x * Self::K
    }
}
#[test]
fn holds() {
    assert_eq!(S::scale(1_u8), 2.0);
}
