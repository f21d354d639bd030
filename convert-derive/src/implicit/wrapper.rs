//! Splitting one function into its wrapper and its body.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{
    Attribute, FnArg, GenericParam, Generics, Ident, ImplItemFn, Meta, Pat, PatType, Path,
    ReceiverKind, ReturnType, Safety, Signature, Type, Visibility, parse_quote,
};

use crate::mistakes::Mistakes;
use crate::types::{self, Prober};

/// Where the body goes.
#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    /// Inside the wrapper.
    Free,
    /// Beside the wrapper, where `Self` and the impl's generics are in scope.
    Impl,
}

pub struct Wrapper<'a> {
    pub core: &'a Path,
    pub home: Home,
    /// The generics of the surrounding `impl`.
    pub outer: &'a Generics,
}

pub fn is_mark(attribute: &Attribute) -> bool {
    attribute.path().segments.last().is_some_and(|segment| segment.ident == "implicit")
}

fn attributes(input: &FnArg) -> &[Attribute] {
    match input {
        FnArg::Receiver(receiver) => &receiver.attrs,
        FnArg::Typed(parameter) => &parameter.attrs,
    }
}

pub fn has_marks(function: &ImplItemFn) -> bool {
    function.sig.inputs.iter().any(|input| attributes(input).iter().any(is_mark))
}

/// Removes the marks, and says which inputs had one.
pub fn take_marks(function: &mut ImplItemFn, mistakes: &mut Mistakes) -> Vec<bool> {
    let take = |input: &mut FnArg| {
        let mark = attributes(input).iter().find(|it| is_mark(it)).cloned();
        let (attributes, problem) = match input {
            FnArg::Receiver(it) => {
                (&mut it.attrs, Some("`self` cannot be implicit: mark the other parameters"))
            }
            FnArg::Typed(it) => {
                let is_opaque = types::mentions(&it.ty, &Ident::new("impl", Span::call_site()));
                (
                    &mut it.attrs,
                    is_opaque
                        .then_some("an implicit parameter needs one definite type to convert to"),
                )
            }
        };
        attributes.retain(|it| !is_mark(it));
        let Some(mark) = mark else { return false };
        let problem = problem
            .or((!matches!(mark.meta, Meta::Path(_))).then_some("write the mark as `#[implicit]`"));
        problem.map(|problem| mistakes.on(mark, problem)).is_none()
    };
    function.sig.inputs.iter_mut().map(take).collect()
}

