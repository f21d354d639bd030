//! Which option belongs where.

use syn::Ident;

use crate::mistakes::Mistakes;

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Type,
    Variant,
    Field,
}

const OPERATOR: &[&str] = &[
    "with", "try_with", "error", "by", "via", "via_std", "fields", "std", "private", "foreign",
    "generic", "chain",
];

pub fn of_operator(key: &Ident) -> bool {
    OPERATOR.iter().any(|option| key == option)
}

impl Place {
    fn options(self) -> &'static [&'static str] {
        match self {
            Self::Type => &["base", "crate", "no_methods", "distinct"],
            Self::Variant => &["rename", "skip", "other"],
            Self::Field => &[
                "base", "rename", "default", "compute", "each", "with", "try_with", "error",
                "from", "to",
            ],
        }
    }

    pub fn owns(self, key: &Ident) -> bool {
        self.options().iter().any(|option| key == option)
    }

    /// Reports an option that does not belong here: where it does, or how it may be spelt.
    pub fn refuse(self, key: &Ident, mistakes: &mut Mistakes) {
        let homes =
            [(Self::Type, "the type"), (Self::Variant, "a variant"), (Self::Field, "a field")];
        let homes: Vec<_> =
            homes.iter().filter(|(it, _)| it.owns(key)).map(|(_, it)| *it).collect();
        if key == "from" || key == "to" {
            mistakes.on(
                key,
                format!("say which kind of operator this is: `implicit {key}` or `explicit {key}`"),
            );
        } else if of_operator(key) {
            mistakes.on(
                key,
                format!(
                    "`{key}` is an operator's option: put it after `implicit from = ..` or the \
                     like, in the same attribute"
                ),
            );
        } else if !homes.is_empty() {
            mistakes
                .on(key, format!("`{key}` does not belong here: put it on {}", homes.join(" or ")));
        } else {
            let operators = if self == Self::Field { &[] } else { OPERATOR };
            let known = self.options().iter().chain(operators);
            let error = darling::Error::unknown_field_with_alts(&key.to_string(), known);
            mistakes.handle::<()>(Err(error.with_span(key)));
        }
    }
}
