//! Numbers as types, with the digits of `logic/key.rs` in `convert-core`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

const DIGITS: [&str; 16] = [
    "u8", "u16", "u32", "u64", "u128", "usize", "f32", "f64", "i8", "i16", "i32", "i64", "i128",
    "isize", "char", "bool",
];

fn digit(value: usize) -> Ident {
    Ident::new(DIGITS[value % 16], Span::call_site())
}

/// Always two digits.
pub fn byte(value: u8) -> TokenStream {
    let (high, low) = (digit(usize::from(value) / 16), digit(value.into()));
    quote!((#high, #low))
}

pub fn numeral(value: usize) -> TokenStream {
    let low = digit(value);
    if value < 16 {
        return quote!(#low);
    }
    let high = numeral(value / 16);
    quote!((#high, #low))
}
