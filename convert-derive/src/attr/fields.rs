//! What is in `fields(..)`, and the paths of fields.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Error, Expr, Ident, Index, LitFloat, LitStr, Member, Token, Type};

/// A field, or a path of fields such as `address.city`. A variant's name is a path of one.
#[derive(Clone, PartialEq)]
pub struct FieldPath(pub Vec<Member>);

impl Parse for FieldPath {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if input.peek(LitStr) {
            return input.parse::<LitStr>()?.parse();
        }
        let mut members = Vec::new();
        loop {
            // `0.1` is one token.
            if let Some(pair) = input.parse::<Option<LitFloat>>()? {
                for digits in pair.base10_digits().split('.') {
                    let index =
                        digits.parse().map_err(|_| Error::new(pair.span(), "expected a field"))?;
                    members.push(Member::Unnamed(Index { index, span: pair.span() }));
                }
            } else {
                members.push(input.parse()?);
            }
            if input.parse::<Option<Token![.]>>()?.is_none() {
                return Ok(Self(members));
            }
        }
    }
}

impl ToTokens for FieldPath {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let members = &self.0;
        tokens.extend(quote!(#(#members).*));
    }
}

impl FieldPath {
    pub fn text(&self) -> String {
        let members = self.0.iter().map(|member| member.to_token_stream().to_string());
        members.collect::<Vec<_>>().join(".")
    }
}

/// The items of `fields(..)`. Each word has its span, if it is there.
#[derive(Default)]
pub struct FieldsOptions {
    /// The mapping can reach itself, so whether it can fail is not worked out.
    pub recursive: Option<Span>,
    pub partial: Option<Span>,
    pub exhaustive: Option<Span>,
    pub clone: Option<Span>,
    /// `field = value`, for a field that only the target has.
    pub values: Vec<(FieldPath, Expr)>,
    /// `field: Type`, for a field that a path goes through.
    pub types: Vec<(FieldPath, Type)>,
    /// `..rest`
    pub rest: Option<Expr>,
}

impl Parse for FieldsOptions {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let mut options = Self::default();
        while !input.is_empty() {
            options.add(input)?;
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(options)
    }
}

impl FieldsOptions {
    fn add(&mut self, input: ParseStream) -> syn::Result<()> {
        if let Some(dots) = input.parse::<Option<Token![..]>>()? {
            return match self.rest.replace(input.parse()?) {
                Some(_) => Err(Error::new(dots.span(), "the rest is given twice: keep one `..`")),
                None => Ok(()),
            };
        }
        let path: FieldPath = input.parse()?;
        let twice =
            || Error::new_spanned(&path, format!("`{}` is given twice: remove one", path.text()));
        let mut given = self.values.iter().map(|it| &it.0).chain(self.types.iter().map(|it| &it.0));
        let is_field = input.peek(Token![=]) || input.peek(Token![:]);
        if is_field && given.any(|earlier| *earlier == path) {
            return Err(twice());
        }
        if input.parse::<Option<Token![=]>>()?.is_some() {
            self.values.push((path, input.parse()?));
        } else if input.parse::<Option<Token![:]>>()?.is_some() {
            self.types.push((path, input.parse()?));
        } else if self.word(&path)?.replace(path.span()).is_some() {
            return Err(twice());
        }
        Ok(())
    }

    fn word(&mut self, path: &FieldPath) -> syn::Result<&mut Option<Span>> {
        let word = match &path.0[..] {
            [Member::Named(word)] => Some(word),
            _ => None,
        };
        match word.map(Ident::to_string).as_deref() {
            Some("recursive") => Ok(&mut self.recursive),
            Some("partial") => Ok(&mut self.partial),
            Some("exhaustive") => Ok(&mut self.exhaustive),
            Some("clone") => Ok(&mut self.clone),
            _ => Err(Error::new_spanned(
                path,
                "expected `partial`, `exhaustive`, `clone`, `recursive`, `field = value`, \
                 `field: Type` or `..rest`",
            )),
        }
    }
}
