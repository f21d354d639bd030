//! The path goes on into a `try_with` that failed with a `CastError`, as it does with a `CastFailure`.

use convert_core::{CastError, CastFailure, Convert};
use std::convert::Infallible;

struct Wire {
    ports: Vec<i64>,
}

#[derive(Convert, Debug)]
#[conversion(explicit from = Wire, fields)]
struct Settings {
    #[conversion(try_with = |it: Vec<i64>| it.try_cast::<Vec<u16>>(), error = CastError<Infallible, i64>)]
    ports: Vec<u16>,
}

#[test]
fn holds() {
    let error = Wire { ports: vec![80, -1] }.try_cast::<Settings>().unwrap_err();
    assert_eq!(CastFailure::from(error).path().to_string(), "ports[1]");
}
