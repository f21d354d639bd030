//! From a model to tokens: one file for each kind of output.

mod arm;
mod base;
mod call;
mod chain;
mod default_body;
mod discriminant;
mod field;
mod field_hops;
mod field_items;
mod gateway;
mod hints;
mod key;
mod listing;
mod mapping;
mod methods;
mod names;
mod numeral;
mod patch;
mod patterns;
mod private;
mod reading;
mod referents;
mod registration;
mod relay;
mod sieve;
mod signature;
mod std_traits;
mod text;
mod variant;
mod witness;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, Type};

use self::private::Private;
use crate::mistakes::Mistakes;
use crate::model::{Base, Model, OperandKind, Operator};
use crate::types;

/// With mistakes, the output has them and enough else that no use of the type gives another error.
pub fn all(model: &Model, mistakes: Mistakes) -> TokenStream {
    let output = Output::new(model, mistakes.count() > 0);
    // They are joined as streams. To extend one with another takes that apart, token by token.
    let mut parts: Vec<TokenStream> = mistakes.into_compile_errors().collect();
    parts.extend([output.registration(), output.names(), output.referents()]);
    parts.extend(output.relay());
    parts.extend(model.base.as_ref().map(|base| output.base(base)));
    parts.extend((0..=u8::MAX).zip(&model.operators).map(|(index, it)| output.operator(index, it)));
    parts.extend((0..=u8::MAX).zip(&model.patches).map(|(index, it)| output.patch(index, it)));
    parts.extend([output.gateways(), output.methods(), output.listed_apart()]);
    parts.into_iter().collect()
}

/// What all kinds of output share.
struct Output<'a> {
    model: &'a Model,
    /// The declaration has mistakes, so no body is written.
    mistaken: bool,
    private: Private,
    /// The bounds without which the type is not in the graph.
    graph_bounds: TokenStream,
}

/// What an impl has beyond the type's own generics. Each part ends with a comma.
#[derive(Clone, Default)]
struct Extra {
    lifetimes: TokenStream,
    parameters: TokenStream,
    bounds: TokenStream,
}

