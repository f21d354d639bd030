//! The bodies between a fieldless enum and its discriminant.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Ident;

use super::Output;
use super::signature::Signature;
use crate::model::{Operator, Takes};

impl Output<'_> {
    pub fn discriminant(
        &self,
        signature: &Signature,
        operator: &Operator,
        variants: &[Ident],
    ) -> TokenStream {
        let (check, input) = (self.check_range(operator, variants), input(signature, operator));
        let (integer, numbers) = (self.integer(operator), variants.iter().map(number));
        self.call(
            signature,
            quote!(#check match #input { #(Self::#variants => #integer::of(#numbers),)* }),
        )
    }

    pub fn select_variant(
        &self,
        signature: &Signature,
        operator: &Operator,
        variants: &[Ident],
    ) -> TokenStream {
        let (core, private) = (&self.model.core, &self.private);
        let (check, input) = (self.check_range(operator, variants), input(signature, operator));
        let tests = variants.iter().map(|variant| {
            let (integer, number) = (self.integer(operator), number(variant));
            quote!(#integer::is(&#input, #number))
        });
        let body = quote! {
            #check
            #(if #tests { return #private::Ok(Self::#variants); })*
            #private::Err(#private::Failure::because(#core::CastReason::OutOfRange))
        };
        self.try_call(signature, quote!(#private::Infallible), body)
    }

    fn integer(&self, operator: &Operator) -> TokenStream {
        let (private, integer) = (self.private.at(operator.span), &operator.operand.bare);
        quote_spanned!(operator.span=> <#integer as #private::IsAnInteger>)
    }

    /// A statement that refuses an integer type which does not hold every discriminant.
    fn check_range(&self, operator: &Operator, variants: &[Ident]) -> TokenStream {
        let (private, integer) = (self.private.at(operator.span), &operator.operand.bare);
        let (prober, is_wide) = (self.model.prober(), self.model.has_wide_discriminants);
        let [own, probed] = [&self.model.own_type, integer].map(|ty| prober.instance(ty));
        quote_spanned! {operator.span=>
            <#private::Flag<{
                use #private::OtherwiseUnbounded as _;
                let __convert_all = [#(<#own>::#variants as ::core::primitive::i128),*];
                #private::holds(#private::RangeOf::<#probed>::RANGE, #is_wide, &__convert_all)
            }> as #private::HoldsEveryDiscriminant<#integer, Self>>::check();
        }
    }
}

fn input(Signature { argument, .. }: &Signature, operator: &Operator) -> TokenStream {
    if operator.takes() == Takes::Value { quote!(#argument) } else { quote!(*#argument) }
}

fn number(variant: &Ident) -> TokenStream {
    quote!(Self::#variant as ::core::primitive::i128)
}
