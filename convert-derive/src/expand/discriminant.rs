//! The bodies between an enum and its discriminant.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Ident;

use super::signature::Signature;
use super::{Output, local};
use crate::attr::Direction;
use crate::model::{Codes, Operator, Other, Takes};

impl Output<'_> {
    pub fn by_discriminant(
        &self,
        signature: &Signature,
        operator: &Operator,
        codes: &Codes,
    ) -> TokenStream {
        let (private, argument, span) =
            (self.private.at(operator.span), &signature.argument, operator.span);
        let input =
            if operator.takes() == Takes::Value { quote!(#argument) } else { quote!(*#argument) };
        let (declaration, holder) = self.holder(codes);
        let (integer, check) =
            (&operator.operand.bare, self.check_range(operator, &holder, &codes.variants));
        let (as_integer, start) = (
            quote_spanned!(span=> <#integer as #private::IsAnInteger>),
            quote!(#declaration #check),
        );
        let number = |variant: &Ident| quote!(<#holder>::#variant as ::core::primitive::i128);
        if operator.direction == Direction::From {
            let test = |variant| {
                let number = number(variant);
                (quote!(#as_integer::is(&#input, #number)), variant)
            };
            return self.select(
                signature,
                operator,
                &start,
                codes.variants.iter().map(test).collect(),
                codes.other.as_ref(),
                &input,
            );
        }
        let (variants, numbers, kept) =
            (&codes.variants, codes.variants.iter().map(number), local("kept", span));
        let unknown = codes.other.iter().filter_map(|Other { variant, field }| {
            let field = field.as_ref()?;
            let (member, private) = (&field.member, self.private.at(field.span));
            Some(quote_spanned!(field.span=> Self::#variant { #member: #kept } => #private::KeepsTheUnknown::<#integer>::keep(#kept),))
        });
        self.call(signature, quote!(#start match #input { #(Self::#variants => #as_integer::of(#numbers),)* #(#unknown)* }))
    }

    /// The body that gives the first variant whose test passes, and else `other` with the `unknown` value.
    pub fn select(
        &self,
        signature: &Signature,
        operator: &Operator,
        start: &TokenStream,
        cases: Vec<(TokenStream, &Ident)>,
        other: Option<&Other>,
        unknown: &TokenStream,
    ) -> TokenStream {
        let (core, private) = (&self.model.core, &self.private);
        let (tests, variants): (Vec<_>, Vec<_>) = cases.into_iter().unzip();
        let Some(Other { variant, field }) = other else {
            let failure = quote!(#private::Failure::because(#core::CastReason::OutOfRange));
            let body = quote!(#start #(if #tests { return #private::Ok(Self::#variants {}); })* #private::Err(#failure));
            return self.try_call(signature, quote!(#private::Infallible), body);
        };
        let kept = field.as_ref().map(|field| {
            let (member, ty, private) = (&field.member, &field.ty, self.private.at(operator.span));
            quote_spanned!(operator.span=> #member: #private::KeepsTheUnknown::<#ty>::keep(#unknown))
        });
        self.call(
            signature,
            quote!(#start #(if #tests { return Self::#variants {}; })* Self::#variant { #kept }),
        )
    }

    /// The enum whose variants `as` can number, and its declaration if it is not the annotated one.
    fn holder(&self, codes: &Codes) -> (Option<TokenStream>, TokenStream) {
        let own = self
            .model
            .prober()
            .instance(&self.model.own_type)
            .unwrap_or_else(|| self.model.own_type.clone());
        let Some(variants) = &codes.mirror else { return (None, quote!(#own)) };
        let variants = variants.iter().map(|(name, discriminant)| {
            let discriminant =
                discriminant.iter().map(|it| with_self_as(it.to_token_stream(), &self.model.ident));
            quote!(#name #(= #discriminant)*)
        });
        let repr = self.model.repr.iter();
        (
            Some(quote!(#(#[repr(#repr)])* enum __Discriminants { #(#variants),* })),
            quote!(__Discriminants),
        )
    }

    /// A statement that refuses an integer type which does not hold every discriminant.
    fn check_range(
        &self,
        operator: &Operator,
        holder: &TokenStream,
        variants: &[Ident],
    ) -> TokenStream {
        let (private, integer) = (self.private.at(operator.span), &operator.operand.bare);
        let (probed, is_wide) = (
            self.model.prober().instance(integer),
            self.model.repr.as_ref().is_some_and(|it| it == "u128"),
        );
        quote_spanned! {operator.span=>
            <#private::Flag<{
                use #private::OtherwiseUnbounded as _;
                let __convert_all = [#(<#holder>::#variants as ::core::primitive::i128),*];
                #private::holds(#private::RangeOf::<#probed>::RANGE, #is_wide, &__convert_all)
            }> as #private::HoldsEveryDiscriminant<#integer, Self>>::check();
        }
    }
}

fn with_self_as(tokens: TokenStream, name: &Ident) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(it) if it == "Self" => name.clone().into(),
        TokenTree::Group(it) => Group::new(it.delimiter(), with_self_as(it.stream(), name)).into(),
        token => token,
    };
    tokens.into_iter().map::<TokenTree, _>(replace).collect()
}
