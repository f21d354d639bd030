//! The heads of operators, and going on after a mistake.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Expr, Ident, Token, Type};

use super::Preface;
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
    pub preface: Preface,
}

/// Whether an item that starts with `key` is an operator, perhaps a misspelt one.
pub fn starts_operator(key: &Ident, input: ParseStream) -> bool {
    let second = input.fork().parse::<Ident>().ok();
    key == "implicit" || key == "explicit" || second.is_some_and(|it| it == "from" || it == "to")
}

/// Whether an item ends here.
pub fn ends(input: ParseStream) -> bool {
    input.is_empty() || input.peek(Token![,])
}

/// Parses up to a comma or the end, or else consumes nothing.
pub fn whole<T>(
    input: ParseStream,
    parse: impl FnOnce(ParseStream) -> syn::Result<T>,
) -> syn::Result<T> {
    let attempt = input.fork();
    let value = parse(&attempt)?;
    if !ends(&attempt) {
        return Err(attempt.error("expected `,` before this"));
    }
    input.advance_to(&attempt);
    Ok(value)
}

/// Reports an error, and skips the rest of its entry.
pub fn recover<T>(
    input: ParseStream,
    result: syn::Result<T>,
    mistakes: &mut Mistakes,
) -> Option<T> {
    result.map_err(|error| mistakes.push(error)).inspect_err(|()| skip(input)).ok()
}

/// Skips to the end of an item. A type or a closure may have commas of its own.
pub fn skip(input: ParseStream) {
    while !ends(input) && whole(input, Type::parse).is_err() && whole(input, Expr::parse).is_err() {
        if input.parse::<TokenTree>().is_err() {
            break;
        }
    }
}

impl Head {
    pub fn parse(kind: &Ident, preface: Preface, input: ParseStream) -> syn::Result<Self> {
        let implicit = one_of(kind, ["implicit", "explicit"])?;
        let word: Ident = input.parse().map_err(|_| {
            Error::new(kind.span(), format!("expected `{kind} from` or `{kind} to`"))
        })?;
        let direction =
            if one_of(&word, ["from", "to"])? { Direction::From } else { Direction::To };
        let mut tokens = quote::quote!(#kind #word);
        let mut operand = None;
        if let Some(equals) = input.parse::<Option<Token![=]>>()? {
            let written = bare_type(input)?;
            tokens.extend(quote::quote!(#equals #written));
            operand = Some(written);
        }
        Ok(Self { implicit, direction, operand, span: kind.span(), tokens, preface })
    }
}

/// Whether `word` is the first of the two that it may be.
fn one_of(word: &Ident, [first, second]: [&str; 2]) -> syn::Result<bool> {
    if word == first || word == second {
        return Ok(word == first);
    }
    Err(Error::new(word.span(), format!("expected `{first}` or `{second}`, found `{word}`")))
}

pub fn bare_type(input: ParseStream) -> syn::Result<Type> {
    if input.peek(syn::LitStr) {
        return Err(input.error("write the type without quotes"));
    }
    if ends(input) {
        return Err(input.error("expected a type"));
    }
    input.parse()
}
