//! The key that tells the type from all others.

use std::path::Path;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use super::numeral::digit;
use super::{Output, in_compiler};

impl Output<'_> {
    /// A hash of the crate, the name, where that stands, and the module.
    ///
    /// Constants mix the module into the last two bytes: see `logic/salt.rs` in `convert-core`.
    pub fn key(&self) -> TokenStream {
        let hash = hash(&self.origin());
        let digits =
            [60, 56, 52, 48].map(|shift| Ident::new(digit(hash >> shift), Span::call_site()));
        let salts = [(40, 37), (32, 101)].map(|(shift, factor)| {
            let (private, byte) = (&self.private, Literal::u8_unsuffixed((hash >> shift) as u8));
            let factor = Literal::u32_unsuffixed(factor);
            quote!(#private::Salt<{ #private::salt(::core::module_path!(), #byte, #factor) }>)
        });
        quote!((#(#digits,)* #(#salts),*))
    }

    fn origin(&self) -> String {
        let ident = &self.model.ident;
        let position = in_compiler(ident.span()).map(|it| (file(it), it.line(), it.column()));
        format!("{:?} {ident} {position:?} {}", library(), expansion(self.model.written_at))
    }
}

/// A program has one binary, so that needs neither a name nor a directory. An error may print a
/// key, and this way a trybuild snapshot of it is the same in any checkout.
fn is_binary() -> bool {
    std::env::var_os("CARGO_BIN_NAME").is_some()
}

fn library() -> Option<[String; 3]> {
    let variables = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"];
    (!is_binary()).then(|| variables.map(|it| std::env::var(it).unwrap_or_default()))
}

fn file(span: proc_macro::Span) -> String {
    let path = span.file();
    match Path::new(&path).file_name() {
        Some(name) if is_binary() && Path::new(&path).is_absolute() => {
            name.to_string_lossy().into()
        }
        _ => path,
    }
}

/// Which expansion this is, if a macro spells the name. That macro may declare the name in several
/// blocks of one module, and then nothing else differs. The number moves with each macro call
/// earlier in the crate, so a name that stands in the source goes without it.
///
/// Stable Rust shows it in a span's `Debug` form alone, as `#7 bytes(..)`, or `#0` outside any
/// macro. The bytes are left out since they move with any edit; a form without them is taken whole.
fn expansion(name: Span) -> String {
    let context =
        |span: Span| String::from(format!("{span:?}").split(" bytes(").next().unwrap_or_default());
    if context(name) == "#0" { String::new() } else { context(Span::call_site()) }
}

/// FNV-1a, mixed so that the last bytes of the text reach the first of the hash.
fn hash(text: &str) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, step);
    (hash ^ (hash >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
