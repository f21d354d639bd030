//! The attributes that may stand before an operator.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Attribute, Expr, Meta};

use crate::mistakes::Mistakes;

#[derive(Clone, Default)]
pub struct Preface {
    /// The value of each doc comment.
    pub docs: Vec<Expr>,
    pub is_hidden: bool,
    pub track_caller: Option<Span>,
}

impl Preface {
    pub fn new(attributes: Vec<Attribute>, mistakes: &mut Mistakes) -> Self {
        let mut preface = Self::default();
        for attribute in attributes {
            let is = |name| attribute.path().is_ident(name);
            match &attribute.meta {
                Meta::NameValue(doc) if is("doc") => preface.docs.push(doc.value.clone()),
                Meta::List(list) if is("doc") && list.tokens.to_string() == "hidden" => {
                    preface.is_hidden = true;
                }
                Meta::Path(path) if is("track_caller") => preface.track_caller = Some(path.span()),
                _ => mistakes.on(
                    &attribute,
                    "an operator takes only doc comments, `#[doc(hidden)]` and `#[track_caller]`: \
                     remove this; for a condition, write `#[cfg_attr(.., conversion(..))]`",
                ),
            }
        }
        preface
    }
}
