//! The link from a type to its base.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Ident, Type};

use super::{Output, local};
use crate::model::{Base, Field};
use crate::types;

impl Output<'_> {
    pub fn base(&self, base: &Base) -> TokenStream {
        let (own_type, ty, span) = (&self.model.own_type, base.ty(), base.span());
        let private = self.private.at(span);
        let (link, upcast, borrowing) = match base {
            Base::Field { field, packed: true } => {
                (quote!(PackedLink), self.take_field(field), None)
            }
            Base::Field { field, packed: false } => {
                (quote!(FieldLink), self.take_field(field), Some(self.borrow_field(field)))
            }
            Base::Variant { of, variant } => {
                let path = variant_path(of, variant);
                (
                    quote!(VariantLink),
                    quote_spanned!(span=> #path(self)),
                    Some(self.match_variant(of, variant)),
                )
            }
        };

        let mut extra = self.in_graph(TokenStream::new());
        extra.bind(&private, ty, quote!(__Base));
        let mut tokens = self.implement(
            &extra,
            quote!(#private::Derived for #own_type),
            quote! {
                type Base = __Base;
                type Link = #private::#link;

                #[inline]
                fn upcast(self) -> __Base {
                    <#ty as #private::Is>::same(#upcast)
                }
            },
        );
        // Here the base has its own name, so the bodies need no `Is`.
        let plain = self.in_graph(TokenStream::new());
        if let Some((name, items)) = borrowing {
            tokens.extend(self.implement(&plain, quote!(#private::#name for #own_type), items));
        }
        // The depth of a generic base is not known here.
        if !types::mentions_type_parameter(ty, &self.model.generics) {
            let checks = quote_spanned! {span=>
                fn check_base() {
                    <#ty as #private::CanBeABase>::check();
                    <Self as #private::HasFewBases>::check();
                }
            };
            tokens.extend(self.implement(
                &plain,
                quote!(#private::ChecksItsBase for #own_type),
                checks,
            ));
        }
        tokens
    }

    fn take_field(&self, field: &Field) -> TokenStream {
        let (check, member) = (self.check_move(field), &field.member);
        quote!({ #check self.#member })
    }

    fn borrow_field(&self, Field { member, ty, .. }: &Field) -> (TokenStream, TokenStream) {
        let items = quote! {
            #[inline]
            fn base(&self) -> &#ty { &self.#member }
            #[inline]
            fn base_mut(&mut self) -> &mut #ty { &mut self.#member }
        };
        (quote!(ContainsBase), items)
    }

    fn match_variant(&self, of: &Type, variant: &Ident) -> (TokenStream, TokenStream) {
        let (private, path) = (&self.private, variant_path(of, variant));
        let [base, this] = ["base", "this"].map(|name| local(name, variant.span()));
        let optional =
            quote!(match #base { #path(#this) => #private::Some(#this), _ => #private::None });
        let items = quote! {
            #[inline]
            fn downcast(#base: #of) -> #private::Result<Self, #of> {
                match #base { #path(#this) => #private::Ok(#this), #base => #private::Err(#base) }
            }
            #[inline]
            fn downcast_ref(#base: &#of) -> #private::Option<&Self> { #optional }
            #[inline]
            fn downcast_mut(#base: &mut #of) -> #private::Option<&mut Self> { #optional }
        };
        (quote!(VariantOfBase), items)
    }
}

fn variant_path(of: &Type, variant: &Ident) -> TokenStream {
    let mut path = match of {
        Type::Path(ty) => ty.path.clone(),
        _ => return quote!(<#of>::#variant),
    };
    path.segments.iter_mut().for_each(|segment| segment.arguments = syn::PathArguments::None);
    quote!(#path::#variant)
}
