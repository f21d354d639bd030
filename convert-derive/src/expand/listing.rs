//! The list of operators on the type's rustdoc page.
//!
//! The derive cannot tell whether an operand is public. So an operator that names a type which may
//! not be is listed on an impl of `ConvertsWith` for that type, and rustdoc leaves such an impl out.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, Generics, Lit, Type};

use super::signature::with_lifetime;
use super::{Extra, Output};
use crate::model::{Body, Operator};
use crate::types;

/// As many as `ConvertsWith` has parameters.
const MOST_TYPES: usize = 4;

struct Line<'a> {
    text: String,
    docs: &'a [Expr],
    /// The types in it that may be private.
    doubtful: Vec<&'a Type>,
    generics: Option<&'a Generics>,
}

impl Output<'_> {
    /// The documentation of the inherent impl.
    pub fn listed(&self) -> TokenStream {
        let lines: Vec<_> = self.lines().into_iter().filter(|it| it.doubtful.is_empty()).collect();
        documentation("Conversions:\n", &lines)
    }

    /// The impls that list all other operators.
    pub fn listed_apart(&self) -> TokenStream {
        let (core, own_type, mut tokens) =
            (&self.model.core, &self.model.own_type, TokenStream::new());
        let mut lines: Vec<_> = self
            .lines()
            .into_iter()
            .filter(|it| !it.doubtful.is_empty() && !self.mistaken)
            .collect();
        while let Some((doubtful, generics)) =
            lines.first().map(|it| (it.doubtful.clone(), it.generics))
        {
            let alike: Vec<_>;
            (alike, lines) = lines.into_iter().partition(|it| it.doubtful == doubtful);
            let (lifetimes, tuple) = with_lifetime(&syn::parse_quote!((#(#doubtful,)*)));
            let (mut extra, named) =
                (Extra { lifetimes, ..Extra::default() }, types::children(&tuple));
            if let Some(generics) = generics {
                extra = extra.with(generics);
            }
            let docs = documentation("", &alike);
            let header = quote!(#core::ConvertsWith<#(#named),*> for #own_type);
            tokens.extend(self.impl_block(
                quote!(#[cfg(doc)] #docs),
                &extra,
                header,
                TokenStream::new(),
            ));
        }
        tokens
    }

    fn lines(&self) -> Vec<Line<'_>> {
        let base = self.model.base.iter().map(|base| Line {
            text: format!("base = {}", types::text(base.ty())),
            docs: &[],
            doubtful: self.doubtful(base.ty(), None),
            generics: None,
        });
        let operators =
            self.model.operators.iter().filter(|it| !it.preface.is_hidden).map(|operator| {
                let marks = [(operator.private, ", private"), (operator.chain, ", chain")];
                Line {
                    text: operator.text()
                        + &String::from_iter(marks.iter().filter(|it| it.0).map(|it| it.1)),
                    docs: if operator.std { &[] } else { &operator.preface.docs },
                    doubtful: if is_its_payload(operator) {
                        Vec::new()
                    } else {
                        self.doubtful(&operator.operand.written, Some(&operator.generics))
                    },
                    generics: Some(&operator.generics),
                }
            });
        base.chain(operators).collect()
    }

    fn doubtful<'t>(&self, ty: &'t Type, generics: Option<&Generics>) -> Vec<&'t Type> {
        let is_public = |ty: &Type| match ty {
            Type::Path(path) => {
                let is_of_std = path.path.segments.len() > 1
                    && ["std", "core", "alloc"].iter().any(|it| path.path.segments[0].ident == it);
                is_of_std
                    || types::is_primitive(ty)
                    || types::is_string(ty)
                    || types::is_str(ty)
                    || types::is_of_std(ty)
                    || types::last_segment(ty)
                        .is_some_and(|it| it.ident == "Option" || it.ident == self.model.ident)
                    || generics
                        .into_iter()
                        .chain([&self.model.generics])
                        .any(|it| is_a_parameter(ty, it))
            }
            _ => !matches!(ty, Type::TraitObject(_) | Type::Macro(_)),
        };
        types::parts(ty).into_iter().filter(|it| !is_public(it)).take(MOST_TYPES).collect()
    }
}

fn is_a_parameter(ty: &Type, generics: &Generics) -> bool {
    types::is_parameter(ty, generics)
        || generics.const_params().any(|it| Some(&it.ident) == types::word(ty))
}

/// Its operand is on the page already, as the fields of a variant.
fn is_its_payload(operator: &Operator) -> bool {
    match &operator.body {
        Body::Default(parts) => {
            parts.variant.is_some() && parts.fields.iter().all(|(field, part)| field.ty == *part)
        }
        body => matches!(body, Body::Extract(_)),
    }
}

/// A Markdown list, in which each operator's own documentation stands below its line.
fn documentation(heading: &str, lines: &[Line]) -> TokenStream {
    let (mut tokens, mut text) = (TokenStream::new(), String::from(heading));
    for line in lines {
        text += &format!("\n- `{}`{}", line.text, if line.docs.is_empty() { "" } else { "\n" });
        for doc in line.docs {
            match doc {
                Expr::Lit(syn::ExprLit { lit: Lit::Str(doc), .. }) => {
                    text.extend(
                        doc.value()
                            .split('\n')
                            .map(|it| format!("\n  {}", it.strip_prefix(' ').unwrap_or(it))),
                    );
                }
                // The text of a macro is not known, so it cannot be indented.
                _ => {
                    let before = std::mem::take(&mut text);
                    tokens.extend(quote!(#[doc = #before] #[doc = #doc]));
                }
            }
        }
    }
    tokens.extend((!lines.is_empty()).then(|| quote!(#[doc = #text])));
    tokens
}
