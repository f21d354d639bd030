//! The impl that holds an operator's body.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Type};

use super::signature::Signature;
use super::{Output, local};

use crate::model::{Body, Operator};
use crate::types::{self, generated};

/// The kinds of body that `convert-core` knows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BodyKind {
    Total,
    Narrows,
    Fallible,
    Selects,
    Extracts,
    ImplicitHops,
    ExplicitHops,
    ExplicitParts,
    FallibleParts,
}

impl BodyKind {
    pub fn name(self) -> Ident {
        Ident::new(&format!("{self:?}"), Span::call_site())
    }
}

impl Output<'_> {
    pub fn body_kind(&self, operator: &Operator) -> BodyKind {
        match &operator.body {
            Body::Via(_) if operator.implicit && !operator.is_generic() => BodyKind::ImplicitHops,
            body if !body.is_checked(operator) => BodyKind::Total,
            Body::Via(_) if !operator.is_generic() => BodyKind::ExplicitHops,
            Body::ViaStd(_) | Body::Fields(_) | Body::Field(..) if self.can_witness(operator) => {
                BodyKind::ExplicitParts
            }
            Body::Via(_) | Body::ViaStd(_) | Body::Fields(_) | Body::Field(..) => {
                BodyKind::FallibleParts
            }
            Body::Default(_) => BodyKind::Narrows,
            Body::Extract(_) => BodyKind::Extracts,
            Body::Discriminant(_) | Body::Names(_) => BodyKind::Selects,
            Body::Function(_) | Body::Payload(..) | Body::Text | Body::Mistaken => {
                BodyKind::Fallible
            }
        }
    }

    pub fn operator(&self, index: u8, operator: &Operator) -> TokenStream {
        let signature = &self.signature(index, operator);
        let mut tokens = match &operator.body {
            _ if self.mistaken => TokenStream::new(),
            Body::Function(function) => self.by_function(
                signature,
                self.own_function(&function.expression, signature, operator),
                &function.error,
            ),
            Body::Payload(parts, function) => self.payload(signature, operator, parts, function),
            Body::Via(stops) => self.chain(signature, operator, stops),
            Body::ViaStd(stops) => self.std_chain(signature, operator, stops),
            Body::Fields(mapping) => self.mapping(signature, operator, mapping),
            Body::Default(parts) => self.default_body(signature, operator, parts),
            Body::Extract(arms) => self.extract(signature, operator, arms),
            Body::Field(field, parts) => {
                self.single_field(signature, operator, field, parts.as_ref())
            }
            Body::Text => self.via_text(signature, operator),
            Body::Names(names) => self.by_names(signature, operator, names),
            Body::Discriminant(codes) => self.by_discriminant(signature, operator, codes),
            Body::Mistaken => TokenStream::new(),
        };
        if signature.lends && !self.mistaken {
            tokens.extend(self.gives(signature));
        }
        if operator.std {
            tokens.extend(self.std_trait(signature, operator));
            tokens
                .extend(operator.std_also.iter().map(|ty| self.further_from(index, ty, operator)));
        }
        tokens
    }

    /// A `Call` impl with this body.
    pub fn call(&self, signature: &Signature, body: TokenStream) -> TokenStream {
        self.function(signature, &signature.output, body)
    }

    pub fn function(
        &self,
        signature: &Signature,
        output: &impl ToTokens,
        body: TokenStream,
    ) -> TokenStream {
        let Signature { index, input, argument, extra, attributes, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        self.implement(
            extra,
            quote!(#private::Call<#index, #input, #output> for #own_type),
            quote!(#attributes fn call(#argument: #input) -> #output { #body }),
        )
    }

    /// A `TryCall` impl with this body, which gives a `Result` and may use `__Checks`.
    pub fn try_call(
        &self,
        signature: &Signature,
        error: impl ToTokens,
        body: TokenStream,
    ) -> TokenStream {
        let Signature { index, input, output, argument, extra, attributes, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let result = quote!(#private::Result<#output, #private::Failure<#error, #input>>);
        self.implement(
            extra,
            quote!(#private::TryCall<#index, #input, #output, #error> for #own_type),
            quote!(#attributes fn try_call<__Checks: #private::Checks>(#argument: #input) -> #result { #body }),
        )
    }

    fn gives(&self, signature: &Signature) -> TokenStream {
        let Signature { index, input, output, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let mut extra = signature.extra.clone();
        extra.bind(private, output, quote!(__Output));
        self.implement(
            &extra,
            quote!(#private::Gives<#index, #input> for #own_type),
            quote!(
                type Output = __Output;
            ),
        )
    }

    /// A body that calls the user's function. With an error, it is a `Call` that gives the
    /// `Result`, which `std` uses too, and a `TryCall` around that.
    pub fn by_function(
        &self,
        signature: &Signature,
        body: TokenStream,
        error: &Option<Type>,
    ) -> TokenStream {
        let Some(error) = error else { return self.call(signature, body) };
        let Signature { index, input, output, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let result = quote!(#private::Result<#output, #error>);
        let mut tokens = self.function(signature, &result, body);
        let reject = self.reject(&[error], &signature.generics);
        let call = quote!(<Self as #private::Call<#index, #input, #result>>::call(#argument));
        tokens.extend(self.try_call(signature, error, quote!(#call.map_err(#reject))));

        let mut extra = signature.extra.clone();
        extra.bind(private, error, quote!(__Error));
        let header = quote!(#private::Raises<#index, #input, #output> for #own_type);
        tokens.extend(self.implement(
            &extra,
            header,
            quote!(
                type Error = __Error;
            ),
        ));
        tokens
    }

    /// A function from an error to a `Failure`. The error's type is made of `parts`.
    pub fn reject(&self, parts: &[&Type], generics: &syn::Generics) -> TokenStream {
        let private = &self.private;
        // Only a `'static` error can be a `source()`.
        let may_borrow = |ty: &&Type| {
            [&self.model.generics, generics].iter().any(|it| types::mentions_generics(ty, it))
        };
        let ladder =
            if parts.iter().any(may_borrow) { quote!(AsDisplay) } else { quote!(AsSendableError) };
        let variable = local("error", Span::call_site());
        quote!(|#variable| #private::#ladder::of(&#variable).reject(#variable))
    }

    /// Calls the operator's own function. A closure cannot see its caller, so under `#[track_caller]`
    /// its body is written in place.
    pub fn own_function(
        &self,
        function: &Expr,
        signature: &Signature,
        operator: &Operator,
    ) -> TokenStream {
        let argument = &signature.argument;
        match function {
            _ if operator.preface.track_caller.is_none() => self.apply(function, argument),
            Expr::Group(syn::ExprGroup { expr, .. }) | Expr::Paren(syn::ExprParen { expr, .. }) => {
                self.own_function(expr, signature, operator)
            }
            Expr::Closure(syn::ExprClosure { inputs, output, body, .. }) if inputs.len() == 1 => {
                let (pattern, result) = (&inputs[0], local("result", function.span()));
                let ty = if let syn::ReturnType::Type(_, ty) = output {
                    Some(quote!(: #ty))
                } else {
                    None
                };
                quote!({ let #pattern = #argument; let #result #ty = #body; #result })
            }
            _ => self.apply(function, argument),
        }
    }

    /// Calls the user's function. A path is called directly, so that its argument may coerce.
    pub fn apply(&self, function: &Expr, argument: &impl ToTokens) -> TokenStream {
        let span = generated(function.span());
        let private = self.private.at(span);
        match function {
            Expr::Group(group) => self.apply(&group.expr, argument),
            Expr::Path(path) => quote_spanned!(span=> #path(#argument)),
            _ => quote_spanned!(span=> #private::apply(#argument, #function)),
        }
    }
}
