//! The keyed options of each place.

use darling::FromMeta;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, Parser};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Error, Expr, GenericParam, Ident, Meta, Path, Token, Type, TypePath};

use super::fields::{FieldPath, FieldsOptions};

#[derive(FromMeta, Default)]
pub struct TypeOptions {
    pub base: Option<Keyed<TypePath>>,
    #[darling(rename = "crate")]
    pub core: Option<Keyed<Path>>,
    pub no_methods: Option<Keyed<Word>>,
    pub distinct: Option<Keyed<Vec<Ident>>>,
}

#[derive(FromMeta, Default)]
pub struct OperatorOptions {
    pub with: Option<Keyed<Expr>>,
    pub try_with: Option<Keyed<Expr>>,
    pub error: Option<Keyed<Type>>,
    pub by: Option<Keyed<By>>,
    pub via: Option<Keyed<Vec<Type>>>,
    pub via_std: Option<Keyed<Vec<Type>>>,
    pub fields: Option<Keyed<FieldsOptions>>,
    pub std: Option<Keyed<Word>>,
    pub private: Option<Keyed<Word>>,
    pub foreign: Option<Keyed<Word>>,
    pub generic: Option<Keyed<Vec<GenericParam>>>,
    pub chain: Option<Keyed<Word>>,
}

#[derive(FromMeta, Default)]
pub struct VariantOptions {
    pub rename: Option<Keyed<FieldPath>>,
    pub skip: Option<Keyed<Word>>,
    pub other: Option<Keyed<Word>>,
}

/// The options of one attribute on a field.
#[derive(FromMeta)]
pub struct FieldOptions {
    pub base: Option<Keyed<Word>>,
    pub from: Option<Keyed<Type>>,
    pub to: Option<Keyed<Type>>,
    pub rename: Option<Keyed<FieldPath>>,
    pub default: Option<Keyed<Option<Expr>>>,
    pub compute: Option<Keyed<Expr>>,
    pub each: Option<Keyed<Word>>,
    pub with: Option<Keyed<Expr>>,
    pub try_with: Option<Keyed<Expr>>,
    pub error: Option<Keyed<Type>>,
}

/// The span of an option's key, if it is there.
pub fn span_of<T>(option: &Option<Keyed<T>>) -> Option<Span> {
    option.as_ref().map(|option| option.span)
}

/// An option's value, and the span of its key.
pub struct Keyed<T> {
    pub span: Span,
    pub value: T,
}

/// What may follow a key.
pub trait Value: Sized {
    /// How that looks, for the error when something else does.
    const USAGE: &'static str;

    fn read(meta: &Meta) -> Option<syn::Result<Self>>;
}

impl<T: Value> FromMeta for Keyed<T> {
    fn from_meta(meta: &Meta) -> darling::Result<Self> {
        let span = meta.path().span();
        let usage =
            || format!("write this option as `{}{}`", meta.path().to_token_stream(), T::USAGE);
        let value = T::read(meta).unwrap_or_else(|| Err(Error::new(span, usage())))?;
        Ok(Self { span, value })
    }
}

fn assigned(meta: &Meta) -> Option<TokenStream> {
    Some(meta.require_name_value().ok()?.value.to_token_stream())
}

fn listed<T: Parse>(meta: &Meta) -> Option<syn::Result<Vec<T>>> {
    let items =
        meta.require_list().ok()?.parse_args_with(Punctuated::<T, Token![,]>::parse_terminated);
    Some(items.map(Vec::from_iter)).filter(|items| !items.as_ref().is_ok_and(Vec::is_empty))
}

macro_rules! values {
    ($($type:ty: $usage:literal, |$meta:ident| $read:expr;)*) => {$(
        impl Value for $type {
            const USAGE: &'static str = $usage;

            fn read($meta: &Meta) -> Option<syn::Result<Self>> {
                $read
            }
        }
    )*};
}

values! {
    Word: "", |meta| matches!(meta, Meta::Path(_)).then_some(Ok(Word));
    Expr: " = function", |meta| Some(Ok(meta.require_name_value().ok()?.value.clone()));
    Type: " = Type", |meta| assigned(meta).map(syn::parse2);
    TypePath: " = Enum::Variant", |meta| syn::parse2(assigned(meta)?).ok().map(Ok);
    Path: " = path::to::convert_core", |meta| Path::parse_mod_style.parse2(assigned(meta)?).ok().map(Ok);
    By: " = value`, `by = ref` or `by = mut", |meta| By::parse(assigned(meta)?).map(Ok);
    FieldPath: " = other_name", |meta| syn::parse2(assigned(meta)?).ok().map(Ok);
    Vec<Type>: "(A, B)", |meta| listed(meta);
    Vec<GenericParam>: "(T: Bound)", |meta| listed(meta);
    Vec<Ident>: "(T)", |meta| listed(meta);
    Option<Expr>: "` or `default = value", |meta| match meta {
        Meta::Path(_) => Some(Ok(None)),
        _ => Expr::read(meta).map(|value| value.map(Some)),
    };
    FieldsOptions: "` or `fields(other_field = value)", |meta| match meta {
        Meta::Path(_) => Some(Ok(FieldsOptions::default())),
        _ => meta.require_list().ok().filter(|list| !list.tokens.is_empty()).map(|list| list.parse_args()),
    };
}

/// A key with no value.
pub struct Word;

#[derive(Clone, Copy, PartialEq)]
pub enum By {
    Value,
    Ref,
    Mut,
}

impl By {
    fn parse(tokens: TokenStream) -> Option<Self> {
        match Ident::parse_any.parse2(tokens).ok()?.to_string().as_str() {
            "value" => Some(Self::Value),
            "ref" => Some(Self::Ref),
            "mut" => Some(Self::Mut),
            _ => None,
        }
    }
}
