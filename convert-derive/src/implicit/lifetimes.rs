//! Naming the lifetimes that a marked parameter elides, since a bound may elide none.
//!
//! Each gets a name of its own, so none is tied to another. A path such as `Cow<str>` may also hide
//! one, which `Elided` in `convert-core` names unseen.

use proc_macro2::Span;
use syn::visit_mut::{self, VisitMut};
use syn::{FnArg, Ident, Lifetime, Path, ReturnType, Signature, Type, WherePredicate, parse_quote};

use crate::types;

/// Types that are known to hide no lifetime.
const WITHOUT_LIFETIMES: &[&str] =
    &["Self", "String", "str", "Option", "Result", "Vec", "Box", "PathBuf", "Path"];

pub struct Lifetimes<'a> {
    core: &'a Path,
    /// The type parameters in scope.
    parameters: Vec<Ident>,
    pub added: Vec<Lifetime>,
    /// What the types' references implied, and imply no more from inside a bound.
    pub outlives: Vec<WherePredicate>,
}

fn visible(ty: &Type) -> Vec<Lifetime> {
    let mut found = Vec::new();
    types::with_lifetimes(ty, |lifetime| found.push(lifetime.clone()));
    found
}

/// Calls `visit` for the type and each type inside it, apart from those of function types.
fn for_each_part(ty: &Type, visit: impl FnMut(&Type)) {
    struct Parts<F>(F);

    impl<F: FnMut(&Type)> VisitMut for Parts<F> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            (self.0)(ty);
            visit_mut::visit_type_mut(self, ty);
        }

        fn visit_type_fn_ptr_mut(&mut self, _: &mut syn::TypeFnPtr) {}
        fn visit_parenthesized_generic_arguments_mut(
            &mut self,
            _: &mut syn::ParenthesizedGenericArguments,
        ) {
        }
    }

    Parts(visit).visit_type_mut(&mut ty.clone());
}

impl<'a> Lifetimes<'a> {
    pub fn new(core: &'a Path, parameters: Vec<Ident>) -> Self {
        Self { core, parameters, added: Vec::new(), outlives: Vec::new() }
    }

