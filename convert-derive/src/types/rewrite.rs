//! Changes to a type as it is written.

use proc_macro2::{Ident, Span};
use syn::visit_mut::{self, VisitMut};
use syn::{
    GenericParam, Generics, Lifetime, ParenthesizedGenericArguments, Type, TypeFnPtr,
    TypeReference, parse_quote,
};

use super::word;

/// A span that points at the user's tokens but belongs to the macro, so that lints pass over it.
pub fn generated(at: Span) -> Span {
    Span::call_site().located_at(at)
}

/// The same name, as generated code may use it without a deprecation warning.
pub fn quiet(ident: &Ident) -> Ident {
    let mut quiet = ident.clone();
    // `$crate` means what it does by its span, and `gen` would become this edition's keyword.
    if ident != "$crate" && ident != "gen" {
        quiet.set_span(generated(ident.span()));
    }
    quiet
}

/// The type with `Self` spelt out, its names [`quiet`], and no wrapping left by `macro_rules!`.
pub fn normalised(ty: &Type, own_type: &Type) -> Type {
    let mut ty = ty.clone();
    Normalise(own_type).visit_type_mut(&mut ty);
    ty
}

/// The parameters, with the types in their bounds [`normalised`].
pub fn normalised_generics(parameters: &[GenericParam], own_type: &Type) -> Generics {
    let mut generics =
        Generics { params: parameters.iter().cloned().collect(), ..Generics::default() };
    Normalise(own_type).visit_generics_mut(&mut generics);
    generics
}

/// The same for the predicates of a `where` clause.
pub fn normalised_bounds(
    bounds: &[syn::WherePredicate],
    own_type: &Type,
) -> Vec<syn::WherePredicate> {
    let mut bounds = bounds.to_vec();
    bounds.iter_mut().for_each(|it| Normalise(own_type).visit_where_predicate_mut(it));
    bounds
}

struct Normalise<'a>(&'a Type);

impl VisitMut for Normalise<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        let own_type = self.0;
        match ty {
            Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) => {
                *ty = match &**elem {
                    Type::TraitObject(object) if object.bounds.len() > 1 => parse_quote!((#object)),
                    content => content.clone(),
                };
            }
            Type::Path(path) if path.qself.is_none() && path.path.is_ident("Self") => {
                *ty = own_type.clone();
            }
            _ => {}
        }
    }

    fn visit_path_segment_mut(&mut self, segment: &mut syn::PathSegment) {
        segment.ident = quiet(&segment.ident);
        self.visit_path_arguments_mut(&mut segment.arguments);
    }
}

/// The type with each elided lifetime named, or `None` if it has none.
pub fn naming_elided(ty: &Type, name: &Lifetime) -> Option<Type> {
    renaming(ty, name, &["'_"])
}

/// The names that generated code gives to elided lifetimes.
pub const BORROW: &str = "'__borrow";
pub const ELIDED: &str = "'__elided";

fn renaming(ty: &Type, name: &Lifetime, old_names: &[&str]) -> Option<Type> {
    if word(ty).is_some() {
        return None;
    }
    let mut found = false;
    let ty = with_lifetimes(ty, |lifetime| {
        if old_names.iter().any(|old| lifetime.ident == old[1..]) {
            (*lifetime, found) = (name.clone(), true);
        }
    });
    found.then_some(ty)
}

/// The type with a lifetime of its own in each place, and those lifetimes.
pub fn freeing_lifetimes(ty: &Type) -> (Type, Vec<Lifetime>) {
    let mut names = Vec::new();
    let ty = with_lifetimes(ty, |old| {
        *old = lifetime(&format!("{ELIDED}{}", names.len()));
        names.push(old.clone());
    });
    (ty, names)
}

/// The type after `change` has seen each lifetime. That of a plain `&` is `'_`.
pub fn with_lifetimes(ty: &Type, change: impl FnMut(&mut Lifetime)) -> Type {
    struct Lifetimes<F>(F);

    impl<F: FnMut(&mut Lifetime)> VisitMut for Lifetimes<F> {
        fn visit_type_reference_mut(&mut self, reference: &mut TypeReference) {
            reference.lifetime.get_or_insert_with(|| lifetime("'_"));
            visit_mut::visit_type_reference_mut(self, reference);
        }

        fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
            (self.0)(lifetime);
        }

        // A function type binds its own.
        fn visit_type_fn_ptr_mut(&mut self, _: &mut TypeFnPtr) {}
        fn visit_parenthesized_generic_arguments_mut(
            &mut self,
            _: &mut ParenthesizedGenericArguments,
        ) {
        }
    }

    let mut ty = ty.clone();
    Lifetimes(change).visit_type_mut(&mut ty);
    ty
}

pub fn lifetime(name: &str) -> Lifetime {
    Lifetime::new(name, Span::call_site())
}

pub fn has_elided(ty: &Type) -> bool {
    naming_elided(ty, &lifetime("'static")).is_some()
}

/// The type with `'static` for each lifetime that the user elided.
pub fn lasting(ty: &Type) -> Type {
    renaming(ty, &lifetime("'static"), &["'_", BORROW, ELIDED]).unwrap_or_else(|| ty.clone())
}
