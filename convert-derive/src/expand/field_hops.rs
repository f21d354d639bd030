//! `via(..)` and `via_std` on a field.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Type;

use super::field::{Ends, FieldWriter, Value};
use super::local;
use crate::model::MappedField;

impl FieldWriter<'_> {
    pub(super) fn via(&mut self, field: &MappedField, stops: &[Type], ends: Ends) -> Value {
        let none = self.output.private.at(field.span);
        self.hops(field, stops, ends, |this, ends, is_first| {
            this.by_the_graph(field, ends, &quote!(#none::None), is_first)
        })
    }

    pub(super) fn via_std(&mut self, field: &MappedField, stops: &[Type], ends: Ends) -> Value {
        let hop = |this: &mut Self, Ends { source, expected }: Ends, is_first: bool| {
            let (span, mut source) = (field.option_span, source.clone());
            if is_first && this.may_borrow(field) {
                let (items, clones) =
                    (local("items", span), this.output.private.truth(this.may_clone(field)));
                source =
                    this.prepared(&source, &quote!(#expected.lending::<#clones, _>(&#items)), span);
            }
            let parts: Vec<_> = stops.iter().chain([&field.ty]).collect();
            let ends = Ends { source: &source, expected };
            this.output.std_hop(this.operator, ends, &parts, &mut this.witnesses, span)
        };
        if stops.is_empty() { hop(self, ends, true) } else { self.hops(field, stops, ends, hop) }
    }

    /// One `hop` to each stop, and one to the field's type.
    fn hops(
        &mut self,
        field: &MappedField,
        stops: &[Type],
        Ends { source, expected }: Ends,
        hop: impl Fn(&mut Self, Ends, bool) -> Value,
    ) -> Value {
        let (private, value) = (&self.output.private, local("hop", field.span));
        let mut statements = TokenStream::new();
        for position in 0..=stops.len() {
            let stop = stops.get(position);
            let expected = stop
                .map_or_else(|| expected.clone(), |stop| quote!(#private::Expected::<#stop>::NEW));
            let step = match hop(
                self,
                Ends { source: &quote!(#value), expected: &expected },
                position == 0,
            ) {
                Value::Plain(step) => step,
                Value::Located(step) => quote!(#step?),
                Value::Failing(step) => {
                    quote!(#private::at_field::<__Checks, _, _, _>(#step, #private::None)?)
                }
            };
            let stop = stop.into_iter();
            statements.extend(quote!(let #value #(: #stop)* = #step;));
        }
        if self.operator.implicit {
            return Value::Plain(quote!({ let #value = #source; #statements #value }));
        }
        Value::Failing(quote_spanned! {field.span=>
            #private::try_hops(#source, #expected, |#value| { #statements #private::Ok(#value) })
        })
    }
}
