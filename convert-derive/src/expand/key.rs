//! The key that tells the type from all others.

use proc_macro2::TokenStream;
use quote::quote;

use super::numeral::byte;
use super::{Output, parse};

impl Output<'_> {
    /// The macro hashes what it can see: the package, the name and where that stands. One piece of
    /// text can also declare types in several modules, which only a constant can tell apart. Those
    /// are slow to compile, so a plain newtype that is written out goes without.
    pub fn key(&self) -> TokenStream {
        let bytes = hash(&self.visible_place()).to_be_bytes().map(byte);
        if self.is_plain() && self.model.written_out {
            return parse(&format!("({})", bytes[..5].join(", ")));
        }
        let visible = parse(&bytes[..2].join(", "));
        let private = &self.private;
        let place = quote!(::core::concat!(
            ::core::module_path!(),
            ::core::line!(),
            ":",
            ::core::column!()
        ));
        let [c, d, e] =
            [0, 8, 16_u32].map(|shift| quote!(#private::Byte<{ #private::place(#place, #shift) }>));
        quote!((#visible, #c, #d, #e))
    }

    fn visible_place(&self) -> String {
        let [package, version] =
            ["CARGO_PKG_NAME", "CARGO_PKG_VERSION"].map(|it| std::env::var(it).unwrap_or_default());
        let ident = &self.model.ident;
        let position =
            super::in_compiler(ident.span()).map(|it| (it.file(), it.line(), it.column()));
        format!("{package} {version} {ident} {position:?}")
    }
}

/// FNV-1a, mixed so that the last bytes of the text reach the first of the hash.
fn hash(text: &str) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, step);
    (hash ^ (hash >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
