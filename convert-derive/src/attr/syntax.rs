//! The part of the syntax that darling cannot read: two-word keys, bare types and keywords as values.

use darling::ast::NestedMeta;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{
    Attribute, Error, Expr, Ident, MacroDelimiter, Meta, MetaList, MetaNameValue, Token, Type,
};

use crate::mistakes::Mistakes;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    From,
    To,
}

impl Direction {
    pub fn word(self) -> &'static str {
        match self {
            Self::From => "from",
            Self::To => "to",
        }
    }
}

/// `implicit from = Type`, or the like.
pub struct Head {
    pub implicit: bool,
    pub direction: Direction,
    /// On a variant there is none.
    pub operand: Option<Type>,
    pub span: Span,
    /// All of it, for an error to underline.
    pub tokens: TokenStream,
}

/// One comma-separated item. What is `None` or `Unreadable` has been reported.
pub enum Entry {
    Operator(Option<Head>),
    Option(Ident, Option<NestedMeta>),
    Unreadable,
}

pub fn entries(attribute: &Attribute, mistakes: &mut Mistakes) -> Vec<Entry> {
    let Meta::List(list) = &attribute.meta else {
        mistakes.on(attribute, "expected a list, as in `#[conversion(implicit from = f64)]`");
        return Vec::new();
    };
    let mut entries = Vec::new();
    let all = |input: ParseStream| {
        while !input.is_empty() {
            entries.push(entry(input, mistakes));
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    };
    if let Err(error) = list.parse_args_with(all) {
        mistakes.push(error);
    }
    entries
}

fn entry(input: ParseStream, mistakes: &mut Mistakes) -> Entry {
    let Ok(key) = input.call(Ident::parse_any) else {
        let expected = "expected an operator such as `implicit from = f64`, or an option";
        recover::<()>(input, Err(input.error(expected)), mistakes);
        return Entry::Unreadable;
    };
    let second = input.fork().parse::<Ident>().ok();
    if key == "implicit" || key == "explicit" || second.is_some_and(|it| it == "from" || it == "to")
    {
        Entry::Operator(recover(input, whole(input, |input| head(&key, input)), mistakes))
    } else {
        let meta = recover(input, whole(input, |input| option(&key, input)), mistakes);
        Entry::Option(key, meta.map(NestedMeta::Meta))
    }
}

/// Parses up to a comma or the end, or else consumes nothing.
fn whole<T>(
    input: ParseStream,
    parse: impl FnOnce(ParseStream) -> syn::Result<T>,
) -> syn::Result<T> {
    let attempt = input.fork();
    let value = parse(&attempt)?;
    if !attempt.is_empty() && !attempt.peek(Token![,]) {
        return Err(attempt.error("expected `,` before this"));
    }
    input.advance_to(&attempt);
    Ok(value)
}

/// Reports an error, and skips the rest of its entry.
fn recover<T>(input: ParseStream, result: syn::Result<T>, mistakes: &mut Mistakes) -> Option<T> {
    let error = match result {
        Ok(value) => return Some(value),
        Err(error) => error,
    };
    mistakes.push(error);
    while !input.is_empty() && !input.peek(Token![,]) {
        // A type may have commas of its own.
        if whole(input, Type::parse).is_err() && input.parse::<TokenTree>().is_err() {
            break;
        }
    }
    None
}

fn head(kind: &Ident, input: ParseStream) -> syn::Result<Head> {
    let implicit = one_of(kind, ["implicit", "explicit"])?;
    let word: Ident = input
        .parse()
        .map_err(|_| Error::new(kind.span(), format!("expected `{kind} from` or `{kind} to`")))?;
    let direction = if one_of(&word, ["from", "to"])? { Direction::From } else { Direction::To };
    let mut tokens = quote::quote!(#kind #word);
    let mut operand = None;
    if let Some(equals) = input.parse::<Option<Token![=]>>()? {
        let written = bare_type(input)?;
        tokens.extend(quote::quote!(#equals #written));
        operand = Some(written);
    }
    Ok(Head { implicit, direction, operand, span: kind.span(), tokens })
}

/// Whether `word` is the first of the two that it may be.
fn one_of(word: &Ident, [first, second]: [&str; 2]) -> syn::Result<bool> {
    if word == first || word == second {
        return Ok(word == first);
    }
    Err(Error::new(word.span(), format!("expected `{first}` or `{second}`, found `{word}`")))
}

fn bare_type(input: ParseStream) -> syn::Result<Type> {
    if input.peek(syn::LitStr) {
        return Err(input.error("write the type without quotes"));
    }
    if input.is_empty() || input.peek(Token![,]) {
        return Err(input.error("expected a type"));
    }
    input.parse()
}

/// An option, in the form that darling reads. A value that is no expression goes as it is.
fn option(key: &Ident, input: ParseStream) -> syn::Result<Meta> {
    let path = key.clone().into();
    if input.peek(syn::token::Paren) {
        let content;
        let delimiter = MacroDelimiter::Paren(syn::parenthesized!(content in input));
        return Ok(Meta::List(MetaList { path, delimiter, tokens: content.parse()? }));
    }
    let Some(eq_token) = input.parse()? else {
        return Ok(Meta::Path(path));
    };
    let as_type = |input| bare_type(input).map(|ty| Expr::Verbatim(ty.into_token_stream()));
    let value = match key.to_string().as_str() {
        "error" | "base" | "crate" | "from" | "to" => as_type(input)?,
        "with" | "try_with" | "default" | "compute" => input.parse()?,
        "by" => Expr::Verbatim(input.parse::<TokenTree>()?.into()),
        _ => whole(input, Expr::parse).or_else(|error| as_type(input).map_err(|_| error))?,
    };
    Ok(Meta::NameValue(MetaNameValue { path, eq_token, value }))
}
