//! What may follow the key of an option.

use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Error, Expr, GenericParam, Ident, LitStr, Path, Token, Type, TypePath, WherePredicate};

use super::fields::FieldsOptions;
use super::path::SourcePath;
use super::rule::Keyed;
use super::style::Style;
use super::syntax::{bare_type, ends, whole};

pub trait Value: Sized {
    /// How it looks, for the error when something else does. `@` stands for the key.
    const USAGE: &'static str;

    /// `None` if it has another form.
    fn parse(input: ParseStream) -> Option<syn::Result<Self>>;
}

/// Reads the value of `key` into its place.
pub fn read<T: Value>(
    place: &mut Option<Keyed<T>>,
    key: &Ident,
    input: ParseStream,
) -> syn::Result<()> {
    let span = key.span();
    let usage = || format!("write this option as {}", T::USAGE.replace('@', &key.to_string()));
    let value =
        whole(input, |input| T::parse(input).unwrap_or_else(|| Err(Error::new(span, usage()))))?;
    if place.is_some() {
        return Err(Error::new(span, format!("repeated option `{key}`")));
    }
    *place = Some(Keyed { span, value });
    Ok(())
}

fn assigned<T>(
    input: ParseStream,
    parse: impl FnOnce(ParseStream) -> syn::Result<T>,
) -> Option<syn::Result<T>> {
    input.parse::<Token![=]>().ok().map(|_| parse(input))
}

/// The same, where any mistake is best answered with the usage.
fn assigned_exactly<T>(
    input: ParseStream,
    parse: impl FnOnce(ParseStream) -> syn::Result<T>,
) -> Option<syn::Result<T>> {
    assigned(input, parse).filter(|value| value.is_ok() && ends(input))
}

/// What is in the parentheses, unless they are empty.
fn enclosed<T>(
    input: ParseStream,
    parse: impl FnOnce(ParseStream) -> syn::Result<T>,
) -> Option<syn::Result<T>> {
    let open = || {
        let content;
        syn::parenthesized!(content in input);
        Ok(content)
    };
    open().ok().filter(|content| !content.is_empty()).map(|content| parse(&content))
}

fn listed<T: Parse>(input: ParseStream) -> Option<syn::Result<Vec<T>>> {
    enclosed(input, |content| {
        Punctuated::<T, Token![,]>::parse_terminated(content).map(Vec::from_iter)
    })
}

fn optional<T: Value>(input: ParseStream) -> Option<syn::Result<Option<T>>> {
    if ends(input) { Some(Ok(None)) } else { T::parse(input).map(|value| value.map(Some)) }
}

macro_rules! values {
    ($($type:ty: $usage:literal, |$input:ident| $parse:expr;)*) => {$(
        impl Value for $type {
            const USAGE: &'static str = $usage;

            fn parse($input: ParseStream) -> Option<syn::Result<Self>> {
                $parse
            }
        }
    )*};
}

values! {
    Word: "`@`", |input| ends(input).then_some(Ok(Word));
    Expr: "`@ = function`", |input| assigned(input, Parse::parse);
    Option<Expr>: "`@` or `@ = value`", |input| optional(input);
    Type: "`@ = Type`", |input| assigned(input, bare_type);
    TypePath: "`@ = Enum::Variant`", |input| assigned_exactly(input, type_path);
    Path: "`@ = path::to::convert_core`", |input| assigned_exactly(input, Path::parse_mod_style);
    By: "`@ = value`, `@ = ref` or `@ = mut`", |input| assigned_exactly(input, By::parse);
    SourcePath: "`@ = other_name`", |input| assigned_exactly(input, Parse::parse);
    Alternatives<SourcePath>: "`@ = OtherName`, or `@ = First | Second`", |input| assigned_exactly(input, Parse::parse);
    Alternatives<LitStr>: "`@ = \"text\"`, or `@ = \"first\" | \"second\"`", |input| assigned_exactly(input, Parse::parse);
    Vec<Type>: "`@(A, B)`", |input| listed(input);
    Option<Vec<Type>>: "`@` or `@(A, B)`", |input| optional(input);
    Vec<GenericParam>: "`@(T: Bound)`", |input| listed(input);
    Vec<WherePredicate>: "`@(T: Bound)`", |input| listed(input);
    Vec<Ident>: "`@(T)`", |input| listed(input);
    Style: "`@(snake_case)`", |input| if ends(input) { Some(Ok(Style::Pascal)) } else { enclosed(input, Style::parse) };
    FieldsOptions: "`@` or `@(other_field = value)`", |input| {
        if ends(input) { Some(Ok(FieldsOptions::default())) } else { enclosed(input, Parse::parse) }
    };
}

/// A path, which `macro_rules!` may have substituted as a type.
fn type_path(input: ParseStream) -> syn::Result<TypePath> {
    syn::parse2(quote::ToTokens::into_token_stream(bare_type(input)?))
}

/// A key with no value.
#[derive(Clone)]
pub struct Word;

/// `a | b`. There is at least one.
#[derive(Clone)]
pub struct Alternatives<T>(pub Vec<T>);

impl<T: Parse> Parse for Alternatives<T> {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        Ok(Self(Vec::from_iter(Punctuated::<T, Token![|]>::parse_separated_nonempty(input)?)))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum By {
    Value,
    Ref,
    Mut,
}

impl By {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        match Ident::parse_any(input)?.to_string().as_str() {
            "value" => Ok(Self::Value),
            "ref" => Ok(Self::Ref),
            "mut" => Ok(Self::Mut),
            _ => Err(input.error("expected a way to pass the source")),
        }
    }
}
