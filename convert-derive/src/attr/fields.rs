//! What is in `fields(..)`.

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Error, Expr, Token, Type};

use super::path::FieldPath;

/// The items of `fields(..)`. Each word has its span, if it is there.
#[derive(Clone, Default)]
pub struct FieldsOptions {
    /// The mapping can reach itself, so whether it can fail is not worked out.
    pub recursive: Option<Span>,
    pub partial: Option<Span>,
    pub exhaustive: Option<Span>,
    pub clone: Option<Span>,
    pub patch: Option<Span>,
    /// `field = value`, for a field that only the target has.
    pub values: Vec<(FieldPath, Expr)>,
    /// `compute(field = function)`, for the same.
    pub computed: Vec<(FieldPath, Expr)>,
    /// `field: Type`, for a field that a path goes through.
    pub types: Vec<(FieldPath, Type)>,
    /// `ignore(field)`
    pub ignored: Vec<FieldPath>,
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

fn twice(path: &FieldPath) -> Error {
    Error::new_spanned(path, format!("`{}` is given twice: remove one", path.text()))
}

fn unknown(path: &FieldPath) -> Error {
    let expected = "expected `partial`, `exhaustive`, `clone`, `recursive`, `patch`, `ignore(field)`, \
                    `compute(field = function)`, `field = value`, `field: Type` or `..rest`";
    Error::new_spanned(path, expected)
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
        let mut given = self.values.iter().map(|it| &it.0).chain(self.types.iter().map(|it| &it.0));
        if (input.peek(Token![=]) || input.peek(Token![:])) && given.any(|earlier| *earlier == path)
        {
            return Err(twice(&path));
        }
        if input.parse::<Option<Token![=]>>()?.is_some() {
            self.values.push((path, input.parse()?));
        } else if input.parse::<Option<Token![:]>>()?.is_some() {
            self.types.push((path, input.parse()?));
        } else if input.peek(syn::token::Paren) {
            self.add_list(&path, input)?;
        } else {
            self.add_word(&path)?;
        }
        Ok(())
    }

    fn add_list(&mut self, key: &FieldPath, input: ParseStream) -> syn::Result<()> {
        let list;
        syn::parenthesized!(list in input);
        match key.text().as_str() {
            _ if list.is_empty() => return Err(unknown(key)),
            "ignore" => {
                for path in Punctuated::<FieldPath, Token![,]>::parse_terminated(&list)? {
                    if self.ignored.contains(&path) {
                        return Err(twice(&path));
                    }
                    self.ignored.push(path);
                }
            }
            "compute" => {
                let assignment = |input: ParseStream| {
                    let (path, _): (_, Token![=]) = (input.parse()?, input.parse()?);
                    Ok((path, input.parse()?))
                };
                self.computed.extend(list.parse_terminated(assignment, Token![,])?);
            }
            _ => return Err(unknown(key)),
        }
        Ok(())
    }

    fn add_word(&mut self, word: &FieldPath) -> syn::Result<()> {
        let place = match word.text().as_str() {
            // To repeat this one does no harm.
            "recursive" => {
                self.recursive = None;
                &mut self.recursive
            }
            "partial" => &mut self.partial,
            "exhaustive" => &mut self.exhaustive,
            "clone" => &mut self.clone,
            "patch" => &mut self.patch,
            _ => return Err(unknown(word)),
        };
        place.replace(word.span()).map_or(Ok(()), |_| Err(twice(word)))
    }
}
