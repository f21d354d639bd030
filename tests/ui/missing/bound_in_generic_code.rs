use convert_core::{Convert, Implicit, implicit};

fn widen<T>(value: T) -> i64 {
    value.convert()
}

fn narrow<T: Implicit<i64>>(value: T) -> u8 {
    value.cast()
}

#[implicit]
fn log(#[implicit] _line: String) {}

fn report<T>(value: T) {
    log(value);
}

fn main() {}
