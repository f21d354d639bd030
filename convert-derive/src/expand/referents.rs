//! The impls that give a foreign type a vertex: see `graph/node.rs` and `graph/sight.rs` in
//! `convert-core`. For a declared type, a constant moves the same impls to another slot.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::signature::with_lifetime;
use super::{Extra, Output, index_type};
use crate::attr::Direction;
use crate::model::{OperandKind, Referent, Role};
use crate::types::{self, Prober};

impl Output<'_> {
    pub fn referents(&self) -> TokenStream {
        (0..=u8::MAX)
            .zip(&self.model.referents)
            .filter(|(_, referent)| referent.kind != OperandKind::Own)
            .flat_map(|(number, referent)| Impls::new(self, number, referent).all())
            .collect()
    }
}

struct Impls<'a> {
    output: &'a Output<'a>,
    number: u8,
    referent: &'a Referent,
    prober: Prober<'a>,
    /// The others that could be the same type under another name, with their numbers.
    namesakes: Vec<(u8, &'a Referent)>,
    /// The slices that it could have a standard step to.
    views: Vec<(u8, &'a Referent)>,
}

impl<'a> Impls<'a> {
    fn new(output: &'a Output<'a>, number: u8, referent: &'a Referent) -> Self {
        let operators = &output.model.operators;
        let form = |&index: &usize| {
            (operators[index].direction, operators[index].takes(), operators[index].operand.options)
        };
        // With one form, two names of one type would be one operator twice, which the compiler reports.
        let differs = |other: &Referent| {
            !other
                .operators
                .iter()
                .any(|it| referent.operators.iter().any(|own| form(own) == form(it)))
        };
        let others = || {
            (0..=u8::MAX)
                .zip(&output.model.referents)
                .filter(|(at, it)| *at != number && it.kind != OperandKind::Own)
        };
        let namesakes =
            others().filter(|(_, it)| differs(it) && types::may_be_same(&referent.ty, &it.ty));
        let is_returned = |it: &Referent| matches!(it.ty, Type::Reference(_));
        let views = others().filter(|(_, it)| {
            it.is_view() && !referent.is_view() && is_returned(it) == is_returned(referent)
        });
        let prober = output.model.prober_with(&referent.generics);
        Self {
            output,
            number,
            referent,
            prober,
            namesakes: namesakes.collect(),
            views: views.collect(),
        }
    }

    fn all(&self) -> Vec<TokenStream> {
        let (private, own_type) = (&self.output.private, &self.output.model.own_type);
        let (lifetimes, ty) = self.with_lifetimes();
        let extra = Extra { lifetimes, ..self.output.in_graph(TokenStream::new()) }
            .with(&self.referent.generics);
        let vertex = self.vertex();
        let earlier =
            || self.namesakes.iter().filter(|(at, _)| *at < self.number).map(|(_, it)| *it);
        let has_sight = |it: &Referent| !it.operators.is_empty() || it.role.is_none();

        let mut impls = Vec::new();
        let mut repeats: Vec<_> =
            earlier().filter(|it| has_sight(it)).map(|it| self.is_same(it)).collect();
        // No other type is asked on behalf of one whose link is foreign.
        let is_link = self.output.model.link().is_some_and(|link| link.bare == self.referent.ty);
        let is_first = repeats.is_empty() && (is_link || !self.output.relays());
        if has_sight(self.referent) {
            let inherited = self.output.is_inherited(self.referent, &self.prober);
            let (slot, mut extra) = (self.slot(&repeats, inherited), extra.clone());
            extra.parameters.extend(quote!(__Asker,));
            let header = quote!(#private::Sees<#ty, __Asker, #slot> for #own_type);
            impls.push(self.output.implement(&extra, header, quote!(type Sight = #vertex;)));
        }
        let Some(role) = self.referent.role else { return impls };

        let mut extra = extra;
        let competes =
            |it: &&Referent| it.role.is_some_and(|other| other == Role::Any || role == Role::Any);
        repeats = earlier().filter(competes).map(|it| self.is_same(it)).collect();
        let role = match role {
            Role::Any => {
                extra.parameters.extend(quote!(const __BEHIND: bool,));
                quote!(#private::Held<__BEHIND>)
            }
            Role::Owned => quote!(#private::AsSource),
            Role::Borrowed => quote!(#private::AsReferent),
        };
        let vertex = if is_first || !has_sight(self.referent) {
            vertex
        } else {
            extra.parameters.extend(quote!(__Vertex: #private::Vertex,));
            extra
                .bounds
                .extend(quote!(for<'__unused> #own_type: #private::Finds<#ty, Vertex = __Vertex>,));
            quote!(__Vertex)
        };
        let slot = self.slot(&repeats, None);
        let header = quote!(#private::Node<#own_type, #role, #slot> for #ty);
        impls.push(self.output.implement(
            &extra,
            header,
            quote!(type Entry = #private::Seen<#vertex>;),
        ));
        impls
    }

    fn with_lifetimes(&self) -> (TokenStream, Type) {
        if !self.referent.has_any_lifetimes {
            return with_lifetime(&self.referent.ty);
        }
        let (ty, names) = types::freeing_lifetimes(&self.referent.ty);
        (quote!(#(#names,)*), ty)
    }

    /// A constant for the slot, unless it is 0. An impl that is a repeat goes to a spare one.
    fn slot(&self, repeats: &[TokenStream], inherited: Option<TokenStream>) -> Option<TokenStream> {
        let usual = self
            .prober
            .slot(&self.referent.ty)
            .filter(|_| self.referent.kind != OperandKind::Foreign);
        if repeats.is_empty() && inherited.is_none() {
            return usual;
        }
        let (spare, usual) = (u16::from(self.number) + 3, usual.unwrap_or(quote!(0)));
        let inherited = inherited.unwrap_or(quote!(false));
        Some(quote!({
            let __convert_slot = #usual;
            if false #(|| #repeats)* || __convert_slot == 0 && #inherited { #spare } else { __convert_slot }
        }))
    }

    /// A constant for whether `other` is this type, or one of the arrays that this stands for.
    fn is_same(&self, other: &Referent) -> TokenStream {
        let theirs = self.output.model.prober_with(&other.generics);
        match &self.referent.ty {
            Type::Array(syn::TypeArray { elem, .. })
                if self.referent.role == Some(Role::Borrowed) =>
            {
                theirs.compare(
                    &other.ty,
                    &self.prober,
                    &syn::parse_quote!([#elem]),
                    quote!(ARRAY_OF),
                )
            }
            ty => theirs.compare(&other.ty, &self.prober, ty, quote!(SAME)),
        }
    }

    fn vertex(&self) -> TokenStream {
        let (private, own_type, number) =
            (&self.output.private, &self.output.model.own_type, index_type(self.number));
        let related =
            || self.namesakes.iter().chain(&self.views).map(|(_, it)| *it).chain([self.referent]);
        let all = self.output.model.operators.iter().enumerate();
        let for_any_option = all.filter(|(_, it)| it.operand.kind == OperandKind::Wildcard);
        let operators: Vec<usize> = (related().flat_map(|it| &it.operators).copied())
            .chain(for_any_option.map(|(index, _)| index))
            .collect();
        let view = self.view();
        // A list is not worth cutting down if it is short, or is not the only one that is searched.
        let is_cut = self.output.model.operators.len() > 2 && !self.output.relays();
        let is_returned = matches!(self.referent.ty, Type::Reference(_));
        let may_view_it = |index: usize| {
            is_returned
                && matches!(self.output.model.operators[index].operand.bare, Type::Reference(_))
        };
        let concerns = |index: usize| !is_cut || operators.contains(&index) || may_view_it(index);
        let places = [Direction::To, Direction::From].map(|it| self.place(it, concerns));
        quote!(#private::Foreign<#own_type, #number, #(#places,)* #view>)
    }

    /// The `Place` of the operators that concern it. It is its own if each names this very type.
    fn place(&self, direction: Direction, concerns: impl Fn(usize) -> bool) -> TokenStream {
        let (private, place) = (&self.output.private, self.output.place(direction, &concerns));
        let all = self.output.numbered(direction).map(|(index, it)| (usize::from(index), it));
        let mut concerned = all.filter(|(index, _)| concerns(*index)).peekable();
        let is_own = concerned.peek().is_some()
            && !self.output.relays()
            && concerned.all(|(index, it)| {
                self.referent.operators.contains(&index) && it.operand.options == 0
            });
        if is_own { quote!(#private::OwnPlace<#place>) } else { place }
    }

    /// The `View`, if this may deref to one of the slices or to `str`.
    fn view(&self) -> Option<TokenStream> {
        let (private, own_type) = (&self.output.private, &self.output.model.own_type);
        let ty = &self.referent.ty;
        let is_text = matches!(ty, Type::Reference(it) if it.mutability.is_none() && matches!(*it.elem, Type::Path(_)) && types::arguments(&it.elem).is_empty());
        let text = is_text.then(|| {
            let derefs = self.prober.compare(
                ty,
                &self.prober,
                &syn::parse_quote!(&::core::primitive::str),
                quote!(DEREFS_TO),
            );
            quote!(#private::DerefsTo<#private::Str, { #derefs }>)
        });
        self.views.iter().fold(text, |rest, (number, view)| {
            let theirs = self.output.model.prober_with(&view.generics);
            // A companion is known to, also where its item has a parameter that cannot be asked about.
            let is_plain = |item: &Type| matches!(&view.ty, Type::Slice(it) if *it.elem == *item);
            let derefs = match ty {
                Type::Array(array) if is_plain(&array.elem) => quote!(true),
                _ if types::inside(ty, &["Vec"]).is_some_and(is_plain) && self.referent.operators.is_empty() => quote!(true),
                _ => self.prober.compare(ty, &theirs, &view.ty, quote!(DEREFS_TO)),
            };
            let number = index_type(*number);
            Some(quote!(#private::DerefsTo<#private::Foreign<#own_type, #number>, { #derefs }, #rest>))
        })
    }
}
