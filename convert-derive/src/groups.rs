//! Keeping together what `macro_rules!` substituted.
//!
//! Such a fragment arrives in a group with no delimiters, which the compiler ignores when a
//! procedural macro hands it back: `n * $factor` with `2 + 3` would mean `n * 2 + 3`. So the
//! groups that matter get parentheses, before anything else reads the tokens.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Expr, Type};

use crate::types::generated;

pub fn parenthesised(tokens: TokenStream) -> TokenStream {
    if has_fragment(tokens.clone()) { rewrite(tokens) } else { tokens }
}

fn has_fragment(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::None || has_fragment(group.stream())
        }
        _ => false,
    })
}

fn rewrite(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut result = TokenStream::new();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            result.extend([token.clone()]);
            continue;
        };
        let (content, span) = (rewrite(group.stream()), generated(group.span()));
        let (before, after) = (&tokens[..index], &tokens[index + 1..]);
        let is_fragment = group.delimiter() == Delimiter::None;
        if is_fragment && starts_path(after) && is_qualified_type(&content) {
            result.extend(quote_spanned!(span=> <#content>));
        } else if is_fragment && !stands_alone(before, after) && can_split(&content, after) {
            result.extend(quote_spanned!(span=> (#content)));
        } else {
            let mut rebuilt = Group::new(group.delimiter(), content);
            rebuilt.set_span(group.span());
            result.extend([TokenTree::Group(rebuilt)]);
        }
    }
    result
}

fn punctuation(token: Option<&TokenTree>) -> Option<(char, Spacing)> {
    match token {
        Some(TokenTree::Punct(punct)) => Some((punct.as_char(), punct.spacing())),
        _ => None,
    }
}

fn starts_path(after: &[TokenTree]) -> bool {
    punctuation(after.first()) == Some((':', Spacing::Joint))
}

/// A type that can start a path only in angle brackets, such as `Vec<u8>`.
fn is_qualified_type(content: &TokenStream) -> bool {
    syn::parse2::<Type>(content.clone()).is_ok()
        && syn::parse2::<syn::ExprPath>(content.clone()).is_err()
}

/// No operator stands on either side.
fn stands_alone(before: &[TokenTree], after: &[TokenTree]) -> bool {
    let mut earlier = before.iter().rev();
    let opens = match (punctuation(earlier.next()), punctuation(earlier.next())) {
        (Some(('=', _)), Some(('=' | '!' | '<' | '>', Spacing::Joint))) => false,
        (Some((',' | ';' | ':' | '=', _)), _) => true,
        _ => before.is_empty(),
    };
    opens && (after.is_empty() || matches!(punctuation(after.first()), Some((',' | ';', _))))
}

/// A neighbour could bind to a part of the fragment.
fn can_split(content: &TokenStream, after: &[TokenTree]) -> bool {
    if let Ok(syn::Lit::Int(_) | syn::Lit::Float(_)) = syn::parse2(content.clone()) {
        // A negative literal, before a method. In a range pattern it may have no parentheses.
        return content.to_string().starts_with('-')
            && punctuation(after.first()) == Some(('.', Spacing::Alone));
    }
    match syn::parse2::<Expr>(content.clone()) {
        Ok(expression) => !is_closed(&expression),
        Err(_) => match syn::parse2::<Type>(content.clone()) {
            Ok(Type::TraitObject(object)) => object.dyn_token.is_some(),
            Ok(ty) => matches!(ty, Type::ImplTrait(_)),
            Err(_) => false,
        },
    }
}

fn is_closed(expression: &Expr) -> bool {
    match expression {
        Expr::Group(group) => is_closed(&group.expr),
        // A block may be the body of an `if`, and a `let` may be a statement.
        Expr::Array(_)
        | Expr::Block(_)
        | Expr::Call(_)
        | Expr::Index(_)
        | Expr::Infer(_)
        | Expr::Let(_)
        | Expr::Lit(_)
        | Expr::Macro(_)
        | Expr::MethodCall(_)
        | Expr::Paren(_)
        | Expr::Path(_)
        | Expr::Repeat(_)
        | Expr::Tuple(_) => true,
        _ => false,
    }
}
