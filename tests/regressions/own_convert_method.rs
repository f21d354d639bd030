use convert_core::derive::Convert;
#[derive(Convert)]
#[conversion(no_methods, implicit to = f64)]
struct Celsius(f64);
impl Celsius {
    fn convert(&self) -> f64 {
        self.0 * 1.8 + 32.0
    }
}
#[test]
fn holds() {
    let f: f64 = Celsius(100.0).convert();
    assert_eq!(f, 212.0);
}
