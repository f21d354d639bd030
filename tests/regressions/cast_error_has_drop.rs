//! A plain `CastError` has no destructor, so a `const fn` may drop it.

use convert_core::CastError;

const fn or_zero(result: Result<u8, CastError>) -> u8 {
    match result {
        Ok(value) => value,
        Err(_) => 0,
    }
}

#[test]
fn holds() {
    assert_eq!(or_zero(Ok(1)), 1);
}
