//! A generic point should cast to a point of another number type, checking each component.

use convert_core::{Convert, Registered, TryExplicit};

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = Spot<S>, generic(S: Registered + TryExplicit<T>), fields)]
struct Spot<T: Registered> {
    x: T,
    y: T,
}

#[test]
fn holds() {
    assert_eq!(Spot { x: 1_i32, y: 2 }.try_cast::<Spot<f32>>().ok(), Some(Spot { x: 1.0, y: 2.0 }));
    assert!(Spot { x: f32::NAN, y: 2.0 }.try_cast::<Spot<i32>>().is_err());
}
