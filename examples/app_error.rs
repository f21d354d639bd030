//! An application's error enum, whose `?` takes io, parse and cast failures.

use std::io::{self, Read};
use std::num::ParseIntError;

use convert_core::{CastFailure, Convert};

#[derive(Convert, Debug, thiserror::Error)]
enum AppError {
    #[error("cannot read: {0}")]
    #[conversion(implicit from, std)]
    Io(#[source] io::Error),
    #[error("not a number: {0}")]
    #[conversion(implicit from, std)]
    Parse(#[source] ParseIntError),
    #[error("bad value at `{}`", .0.path())]
    #[conversion(implicit from = CastFailure, std)]
    Cast(#[source] Box<CastFailure>),
}

struct Request {
    ports: Vec<i64>,
}

#[derive(Convert, Debug)]
#[conversion(explicit from = Request, fields, std, error = AppError)]
struct Settings {
    ports: Vec<u16>,
}

fn load(mut input: impl Read) -> Result<Settings, AppError> {
    let mut text = String::new();
    input.read_to_string(&mut text)?;
    let ports = text.split(',').map(str::parse).collect::<Result<_, _>>()?;
    let settings = Settings::try_from(Request { ports })?;
    Ok(settings)
}

fn main() {
    for input in [&b"80,443"[..], b"\xff", b"80,http", b"80,70000"] {
        match load(input) {
            Ok(settings) => println!("{:?}", settings.ports),
            Err(error) => println!("{error}"),
        }
    }
}
