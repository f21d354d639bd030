//! The key that tells the type from all others.

use std::path::Path;

use proc_macro2::{Span, TokenStream};

use super::numeral::digit;
use super::{Output, in_compiler, parse};

impl Output<'_> {
    /// A hash of the crate, the name, where that stands, and which expansion this is.
    pub fn key(&self) -> TokenStream {
        let hash = hash(&self.origin());
        let rest: Vec<_> = (1..8).map(|index| digit(hash >> (60 - 4 * index))).collect();
        parse(&format!("({}, ({}))", digit(hash >> 60), rest.join(", ")))
    }

    fn origin(&self) -> String {
        let ident = &self.model.ident;
        let position = in_compiler(ident.span()).map(|it| (file(it), it.line(), it.column()));
        format!("{:?} {ident} {position:?} {}", library(), expansion())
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

/// One piece of text can declare a type in each of several modules, and then only the expansion
/// differs. Stable Rust shows it in a span's `Debug` form alone, as `#7 bytes(..)`. The bytes are
/// left out since they move with any edit; a form without them is taken whole.
fn expansion() -> String {
    let form = format!("{:?}", Span::call_site());
    form.split(" bytes(").next().unwrap_or_default().into()
}

/// FNV-1a, mixed so that the last bytes of the text reach the first of the hash.
fn hash(text: &str) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, step);
    (hash ^ (hash >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
