//! The conversions that the bounds of a declaration promise to its fields and hops.

use syn::{
    BoundLifetimes, GenericArgument, Generics, PathArguments, Type, TypeParamBound, WherePredicate,
    parse_quote,
};

use super::{Model, Operator};
use crate::types;

/// In the order in which an explicit operator prefers them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bound {
    Explicit,
    TryExplicit,
    Implicit,
}

#[derive(Clone)]
pub struct Promise {
    pub binder: Option<BoundLifetimes>,
    pub source: Type,
    pub target: Type,
    pub bound: Bound,
}

/// One bound on one type.
type Predicate<'a> = (Option<&'a BoundLifetimes>, Type, &'a TypeParamBound);

fn predicates<'a>(operator: &'a Operator, model: &'a Model) -> Vec<Predicate<'a>> {
    let mut found = Vec::new();
    for parameter in model.generics.type_params().chain(operator.generics.type_params()) {
        let name = &parameter.ident;
        found.extend(parameter.bounds.iter().map(|bound| (None, parse_quote!(#name), bound)));
    }
    for predicate in
        model.generics.where_clause.iter().flat_map(|it| &it.predicates).chain(&operator.bounds)
    {
        if let WherePredicate::Type(it) = predicate {
            let ty = types::normalised(&it.bounded_ty, &model.own_type);
            found.extend(it.bounds.iter().map(|bound| (it.lifetimes.as_ref(), ty.clone(), bound)));
        }
    }
    found
}

impl Promise {
    /// Those that serve this operator: one for each pair.
    pub fn all(operator: &Operator, model: &Model) -> Vec<Self> {
        let mut all: Vec<_> =
            predicates(operator, model).iter().filter_map(|it| Self::new(it, model)).collect();
        all.retain(|it| it.bound == Bound::Implicit || !operator.implicit);
        all.sort_by_key(|it| it.bound);
        let scopes = [&model.generics, &operator.generics];
        let mut kept: Vec<Self> = Vec::new();
        for promise in &all {
            // The graph or the items may have a way between other types, and two ways are one too many.
            let is_covered =
                || all.iter().any(|it| it.is_bare(scopes) && promise.holds(&it.source));
            let is_needed =
                promise.is_bare(scopes) || promise.is_of_containers(scopes) && !is_covered();
            let is_new = kept
                .iter()
                .all(|it| (&it.source, &it.target) != (&promise.source, &promise.target));
            if is_needed && is_new && promise.source != promise.target {
                kept.push(promise.clone());
            }
        }
        kept
    }

    fn new((binder, source, bound): &Predicate, model: &Model) -> Option<Self> {
        let TypeParamBound::Trait(bound) = bound else { return None };
        let last = bound.path.segments.last()?;
        let kind = match last.ident.to_string().as_str() {
            "Implicit" => Bound::Implicit,
            "Explicit" => Bound::Explicit,
            "TryExplicit" => Bound::TryExplicit,
            _ => return None,
        };
        let PathArguments::AngleBracketed(list) = &last.arguments else { return None };
        let mut arguments = list
            .args
            .iter()
            .filter_map(|it| if let GenericArgument::Type(ty) = it { Some(ty) } else { None });
        let target = types::normalised(arguments.next()?, &model.own_type);
        let is_rust =
            arguments.all(|rules| types::last_segment(rules).is_some_and(|it| it.ident == "Rust"));
        let binder = binder.or(bound.lifetimes.as_ref()).cloned();
        is_rust.then(|| Self { binder, source: source.clone(), target, bound: kind })
    }

    /// One of its ends is a type parameter, or a reference to one.
    fn is_bare(&self, scopes: [&Generics; 2]) -> bool {
        let source = if let Type::Reference(it) = &self.source { &*it.elem } else { &self.source };
        [source, &self.target].iter().any(|ty| scopes.iter().any(|it| types::is_parameter(ty, it)))
    }

    /// Both ends are containers, and a type parameter is among their items.
    fn is_of_containers(&self, scopes: [&Generics; 2]) -> bool {
        let is_container = |ty| {
            types::is_of_std(ty) || types::last_segment(ty).is_none_or(|it| it.ident == "Option")
        };
        let ends = [&self.source, &self.target];
        ends.into_iter().all(is_container)
            && ends.iter().any(|ty| scopes.iter().any(|it| types::mentions_type_parameter(ty, it)))
    }

    fn holds(&self, item: &Type) -> bool {
        types::parts(&self.source).contains(&item)
    }

    /// Whether `u8` for each type parameter meets all of the operator's bounds, and none of them lets
    /// a conversion fail. A constant can then ask about that instance.
    pub fn hold_of_a_number(operator: &Operator, model: &Model) -> bool {
        let is_parameter = |ty: &Type| {
            types::word(ty).is_some()
                && [&model.generics, &operator.generics]
                    .iter()
                    .any(|it| types::is_parameter(ty, it))
        };
        let holds_a_byte = |ty: &Type| {
            types::may_be_number(ty) && types::is_primitive(ty) && types::text(ty) != "i8"
        };
        let predicates = predicates(operator, model);
        let is_met = |predicate: &Predicate| match Self::new(predicate, model) {
            _ if !is_parameter(&predicate.1) => false,
            Some(it) => {
                it.bound != Bound::TryExplicit
                    && (is_parameter(&it.target) || holds_a_byte(&it.target))
            }
            None => types::is_placeholder_trait(predicate.2),
        };
        predicates.iter().all(is_met) && predicates.iter().any(|it| Self::new(it, model).is_some())
    }
}
