//! A `CastFailure` has "your error as its `source()`", also a boxed one.

use convert_core::{CastFailure, Convert};
use std::{error::Error, num::ParseIntError};

#[derive(Convert, Debug)]
#[conversion(explicit from = String, try_with = |text| Ok(Port(text.parse()?)), error = Box<dyn Error + Send + Sync>)]
struct Port(u16);

#[test]
fn holds() {
    let failure = CastFailure::from(String::from("x").try_cast::<Port>().unwrap_err());
    let mut causes = std::iter::successors(failure.source(), |&it| it.source());
    assert!(causes.any(|it| it.is::<ParseIntError>()));
}
