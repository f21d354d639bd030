//! Paths of fields, such as `address.city` and `owner()?.name`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Index, LitFloat, LitStr, Member, Token};

/// A path that may only be read: a segment may be a getter, or an `Option`.
#[derive(Clone, PartialEq)]
pub struct SourcePath(pub Vec<Segment>);

#[derive(Clone)]
pub struct Segment {
    pub member: Member,
    /// The span of its `()`.
    pub call: Option<Span>,
    /// The span of its `?`.
    pub option: Option<Span>,
}

impl PartialEq for Segment {
    fn eq(&self, other: &Self) -> bool {
        let form = |it: &Self| (it.call.is_some(), it.option.is_some());
        self.member == other.member && form(self) == form(other)
    }
}

impl From<Member> for Segment {
    fn from(member: Member) -> Self {
        Self { member, call: None, option: None }
    }
}

impl Parse for SourcePath {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if input.peek(LitStr) {
            return input.parse::<LitStr>()?.parse();
        }
        let mut segments: Vec<Segment> = Vec::new();
        loop {
            let mut member = members(input)?;
            let mut last = Segment::from(member.remove(member.len() - 1));
            if input.peek(syn::token::Paren) {
                let arguments;
                last.call = Some(syn::parenthesized!(arguments in input).span.join());
                if !arguments.is_empty() || matches!(last.member, Member::Unnamed(_)) {
                    return Err(arguments.error("a getter has a name and no arguments"));
                }
            }
            last.option = input.parse::<Option<Token![?]>>()?.map(|it| it.span);
            segments.extend(member.into_iter().map(Segment::from).chain([last]));
            if input.parse::<Option<Token![.]>>()?.is_none() {
                return Ok(Self(segments));
            }
        }
    }
}

/// The next member, or the next two, since `0.1` is one token.
fn members(input: ParseStream) -> syn::Result<Vec<Member>> {
    let Some(pair) = input.parse::<Option<LitFloat>>()? else { return Ok(vec![input.parse()?]) };
    let member = |digits: &str| match digits.parse() {
        Ok(index) => Ok(Member::Unnamed(Index { index, span: pair.span() })),
        Err(_) => Err(Error::new(pair.span(), "expected a field")),
    };
    pair.base10_digits().split('.').map(member).collect()
}

impl ToTokens for SourcePath {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        FieldPath(self.0.iter().map(|it| it.member.clone()).collect()).to_tokens(tokens);
    }
}

impl SourcePath {
    /// The fields before any getter.
    pub fn fields(&self) -> FieldPath {
        FieldPath(
            self.0.iter().take_while(|it| it.call.is_none()).map(|it| it.member.clone()).collect(),
        )
    }

    pub fn has_getter(&self) -> bool {
        self.0.iter().any(|it| it.call.is_some())
    }

    /// The span of its first `()` or `?`.
    pub fn only_reads(&self) -> Option<Span> {
        self.0.iter().find_map(|it| it.call.or(it.option))
    }
}

/// A path of fields alone.
#[derive(Clone, PartialEq)]
pub struct FieldPath(pub Vec<Member>);

impl Parse for FieldPath {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if input.peek(LitStr) {
            return input.parse::<LitStr>()?.parse();
        }
        let mut path = members(input)?;
        while input.parse::<Option<Token![.]>>()?.is_some() {
            path.extend(members(input)?);
        }
        Ok(Self(path))
    }
}

impl From<&FieldPath> for SourcePath {
    fn from(path: &FieldPath) -> Self {
        Self(path.0.iter().cloned().map(Segment::from).collect())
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
        self.to_token_stream().to_string().replace(' ', "")
    }

    /// Whether this path leads on from `prefix`.
    pub fn is_inside(&self, prefix: &Self) -> bool {
        self.0.len() > prefix.0.len() && self.0.starts_with(&prefix.0)
    }
}
