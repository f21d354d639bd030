//! The inherent methods, and the list of operators on the type's rustdoc page.

use std::fmt::Write;

use proc_macro2::TokenStream;
use quote::quote;

use super::{Extra, Output, parse};
use crate::types;

/// `CORE` stands for the path of `convert_core`.
const METHODS: &str = "
    /// Converts implicitly, by the most specific operator.
    #[inline]
    pub fn convert<__T>(self) -> __T where Self: CORE::__private::HasAConversionTo<__T> {
        CORE::__private::convert::<Self, __T>(self)
    }

    /// Converts explicitly. Numbers narrow as `as` does.
    #[inline]
    pub fn cast<__T>(self) -> __T where Self: CORE::__private::HasACastTo<__T> {
        CORE::__private::cast::<Self, __T>(self)
    }

    /// Converts explicitly, and checks each step.
    #[inline]
    pub fn try_cast<__T>(self) -> ::core::result::Result<__T, <Self as CORE::__private::HasATryCastTo<__T>>::__MethodError>
    where Self: CORE::__private::HasATryCastTo<__T> {
        CORE::__private::try_cast::<Self, __T>(self)
    }
";

impl Output<'_> {
    pub fn methods(&self) -> TokenStream {
        let (core, private, own_type) = (&self.model.core, &self.private, &self.model.own_type);
        // A path of the user's may hold `$crate`, which has no spelling in text.
        let is_default = core.leading_colon.is_some()
            && core.segments.iter().map(|it| &it.ident).eq(["convert_core"]);
        let mut items = TokenStream::new();
        if self.model.methods {
            items = parse(
                &METHODS
                    .replace("CORE", if is_default { "::convert_core" } else { "__convert_core" }),
            );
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
        let block = quote!(#[doc = #documentation] #block);
        if is_default {
            block
        } else {
            quote!(const _: () = { use #core as __convert_core; #block };)
        }
    }

    fn documentation(&self) -> String {
        let mut text = String::from("Conversions:\n");
        let base =
            self.model.base.iter().map(|base| format!("`base = {}`", types::text(base.ty())));
        let operators = self.model.operators.iter().map(|operator| {
            let marks = [(operator.private, ", private"), (operator.chain, ", chain")];
            let marks = String::from_iter(marks.iter().filter(|it| it.0).map(|it| it.1));
            format!("`{}{marks}`", operator.text())
        });
        for line in base.chain(operators) {
            let _ = write!(text, "\n- {line}");
        }
        text
    }
}
