//! The bodies between a type and text: `via_text`, and `names`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;

use super::Output;
use super::signature::Signature;
use crate::attr::Direction;
use crate::model::{Names, Operator, Other};

impl Output<'_> {
    /// The `Result` of reading the variable `text` as a `ty`.
    pub fn read_text(&self, text: &TokenStream, ty: &TokenStream, span: Span) -> TokenStream {
        let private = self.private.at(span);
        quote_spanned!(span=> <#ty as #private::IsReadFromText<_>>::read(#private::IsText::text(&#text)))
    }

    /// `value`, written as the text type `ty`.
    pub fn write_text(&self, value: &TokenStream, ty: &TokenStream, span: Span) -> TokenStream {
        let private = self.private.at(span);
        quote_spanned!(span=> <#ty as #private::IsMadeFromText<_>>::of(#private::IsWrittenAsText::write(&#value)))
    }

    pub fn via_text(&self, signature: &Signature, operator: &Operator) -> TokenStream {
        let (argument, span) = (super::located(&signature.argument, operator.span), operator.span);
        match operator.direction {
            Direction::From => {
                let body = self.read_text(&quote!(#argument), &quote_spanned!(span=> Self), span);
                self.by_function(signature, body, &Some(self.text_error()))
            }
            Direction::To => self.call(
                signature,
                self.write_text(&quote!(#argument), &quote_spanned!(span=> _), span),
            ),
        }
    }

    /// The error of the type's `FromStr` impl. Where it has none, only the body says so.
    fn text_error(&self) -> Type {
        let (private, own_type) = (&self.private, &self.model.own_type);
        if !self.model.generics.params.is_empty() {
            return syn::parse_quote!(<#own_type as ::core::str::FromStr>::Err);
        }
        let parses = self.model.prober().ask(quote!(#own_type), quote!(PARSES));
        syn::parse_quote!(<#own_type as #private::TextError<#parses>>::Error)
    }

    pub fn by_names(
        &self,
        signature: &Signature,
        operator: &Operator,
        names: &Names,
    ) -> TokenStream {
        match operator.direction {
            Direction::From => self.read_name(signature, operator, names),
            Direction::To => self.write_name(signature, operator, names),
        }
    }

    fn read_name(
        &self,
        signature: &Signature,
        operator: &Operator,
        Names { variants, other }: &Names,
    ) -> TokenStream {
        let (private, argument) =
            (self.private.at(operator.span), super::located(&signature.argument, operator.span));
        let text = quote_spanned!(operator.span=> #private::IsText::text(&#argument));
        let cases = variants
            .iter()
            .map(|(variant, names)| (quote!(::core::matches!(#text, #(#names)|*)), variant));
        // What is borrowed is kept as a `&str`, whatever text it is.
        let is_kept_whole = operator.by == crate::attr::By::Value
            && !matches!(&operator.operand.written, Type::Reference(it) if !crate::types::is_str(&it.elem));
        let unknown = if is_kept_whole { quote!(#argument) } else { text.clone() };
        self.select(
            signature,
            operator,
            &TokenStream::new(),
            cases.collect(),
            other.as_ref(),
            &unknown,
        )
    }

    fn write_name(
        &self,
        signature: &Signature,
        operator: &Operator,
        Names { variants, other }: &Names,
    ) -> TokenStream {
        let (private, span) = (self.private.at(operator.span), operator.span);
        let (borrowed, argument) =
            (matches!(signature.input, Type::Reference(_)), &signature.argument);
        let of = |text: TokenStream| quote_spanned!(span=> #private::IsMadeFromText::of(#text));
        let arms = variants.iter().map(|(variant, names)| {
            let first = names.first();
            let text = of(quote!(#first));
            quote!(Self::#variant { .. } => #text,)
        });
        let unknown = other.iter().filter_map(|Other { variant, field }| {
            let (member, kept) = (&field.as_ref()?.member, super::local("kept", span));
            Some(if borrowed {
                let text = of(quote_spanned!(span=> #private::IsText::text(#kept)));
                quote!(Self::#variant { #member: ref #kept } => #text,)
            } else {
                let text = of(quote!(#kept));
                quote!(Self::#variant { #member: #kept } => #text,)
            })
        });
        let place = if borrowed { quote!(*#argument) } else { quote!(#argument) };
        self.call(signature, quote!(match #place { #(#arms)* #(#unknown)* }))
    }
}
