use convert_core::Convert;
type Real = f32;
#[derive(Convert)]
#[conversion(explicit to = f64)]
struct Plain(f32);
#[derive(Convert)]
#[conversion(explicit to = f64)]
struct Aliased(Real);
#[test]
fn holds() {
    assert!(Plain(f32::NAN).try_cast::<f64>().is_ok());
    assert!(Aliased(f32::NAN).try_cast::<f64>().is_ok());
}
