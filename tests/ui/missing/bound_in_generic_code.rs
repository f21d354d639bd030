use convert_core::Convert;

fn widen<T>(value: T) -> i64 {
    value.convert()
}

fn main() {}
