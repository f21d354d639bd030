//! Numbers as types, with the digits of `logic/key.rs` in `convert-core`.

const DIGITS: [&str; 16] = [
    "u8", "u16", "u32", "u64", "u128", "usize", "f32", "f64", "i8", "i16", "i32", "i64", "i128",
    "isize", "char", "bool",
];

pub fn digit(value: u64) -> &'static str {
    DIGITS[(value % 16) as usize]
}