impl<'a> Output<'a> {
    fn new(model: &'a Model, mistaken: bool) -> Self {
        let private = Private::new(&model.core);
        let operands = model.operators.iter().map(|operator| &operator.operand);
        let operands = operands.filter(|it| it.kind == OperandKind::Parameter).map(|it| &it.bare);
        let base = model
            .base
            .iter()
            .map(Base::ty)
            .filter(|it| types::mentions_type_parameter(it, &model.generics));
        let distinct = &model.distinct;
        let bounded: Vec<&Type> = operands.chain(base).collect();
        let graph_bounds =
            quote!(#(#distinct: #private::Declared,)* #(#bounded: #private::Declared,)*);
        Self { model, mistaken, private, graph_bounds }
    }

    /// An impl that rustdoc does not show.
    fn implement(&self, extra: &Extra, header: TokenStream, items: TokenStream) -> TokenStream {
        self.impl_block(quote!(#[doc(hidden)]), extra, header, items)
    }

    /// An impl of a public trait, with the operator's documentation if it `is_documented`. Its
    /// function's parameter may be named `value`: a function of that name hides any constant.
    fn implement_in_public(
        &self,
        extra: &Extra,
        header: TokenStream,
        items: TokenStream,
        operator: &Operator,
        is_documented: bool,
    ) -> TokenStream {
        let docs = operator.preface.docs.iter().filter(|_| is_documented);
        let hidden = operator.preface.is_hidden.then(|| quote!(#[doc(hidden)]));
        let block = self.impl_block(quote!(#(#[doc = #docs])* #hidden), extra, header, items);
        quote!(const _: () = { fn value() {} #block };)
    }

    /// `impl<..> header where .. { items }`, with the type's own generics.
    fn impl_block(
        &self,
        attributes: TokenStream,
        extra: &Extra,
        header: TokenStream,
        items: TokenStream,
    ) -> TokenStream {
        // Even an empty stream costs a call into the compiler.
        let [lifetimes, parameters, bounds] = [&extra.lifetimes, &extra.parameters, &extra.bounds]
            .map(|it| (!it.is_empty()).then_some(it));
        let generics = &self.model.generics;
        let own = generics.params.iter().map(|parameter| {
            let mut parameter = parameter.clone();
            match &mut parameter {
                GenericParam::Type(it) => it.default = None,
                GenericParam::Const(it) => it.default = None,
                GenericParam::Lifetime(it) => {
                    it.lifetime.set_span(types::generated(it.lifetime.span()))
                }
            }
            parameter
        });
        let own_bounds = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        quote!(#attributes impl<#lifetimes #(#own,)* #parameters> #header where #(#own_bounds,)* #bounds { #items })
    }

    /// The type whose private operators this one's bodies may run. Most have none, and then share
    /// their verdicts with all other types.
    fn caller(&self) -> TokenStream {
        if self.model.operators.iter().any(|it| it.private) { quote!(Self) } else { quote!(()) }
    }

    /// The start of the generics of an impl that registers part of the graph.
    fn in_graph(&self, parameters: TokenStream) -> Extra {
        Extra { parameters, bounds: self.graph_bounds.clone(), ..Extra::default() }
    }
}

impl Extra {
    /// Adds the parameters of a generic operator.
    fn with(mut self, generics: &Generics) -> Self {
        for parameter in &generics.params {
            match parameter {
                GenericParam::Lifetime(_) => self.lifetimes.extend(quote!(#parameter,)),
                _ => self.parameters.extend(quote!(#parameter,)),
            }
        }
        self
    }

    /// Lets the impl give `ty`, which may be private, under the name `alias`.
    fn bind(&mut self, private: &Private, ty: &impl ToTokens, alias: TokenStream) {
        self.parameters.extend(quote!(#alias,));
        self.bounds.extend(quote!(#ty: #private::Is<Type = #alias>,));
    }
}

/// Tokens from text. The compiler reads text several times faster than an unoptimised macro builds
/// the same tokens, so this serves for the larger fixed parts that every type gets.
fn parse(text: &str) -> TokenStream {
    // `proc_macro2` would check the text with its own lexer first.
    if proc_macro::is_available() {
        text.parse::<proc_macro::TokenStream>().unwrap_or_default().into()
    } else {
        text.parse().unwrap_or_default()
    }
}

/// The number of an operator or an operand, as a type.
fn index_type(index: u8) -> TokenStream {
    let [high, low] =
        [index / 16, index % 16].map(|it| Ident::new(numeral::digit(it.into()), Span::call_site()));
    quote!((#high, #low))
}

/// The compiler's own span, which has a position. Unit tests run without one.
fn in_compiler(span: Span) -> Option<proc_macro::Span> {
    proc_macro::is_available().then(|| span.unwrap())
}

/// A local variable. Hygiene does not hide it from a user's `const`, so the name is unlikely too.
fn local(name: &str, at: Span) -> Ident {
    Ident::new(&format!("__convert_{name}"), Span::mixed_site().located_at(at))
}

/// A balanced tree of pairs, which keeps the trait solver's depth low.
fn tree(
    leaves: &[TokenStream],
    pair: &impl Fn(TokenStream, TokenStream) -> TokenStream,
) -> TokenStream {
    match leaves {
        [] => quote!(()),
        [leaf] => leaf.clone(),
        _ => {
            let (left, right) = leaves.split_at(leaves.len() / 2);
            pair(tree(left, pair), tree(right, pair))
        }
    }
}

fn tuple_tree(leaves: &[TokenStream]) -> TokenStream {
    tree(leaves, &|left, right| quote!((#left, #right)))
}

/// The same local variable, shown at another place.
fn located(variable: &Ident, at: Span) -> Ident {
    let mut variable = variable.clone();
    variable.set_span(variable.span().located_at(at));
    variable
}
