//! What a lone function shows of the `impl` around it, which its attribute cannot see.

use syn::visit_mut::{self, VisitMut};
use syn::{GenericParam, Generics, Ident, ImplItemFn, Item, Lifetime, parse_quote};

use super::wrapper::Home;
use crate::types;

/// Where the function's body can go, and the names that look like the parameters of its `impl`.
pub fn guess(function: &ImplItemFn) -> (Home, Generics) {
    let mut search = Search {
        own: &function.sig.generics,
        names_self: false,
        outer: Generics::default(),
        is_in_doubt: false,
    };
    search.visit_impl_item_fn_mut(&mut function.clone());
    let home = if search.names_self || function.sig.receiver().is_some() {
        Home::Beside
    } else if search.is_in_doubt || !search.outer.params.is_empty() {
        Home::InPlace
    } else {
        Home::Inside
    };
    (home, search.outer)
}

struct Search<'a> {
    own: &'a Generics,
    names_self: bool,
    outer: Generics,
    /// It uses a lifetime that it does not declare, or a `Self` that may not be the `impl`'s.
    is_in_doubt: bool,
}

impl VisitMut for Search<'_> {
    fn visit_path_mut(&mut self, path: &mut syn::Path) {
        if let Some(name) = path.segments.first().map(|segment| &segment.ident) {
            self.names_self |= name == "Self";
            let declares = |it: &GenericParam| match it {
                GenericParam::Type(it) => it.ident == *name,
                GenericParam::Const(it) => it.ident == *name,
                GenericParam::Lifetime(_) => false,
            };
            let text = name.to_string();
            if text.len() == 1
                && text.starts_with(char::is_uppercase)
                && !self.own.params.iter().any(declares)
            {
                self.outer.params.push(parse_quote!(#name));
            }
        }
        visit_mut::visit_path_mut(self, path);
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        let is_own = self.own.lifetimes().any(|it| it.lifetime == *lifetime);
        self.is_in_doubt |= !is_own && lifetime.ident != "static" && lifetime.ident != "_";
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        let own = Ident::new("Self", proc_macro2::Span::call_site());
        // A macro that holds an `impl` may have a `Self` of its own.
        if types::mentions(&call.tokens, &own) {
            let has_its_own = types::mentions(&call.tokens, &Ident::new("impl", own.span()));
            self.is_in_doubt |= has_its_own;
            self.names_self |= !has_its_own;
        }
    }

    // An item has a `Self` and parameters of its own, and a label is no lifetime.
    fn visit_item_mut(&mut self, _: &mut Item) {}
    fn visit_label_mut(&mut self, _: &mut syn::Label) {}
    fn visit_expr_continue_mut(&mut self, _: &mut syn::ExprContinue) {}

    fn visit_expr_break_mut(&mut self, exit: &mut syn::ExprBreak) {
        exit.expr.iter_mut().for_each(|value| self.visit_expr_mut(value));
    }
}
