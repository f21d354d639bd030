//! A default body that narrows a number gives `TryFrom` under `std`, also behind an alias.

use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = i64, std)]
struct Fd(std::ffi::c_int);

#[test]
fn holds() {
    assert!(Fd::try_from(1_i64).is_ok());
    assert!(Fd::try_from(i64::MAX).is_err());
}