/// The names in a method's signature that look like the type parameters of its `impl`.
pub fn likely_parameters(function: &ImplItemFn) -> Generics {
    struct Collect(Generics);

    impl VisitMut for Collect {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if let Some(name) = types::word(ty).filter(|name| name.to_string().len() == 1) {
                self.0.params.push(parse_quote!(#name: __Unknown));
            }
            visit_mut::visit_type_mut(self, ty);
        }

        fn visit_lifetime_mut(&mut self, lifetime: &mut syn::Lifetime) {
            self.0.params.push(parse_quote!(#lifetime));
        }
    }

    let mut collect = Collect(Generics::default());
    collect.visit_signature_mut(&mut function.sig.clone());
    collect.0
}

impl Wrapper<'_> {
    pub fn expand(&self, mut body: ImplItemFn, mistakes: &mut Mistakes) -> TokenStream {
        let marks = take_marks(&mut body, mistakes);
        if let Some(constness) = &body.sig.constness {
            mistakes.on(constness, "a `const fn` cannot convert its arguments: remove `const`");
            return quote!(#body);
        }
        let (mut signature, visibility) = (body.sig.clone(), body.vis.clone());
        let arguments = self.open_up(&mut signature, &marks);

        let is = |attribute: &Attribute, names: &[&str]| {
            names.iter().any(|it| attribute.path().is_ident(it))
        };
        let for_body_alone = ["inline", "cold", "expect"];
        let for_both = ["allow", "warn", "deny", "cfg", "track_caller"];
        let (inner, outer): (Vec<_>, Vec<_>) = body.attrs.drain(..).partition(|it| {
            is(it, &for_body_alone) || matches!(it.style, syn::AttrStyle::Inner(_))
        });
        body.attrs = outer.iter().filter(|it| is(it, &for_both)).cloned().chain(inner).collect();
        body.vis = Visibility::Inherited;
        body.sig.ident =
            format_ident!("__convert_body_of_{}", body.sig.ident, span = Span::call_site());

        let call = self.call(&body.sig, &arguments);
        match self.home {
            Home::Free => quote!(#(#outer)* #[inline] #visibility #signature { #body #call }),
            Home::Impl => {
                quote!(#(#outer)* #[inline] #visibility #signature { #call } #[doc(hidden)] #body)
            }
        }
    }

    /// Makes the marked parameters generic, and gives the arguments for the body.
    fn open_up(&self, signature: &mut Signature, marks: &[bool]) -> Vec<TokenStream> {
        let mut known = signature.generics.clone();
        known.params.extend(self.outer.params.iter().cloned());
        known
            .make_where_clause()
            .predicates
            .extend(self.outer.where_clause.iter().flat_map(|it| it.predicates.clone()));
        let (mut added, mut borrows) = (Vec::new(), false);
        let mut arguments = Vec::new();
        for (index, (input, marked)) in signature.inputs.iter_mut().zip(marks).enumerate() {
            let parameter = match input {
                FnArg::Typed(parameter) => parameter,
                FnArg::Receiver(receiver) => {
                    if !matches!(receiver.kind, ReceiverKind::Reference(..)) {
                        receiver.mutability = None;
                    }
                    let this = receiver.self_token;
                    arguments.push(quote!(#this));
                    continue;
                }
            };
            let name = match &*parameter.pat {
                Pat::Ident(pattern) => pattern.ident.clone(),
                _ => format_ident!("__convert_argument_{index}"),
            };
            parameter.pat = parse_quote!(#name);
            parameter.attrs.retain(|it| it.path().is_ident("cfg"));
            let conditions = parameter.attrs.clone();
            borrows |= *marked && types::has_elided(&parameter.ty);
            let argument = if *marked {
                self.accept(parameter, &name, &known, &mut added)
            } else {
                quote!(#name)
            };
            arguments.push(quote!(#(#conditions)* #argument));
        }
        signature.generics.params.extend(added);
        if borrows {
            let lifetime = types::lifetime(types::ELIDED);
            let from_receiver = signature.receiver().is_some();
            if let (ReturnType::Type(_, output), false) = (&mut signature.output, from_receiver) {
                **output = types::naming_elided(output, &lifetime).unwrap_or((**output).clone());
            }
            signature.generics.params.insert(0, parse_quote!(#lifetime));
        }
        arguments
    }

    /// Changes one parameter's type, and gives the expression that converts its argument.
    fn accept(
        &self,
        parameter: &mut PatType,
        name: &Ident,
        known: &Generics,
        added: &mut Vec<GenericParam>,
    ) -> TokenStream {
        let core = self.core;
        let ty = types::normalised(&parameter.ty, &parse_quote!(Self));
        let ty = types::naming_elided(&ty, &types::lifetime(types::ELIDED)).unwrap_or(ty);
        let own = Ident::new("Self", Span::call_site());
        let mut content = &ty;
        while let Some(inner) = types::inside(content, &["Option"]) {
            content = inner;
        }
        if types::is_primitive(content)
            || types::is_parameter(content, known)
            || types::word(content) == Some(&own)
        {
            parameter.ty = parse_quote!(impl #core::Implicit<#ty>);
            return quote!(#core::Implicit::<#ty>::__convert(#name));
        }
        let mut known = known.clone();
        known.params.push(GenericParam::Type(syn::TypeParam {
            bounds: parse_quote!(__Unknown),
            ..own.into()
        }));
        let declared = Prober { core, generics: &known }.is_declared(content);
        let way = format_ident!("__Way{}", added.len());
        added.push(parse_quote!(#way));
        parameter.ty = parse_quote!(impl #core::__private::Argument<#ty, #way, { #declared }>);
        quote!(#core::__private::Argument::pass(#name))
    }

    fn call(&self, body: &Signature, arguments: &[TokenStream]) -> TokenStream {
        let name = &body.ident;
        let generics = body.generics.params.iter().filter_map(|parameter| match parameter {
            GenericParam::Type(it) => Some(&it.ident),
            GenericParam::Const(it) => Some(&it.ident),
            GenericParam::Lifetime(_) => None,
        });
        let path = if self.home == Home::Impl { quote!(Self::#name) } else { quote!(#name) };
        let wait = body.asyncness.map(|_| quote!(.await));
        let call = quote!(#path::<#(#generics),*>(#(#arguments),*) #wait);
        match &body.safety {
            Safety::Unsafe(keyword) => quote!(#keyword { #call }),
            _ => call,
        }
    }
}
