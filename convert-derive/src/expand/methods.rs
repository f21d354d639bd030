//! The inherent methods.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Extra, Output, parse};
use crate::types;

/// `CORE` stands for the path of `convert_core`, and `TARGET` for a name that the type does not use.
const METHODS: &str = "
    /// Converts implicitly, by the most specific operator.
    #[inline]
    pub fn convert<TARGET>(self) -> TARGET where Self: CORE::__private::Implicit<TARGET> {
        CORE::__private::convert::<Self, TARGET>(self)
    }

    /// Converts explicitly. Numbers narrow as `as` does.
    #[inline]
    pub fn cast<TARGET>(self) -> TARGET where Self: CORE::__private::Explicit<TARGET> {
        CORE::__private::cast::<Self, TARGET>(self)
    }

    /// Converts explicitly, and checks each step.
    #[inline]
    pub fn try_cast<TARGET>(self) -> ::core::result::Result<TARGET, CORE::__private::TryCastError<Self, TARGET>>
    where Self: CORE::__private::TryExplicit<TARGET> {
        CORE::__private::try_cast::<Self, TARGET>(self)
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
            let is_free = |name: &&str| {
                !types::mentions(own_type, &syn::Ident::new(name, proc_macro2::Span::call_site()))
            };
            let target = ["T", "Target"].into_iter().find(is_free).unwrap_or("__T");
            items = parse(
                &METHODS
                    .replace("TARGET", target)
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
        let block = self.impl_block(self.listed(), &Extra::default(), quote!(#own_type), items);
        if is_default {
            block
        } else {
            quote!(const _: () = { use #core as __convert_core; #block };)
        }
    }
}