    /// Rewrites the types of the marked inputs, and the output if it borrows from one of them.
    pub fn name(&mut self, signature: &mut Signature, marks: &[bool]) {
        let lends_self =
            signature.receiver().is_some_and(|it| quote::quote!(#it).to_string().contains('&'));
        let mut inputs: Vec<(&mut Type, bool)> = (signature.inputs.iter_mut().zip(marks))
            .filter_map(|(input, marked)| match input {
                FnArg::Typed(parameter) => Some((&mut *parameter.ty, *marked)),
                FnArg::Receiver(_) => None,
            })
            .collect();
        for (ty, _) in inputs.iter_mut().filter(|(_, marked)| *marked) {
            **ty = types::with_lifetimes(ty, |lifetime| {
                if lifetime.ident == "_" {
                    *lifetime = self.fresh();
                }
            });
        }
        let output = match &mut signature.output {
            ReturnType::Type(_, output) if !lends_self => Some(&mut **output),
            _ => None,
        };
        let shared = output.and_then(|output| self.name_output(output, &inputs));
        for (ty, marked) in inputs {
            let hidden = self
                .may_hide(ty)
                .then(|| shared.clone().or_else(|| marked.then(|| self.fresh())))
                .flatten();
            if marked {
                self.restate_outlives(ty, hidden.as_ref());
            }
            if let Some(hidden) = hidden {
                *ty = self.revealing(ty, &hidden);
            }
        }
    }

    /// Gives the one lifetime of all inputs, if it is hidden and the output may take it.
    fn name_output(&mut self, output: &mut Type, inputs: &[(&mut Type, bool)]) -> Option<Lifetime> {
        let (elides, hides) = (types::has_elided(output), self.may_hide(output));
        let mut shown = inputs
            .iter()
            .flat_map(|(ty, marked)| visible(ty).into_iter().map(move |it| (it, *marked)));
        let hiders = |marked| {
            inputs.iter().filter(move |it| it.1 == marked).filter(|it| self.may_hide(it.0))
        };
        let is_returned = |ty: &Type| {
            types::last_segment(ty).is_some_and(|it| types::mentions(output, &it.ident))
        };
        let is_hidden_in_a_mark =
            hiders(true).any(|it| elides || hiders(false).count() == 0 || is_returned(it.0));
        let (lifetime, is_hidden) = match shown.next() {
            _ if !elides && !hides => return None,
            Some((lifetime, true)) => (lifetime, false),
            None if is_hidden_in_a_mark => (self.fresh(), true),
            _ => return None,
        };
        *output = types::naming_elided(output, &lifetime).unwrap_or_else(|| output.clone());
        if hides {
            *output = self.revealing(output, &lifetime);
        }
        is_hidden.then_some(lifetime)
    }

    fn fresh(&mut self) -> Lifetime {
        let lifetime = types::lifetime(&format!("{}{}", types::ELIDED, self.added.len()));
        self.added.push(lifetime.clone());
        lifetime
    }

    fn may_hide(&self, ty: &Type) -> bool {
        let mut found = false;
        for_each_part(ty, |part| {
            let is_open = |name: &Ident| {
                !self.parameters.contains(name) && !WITHOUT_LIFETIMES.iter().any(|it| name == it)
            };
            let shows_one =
                matches!(types::arguments(part).first(), Some(syn::GenericArgument::Lifetime(_)));
            found |= !types::is_primitive(part)
                && !shows_one
                && types::last_segment(part).is_some_and(|it| is_open(&it.ident));
        });
        found
    }

    /// The type, with `lifetime` for each that it hides.
    fn revealing(&self, ty: &Type, lifetime: &Lifetime) -> Type {
        struct Reveal<'a>(&'a Lifetimes<'a>, &'a Lifetime);

        impl VisitMut for Reveal<'_> {
            fn visit_type_mut(&mut self, ty: &mut Type) {
                let Self(lifetimes, lifetime) = self;
                let core = lifetimes.core;
                // A function pointer cannot return an `impl Trait`, so the parts of one are named.
                if types::mentions(ty, &Ident::new("impl", Span::call_site())) {
                    visit_mut::visit_type_mut(self, ty);
                } else if lifetimes.may_hide(ty) {
                    *ty = parse_quote!(#core::__private::Elided<#lifetime, fn(&()) -> #ty>);
                }
            }

            fn visit_parenthesized_generic_arguments_mut(
                &mut self,
                _: &mut syn::ParenthesizedGenericArguments,
            ) {
            }
        }

        let mut ty = ty.clone();
        Reveal(self, lifetime).visit_type_mut(&mut ty);
        ty
    }

    fn restate_outlives(&mut self, ty: &Type, hidden: Option<&Lifetime>) {
        let mut needed: Vec<(Type, Lifetime)> = Vec::new();
        for_each_part(ty, |part| {
            if let Type::Reference(syn::TypeReference { lifetime: Some(lifetime), elem, .. }) = part
            {
                needed.push(((**elem).clone(), lifetime.clone()));
            }
            // A type such as `Ref<'_, T>` is taken to borrow its arguments.
            let arguments = types::arguments(part);
            let lifetime = match arguments.first() {
                Some(syn::GenericArgument::Lifetime(lifetime)) => {
                    self.added.iter().find(|it| *it == lifetime)
                }
                _ => hidden,
            };
            for argument in arguments {
                if let (syn::GenericArgument::Type(argument), Some(lifetime)) = (argument, lifetime)
                {
                    needed.push((argument.clone(), lifetime.clone()));
                }
            }
        });
        let core = self.core;
        for (part, lifetime) in needed
            .into_iter()
            .filter(|(part, _)| !types::is_primitive(part) && !types::is_str(part))
        {
            let marker: Type = parse_quote!(#core::__private::PhantomData<#part>);
            let marker = hidden
                .filter(|_| self.may_hide(&part))
                .map_or(marker.clone(), |hidden| self.revealing(&marker, hidden));
            self.outlives.push(parse_quote!(#marker: #lifetime));
        }
    }
}
