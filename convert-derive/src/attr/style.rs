//! The styles of `names(..)`. They are those of serde's `rename_all`, and give the same names.

use proc_macro2::TokenStream;
use syn::parse::ParseStream;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// The name as it is written.
    Pascal,
    Camel,
    /// In one case, with `separator` before each capital but the first letter.
    Flat {
        is_upper: bool,
        separator: &'static str,
    },
}

const STYLES: [(&str, Style); 8] = [
    ("lowercase", Style::Flat { is_upper: false, separator: "" }),
    ("UPPERCASE", Style::Flat { is_upper: true, separator: "" }),
    ("PascalCase", Style::Pascal),
    ("camelCase", Style::Camel),
    ("snake_case", Style::Flat { is_upper: false, separator: "_" }),
    ("SCREAMING_SNAKE_CASE", Style::Flat { is_upper: true, separator: "_" }),
    ("kebab-case", Style::Flat { is_upper: false, separator: "-" }),
    ("SCREAMING-KEBAB-CASE", Style::Flat { is_upper: true, separator: "-" }),
];

impl Style {
    pub fn parse(input: ParseStream) -> syn::Result<Self> {
        let tokens: TokenStream = input.parse()?;
        let written = tokens.to_string().replace(' ', "");
        let found = STYLES.iter().find(|(name, _)| *name == written).map(|(_, style)| *style);
        found.ok_or_else(|| {
            let names = STYLES.map(|(name, _)| name).join("`, `");
            syn::Error::new_spanned(
                tokens,
                format!("expected a style, without quotes: one of `{names}`"),
            )
        })
    }

    pub fn apply(self, variant: &str) -> String {
        let letters = variant.char_indices();
        match self {
            Self::Pascal => variant.into(),
            Self::Camel => {
                letters.map(|(at, it)| if at == 0 { it.to_ascii_lowercase() } else { it }).collect()
            }
            Self::Flat { is_upper, separator } => {
                let gap =
                    |at, letter: char| if at > 0 && letter.is_uppercase() { separator } else { "" };
                let mut name: String =
                    letters.map(|(at, it)| format!("{}{it}", gap(at, it))).collect();
                if separator == "-" {
                    name = name.replace('_', "-");
                }
                if is_upper { name.to_ascii_uppercase() } else { name.to_ascii_lowercase() }
            }
        }
    }
}
