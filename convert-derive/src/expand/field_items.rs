//! `each` and `collect` on a field.

use quote::{quote, quote_spanned};
use syn::{Expr, Type};

use super::field::{Ends, FieldWriter, Value};
use super::hints::depth;
use super::local;

use crate::model::{FieldValue, Function, MappedField};

impl FieldWriter<'_> {
    pub(super) fn each(&mut self, field: &MappedField, Ends { source, expected }: Ends) -> Value {
        let (span, private) = (field.span, &self.output.private);
        let [items, item, function, giving] =
            ["items", "item", "function", "giving"].map(|it| local(it, span));
        let goal = match &field.value {
            FieldValue::Function(it) => {
                parameter_type(&it.expression).map(|ty| quote!(#private::ToAnItem<#ty>))
            }
            _ => None,
        };
        // The other side's type may have more levels than this one shows.
        let inside = self.inside(
            expected,
            &goal.unwrap_or(quote!(#private::ToTheItems)),
            depth(&field.ty) + 4,
            span,
        );
        let ends = Ends { source: &quote!(#item), expected: &quote!(#giving.item()) };
        let (start, step) = match &field.value {
            FieldValue::Function(written @ Function { error, .. }) => {
                let closure = self.closure(written, span);
                let (method, step) = match error {
                    None => (quote!(giving), Value::Plain(quote_spanned!(span=> #function(#item)))),
                    Some(error) => (
                        quote!(trying::<#error, _, _>),
                        self.failing(field, ends, &quote!(&mut #function), error),
                    ),
                };
                let start = quote_spanned! {span=>
                    let (#giving, mut #function) = #inside.#method(#closure);
                    let #giving = #giving.fit().fit();
                };
                (start, step)
            }
            _ => (quote_spanned!(span=> let #giving = #inside.items();), self.step(field, ends)),
        };
        let start = quote_spanned!(span=> let #items = #source; #start);
        let step = match step {
            Value::Plain(step) if self.operator.implicit => {
                return Value::Plain(
                    quote_spanned!(span=> { #start #giving.map(#items, #expected, |#item| #step) }),
                );
            }
            Value::Plain(step) => {
                quote_spanned!(span=> #private::Ok::<_, #private::Failure<#private::Infallible, ()>>(#step))
            }
            step => step.tokens(),
        };
        let (name, witness) = (self.name(field), self.witnesses.add(span));
        Value::Located(quote_spanned!(span=> {
            #start
            #giving.try_map::<__Checks, _, _, _, _>(#items, #expected, #name, &#witness, |#item| (#step,))
        }))
    }

    pub(super) fn collected(
        &mut self,
        field: &MappedField,
        Ends { source, expected }: Ends,
    ) -> Value {
        let (span, promises) = (field.option_span, self.promises.clone().unwrap_or(quote!(())));
        let (private, site) = (self.output.private.at(span), self.site(span));
        let [items, item, hint] = ["items", "item", "hint"].map(|it| local(it, span));
        let mut source = source.clone();
        if self.may_clone(field) {
            source = self.prepared(&source, &quote!(#expected.cloning(&#items)), span);
        }
        let gather = quote_spanned!(span=> #private::IsCollectedFrom::gather);
        let value = if self.operator.implicit {
            let convert = quote_spanned!(span=> |#item| #private::MapsTo::<_, #site, _, _>::map_field(#item, #hint));
            Value::Plain(
                quote_spanned!(span=> #gather(::core::iter::Iterator::map(#items, #convert))),
            )
        } else {
            let (name, witness) = (self.name(field), self.witnesses.add(span));
            Value::Located(quote_spanned! {span=>
                #private::MapsByCastTo::<_, #site, _, _, _>::cast_each::<__Checks, _>(#items, #hint, #name, &#witness, |#items| #gather(#items))
            })
        };
        value.map(|value| {
            quote_spanned!(span=> {
                let (#items, #item) = #private::HasItems::items(#source);
                let #hint = #expected.collecting(#item).item().hint::<_, #promises>();
                #value
            })
        })
    }
}

/// The type of a closure's parameter, if it is written out in full.
fn parameter_type(function: &Expr) -> Option<&Type> {
    match function {
        Expr::Group(syn::ExprGroup { expr, .. }) | Expr::Paren(syn::ExprParen { expr, .. }) => {
            parameter_type(expr)
        }
        Expr::Closure(closure) => match closure.inputs.first()? {
            syn::Pat::Type(it)
                if !crate::types::parts(&it.ty).iter().any(|it| matches!(it, Type::Infer(_))) =>
            {
                Some(&it.ty)
            }
            _ => None,
        },
        _ => None,
    }
}
