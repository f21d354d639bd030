//! The wrapper's signature: the function's own, with its marked parameters made generic.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{
    Attribute, FnArg, GenericParam, Generics, Ident, Pat, Path, ReceiverKind, ReturnType,
    Signature, Type, parse_quote,
};

use super::lifetimes::Lifetimes;
use crate::types;

/// One input of the wrapper.
pub struct Argument {
    /// Its `cfg` attributes.
    pub conditions: Vec<Attribute>,
    /// What the body is given for it.
    pub value: TokenStream,
}

/// Rewrites the signature. `outer` are the generics of the surrounding `impl`.
pub fn open_up(
    signature: &mut Signature,
    marks: &[bool],
    outer: &Generics,
    core: &Path,
) -> Vec<Argument> {
    let mut known = signature.generics.clone();
    known.params.extend(outer.params.iter().cloned());
    let written: Vec<Option<Type>> = (signature.inputs.iter_mut().zip(marks))
        .map(|(input, marked)| match input {
            FnArg::Typed(parameter) if *marked => {
                *parameter.ty = types::normalised(&parameter.ty, &parse_quote!(Self));
                Some((*parameter.ty).clone())
            }
            _ => None,
        })
        .collect();
    let mut lifetimes =
        Lifetimes::new(core, known.type_params().map(|it| it.ident.clone()).collect());
    lifetimes.name(signature, marks);

    let has_turbofish =
        signature.generics.params.iter().any(|it| !matches!(it, GenericParam::Lifetime(_)));
    let mut opener = Opener {
        core,
        known,
        has_turbofish,
        names_sources: lists_captures(signature),
        added: Vec::new(),
    };
    let inputs = signature.inputs.iter_mut().zip(written).enumerate();
    let arguments =
        inputs.map(|(index, (input, written))| opener.argument(index, input, written)).collect();

    let position = signature.generics.lifetimes().count();
    for lifetime in lifetimes.added.iter().rev() {
        signature.generics.params.insert(position, parse_quote!(#lifetime));
    }
    signature.generics.make_where_clause().predicates.extend(lifetimes.outlives);
    Capture(&opener.added).visit_return_type_mut(&mut signature.output);
    signature.generics.params.extend(opener.added);
    // The arguments convert at the call, so the wrapper itself is not `async`.
    if signature.asyncness.take().is_some() {
        let output = match &signature.output {
            ReturnType::Type(_, ty) if matches!(**ty, Type::Never(_)) => {
                quote!(#core::__private::Never)
            }
            ReturnType::Type(_, ty) => quote!(#ty),
            ReturnType::Default => quote!(()),
        };
        signature.output = parse_quote!(-> impl ::core::future::Future<Output = #output>);
    }
    arguments
}

fn lists_captures(signature: &Signature) -> bool {
    types::mentions(&signature.output, &Ident::new("use", Span::call_site()))
}

/// Adds type parameters to each `use<..>`, which must list all that are in scope.
struct Capture<'a>(&'a [GenericParam]);

impl VisitMut for Capture<'_> {
    fn visit_precise_capture_mut(&mut self, capture: &mut syn::PreciseCapture) {
        for parameter in self.0 {
            if let GenericParam::Type(parameter) = parameter {
                capture.params.push(syn::CapturedParam::Ident(parameter.ident.clone()));
            }
        }
        visit_mut::visit_precise_capture_mut(self, capture);
    }
}

struct Opener<'a> {
    core: &'a Path,
    known: Generics,
    /// Callers may list the function's parameters, so none is added that can be done without.
    has_turbofish: bool,
    /// The types of the arguments need names, which `impl Trait` does not give.
    names_sources: bool,
    added: Vec<GenericParam>,
}

impl Opener<'_> {
    /// `written` is the type of a marked parameter.
    fn argument(&mut self, index: usize, input: &mut FnArg, written: Option<Type>) -> Argument {
        let parameter = match input {
            FnArg::Typed(parameter) => parameter,
            FnArg::Receiver(receiver) => {
                if !matches!(receiver.kind, ReceiverKind::Reference(..)) {
                    receiver.mutability = None;
                }
                let name = Ident::new("self", receiver.self_token.span);
                return Argument { conditions: Vec::new(), value: quote!(#name) };
            }
        };
        // A pattern with a capital is a unit struct.
        let name = match &*parameter.pat {
            Pat::Ident(it) if !it.ident.to_string().starts_with(char::is_uppercase) => {
                it.ident.clone()
            }
            _ => format_ident!("__convert_argument_{index}"),
        };
        parameter.pat = parse_quote!(#name);
        let conditions: Vec<_> =
            parameter.attrs.iter().filter(|it| it.path().is_ident("cfg")).cloned().collect();
        let Some(written) = written else { return Argument { conditions, value: quote!(#name) } };

        let (core, ty) = (self.core, &parameter.ty);
        let (bound, function) = if self.needs_a_way(&written) {
            let way = format_ident!("__Way{index}");
            self.added.push(parse_quote!(#(#conditions)* #way));
            let keeps_items = self
                .holds_a_parameter(&written)
                .then(|| quote!(#core::rules::Rust, #core::__private::with_the_same_items));
            let bound = quote!(#core::__private::IsAnArgumentFor<#ty, #way, #keeps_items>);
            let function = quote!(<_ as #bound>::__pass);
            (bound, function)
        } else {
            (quote!(#core::__private::Implicit<#ty>), quote!(#core::__private::convert::<_, #ty>))
        };
        *parameter.ty = if self.names_sources {
            let source = format_ident!("__Source{index}");
            self.added.push(parse_quote!(#(#conditions)* #source: #bound));
            parse_quote!(#source)
        } else {
            parse_quote!(impl #bound)
        };
        Argument { conditions, value: quote!(#function(#name)) }
    }

    /// Whether it is a container of a type parameter, which a call may have to infer from the items.
    fn holds_a_parameter(&self, ty: &Type) -> bool {
        let is_container = |ty| {
            types::is_of_std(ty) || types::last_segment(ty).is_none_or(|it| it.ident == "IndexMap")
        };
        match types::inside(ty, &["Option"]) {
            Some(content) => self.holds_a_parameter(content),
            None => is_container(ty) && types::mentions_type_parameter(ty, &self.known),
        }
    }

    /// Whether the way to this type is inferred, which a foreign type and a map need.
    fn needs_a_way(&self, ty: &Type) -> bool {
        match types::inside(ty, &["Option"]) {
            Some(content) => self.needs_a_way(content),
            None if types::is_primitive(ty) => false,
            None => {
                let is_open = types::is_parameter(ty, &self.known)
                    || types::word(ty).is_some_and(|it| it == "Self");
                !(is_open && self.has_turbofish)
            }
        }
    }
}
