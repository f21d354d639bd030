//! The inherent methods, and the list of operators on the type's rustdoc page.

use std::fmt::Write;

use proc_macro2::TokenStream;
use quote::quote;

use super::{Extra, Output};
use crate::types;

impl Output<'_> {
    pub fn methods(&self) -> TokenStream {
        let (core, private, own_type) = (&self.model.core, &self.private, &self.model.own_type);
        let mut items = TokenStream::new();
        if self.model.methods {
            items.extend(quote! {
                /// Converts implicitly, by the most specific operator.
                #[inline]
                pub fn convert<__T>(self) -> __T where Self: #core::Implicit<__T> {
                    #core::Implicit::<__T>::__convert(self)
                }

                /// Converts explicitly. Numbers narrow as `as` does.
                #[inline]
                pub fn cast<__T>(self) -> __T where Self: #core::Explicit<__T> {
                    #core::Explicit::<__T>::__cast(self)
                }

                /// Converts explicitly, and checks each step.
                #[inline]
                pub fn try_cast<__T>(self) -> #private::Result<__T, <Self as #core::TryExplicit<__T>>::Error>
                where Self: #core::TryExplicit<__T> {
                    #core::TryExplicit::<__T>::__try_cast(self)
                }
            });
        }
        if self.model.operators.iter().any(|operator| operator.private) {
            items.extend(quote! {
                /// Lets this type's private operators convert `source`.
                #[inline]
                fn private_access<__S>(__convert_source: __S) -> #core::Access<__S, Self> {
                    #private::grant(__convert_source)
                }
            });
        }
        let documentation = self.documentation();
        let block = self.implement(&Extra::default(), quote!(#own_type), items);
        quote!(#[doc = #documentation] #block)
    }

    fn documentation(&self) -> String {
        let mut text = String::from("Conversions:\n");
        let base =
            self.model.base.iter().map(|base| format!("`base = {}`", types::text(base.ty())));
        let operators = self.model.operators.iter().map(|operator| {
            format!("`{}{}`", operator.text(), if operator.private { ", private" } else { "" })
        });
        for line in base.chain(operators) {
            let _ = write!(text, "\n- {line}");
        }
        text
    }
}
