//! A reference whose referent is inferred later converts.

use convert_core::{Convert, implicit};

#[derive(Convert)]
#[conversion(implicit from = f64)]
struct Meters(f64);

#[implicit]
fn length(#[implicit] it: Meters) -> f64 {
    it.0
}

#[test]
fn holds() {
    let mut seen = Vec::new();
    for _ in 0..2 {
        if let Some(last) = seen.last() {
            assert_eq!(length(last), 1.5);
        }
        seen.push(1.5_f64);
    }
}
