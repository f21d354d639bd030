//! Splitting one function into its wrapper and its body.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::{FnArg, GenericParam, Generics, ImplItemFn, Path, Safety, Signature, Visibility};

use super::attributes::{Part, for_part};
use super::marks::{split_on_condition, take_marks};
use super::signature::{Argument, open_up};
use crate::mistakes::Mistakes;
use crate::types;

/// Where the body goes.
#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    /// In a function inside the wrapper.
    Inside,
    /// Beside the wrapper, where `Self` and the impl's generics are in scope.
    Beside,
    /// In the wrapper itself, where neither of the others is sure to compile.
    InPlace,
}

pub struct Wrapper<'a> {
    pub core: &'a Path,
    pub home: Home,
    /// The generics of the surrounding `impl`.
    pub outer: &'a Generics,
}

impl Wrapper<'_> {
    pub fn expand(&self, mut body: ImplItemFn, mistakes: &mut Mistakes) -> TokenStream {
        if let Some(cases) = split_on_condition(&body) {
            return cases.into_iter().map(|case| self.expand(case, mistakes)).collect();
        }
        let marks = take_marks(&mut body, mistakes);
        if let Some(constness) = body.sig.constness.as_ref().filter(|_| marks.contains(&true)) {
            mistakes.on(constness, "a `const fn` cannot convert its arguments: remove `const`");
            return quote!(#body);
        } else if !marks.contains(&true) {
            return quote!(#body);
        }
        let mut signature = body.sig.clone();
        let arguments = open_up(&mut signature, &marks, self.outer, self.core);
        if self.home == Home::InPlace {
            return in_place(body, signature, &arguments);
        }

        let (encloses, name) = (self.home == Home::Inside, &signature.ident);
        let attributes = for_part(&body.attrs, Part::Wrapper { encloses }, name);
        body.attrs = for_part(&body.attrs, Part::Body { is_enclosed: encloses }, name);
        let visibility = std::mem::replace(&mut body.vis, Visibility::Inherited);
        // An enclosed body keeps its name, unless it calls the wrapper by that.
        body.sig.ident = if encloses && !types::mentions(&body.block, name) {
            types::quiet(name)
        } else {
            format_ident!("__convert_body_of_{}", name, span = Span::call_site())
        };
        let call = self.call(&body.sig, &arguments);
        if encloses {
            quote!(#(#attributes)* #[inline] #visibility #signature { #body #call })
        } else {
            quote!(#(#attributes)* #[inline] #visibility #signature { #call } #[doc(hidden)] #body)
        }
    }

    fn call(&self, body: &Signature, arguments: &[Argument]) -> TokenStream {
        let name = &body.ident;
        let generics = body.generics.params.iter().filter_map(|parameter| match parameter {
            GenericParam::Type(it) => Some(&it.ident),
            GenericParam::Const(it) => Some(&it.ident),
            GenericParam::Lifetime(_) => None,
        });
        let path = if self.home == Home::Beside { quote!(Self::#name) } else { quote!(#name) };
        let arguments = arguments
            .iter()
            .map(|Argument { conditions, value, .. }| quote!(#(#conditions)* #value));
        let call = quote!(#path::<#(#generics),*>(#(#arguments),*));
        match &body.safety {
            Safety::Unsafe(_) => quote!(unsafe { #call }),
            _ => call,
        }
    }
}

/// The function itself, with its arguments converted and bound at its start.
fn in_place(mut function: ImplItemFn, signature: Signature, arguments: &[Argument]) -> TokenStream {
    let (mut conversions, mut bindings) = (TokenStream::new(), TokenStream::new());
    for (index, (input, Argument { conditions, value, .. })) in
        function.sig.inputs.iter().zip(arguments).enumerate()
    {
        if let FnArg::Typed(syn::PatType { attrs, pat, .. }) = input {
            let whole = format_ident!("__convert_value_{index}");
            conversions.extend(quote!(#(#conditions)* let #whole = #value;));
            bindings
                .extend(quote!(#(#conditions)* let #whole = #whole; #(#attrs)* let #pat = #whole;));
        }
    }
    let statements = &function.block.stmts;
    let body = match function.sig.asyncness {
        Some(_) => quote!(async move { #bindings #(#statements)* }),
        None => quote!(#bindings #(#statements)*),
    };
    function.block.stmts =
        vec![syn::Stmt::Expr(syn::Expr::Verbatim(quote!(#conversions #body)), None)];
    function.sig = signature;
    quote!(#function)
}
