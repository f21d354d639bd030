//! The type's entry in the graph: its key, its bases and its operators.

use proc_macro2::TokenStream;
use quote::quote;

use super::call::BodyKind;
use super::numeral::{byte, numeral};
use super::{Output, in_compiler, parse, tuple_tree};
use crate::attr::Direction;
use crate::model::{OperandKind, Operator, Takes};
use crate::types;

const DIRECTIONS: [Direction; 2] = [Direction::To, Direction::From];

impl Output<'_> {
    /// Whether the type has no base, no distinct parameter, and only numbers as operands.
    pub fn is_plain(&self) -> bool {
        let mut operands = self.model.operators.iter().map(|operator| &operator.operand);
        self.model.base.is_none()
            && self.model.distinct.is_empty()
            && operands.all(|it| it.kind == OperandKind::Primitive)
    }

    pub fn registration(&self) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        let mut tokens = TokenStream::new();
        let [outgoing, incoming] = DIRECTIONS.map(|direction| {
            if self.mistaken {
                return quote!(#private::Mistaken);
            }
            let operators = self.operators(direction);
            if self.is_plain() || self.numbered(direction).next().is_none() {
                return operators;
            }
            let direction = self.direction(direction);
            tokens.extend(self.implement(
                &self.in_graph(TokenStream::new()),
                quote!(#private::Lists<#direction> for #own_type),
                quote!(type Operators = #operators;),
            ));
            quote!(#private::Listed<Self, #direction>)
        });
        let key = self.key();
        let (entry, rest) = if self.is_plain() {
            (quote!(Newtype), None)
        } else {
            (quote!(Record), Some(self.bases_and_arguments()))
        };
        let (parameter, role) = match self.model.base {
            Some(_) => (quote!(const __ROLE: u8), quote!(#private::Role<__ROLE>)),
            None => (quote!(__Role), quote!(__Role)),
        };
        tokens.extend(self.implement(
            &self.in_graph(quote!(__Other, #parameter,)),
            quote!(#private::Node<__Other, #role> for #own_type),
            quote!(type Entry = #private::#entry<Self, #key, #outgoing, #incoming, #rest>;),
        ));
        tokens
    }

    /// The last arguments of the `Record`.
    fn bases_and_arguments(&self) -> TokenStream {
        let private = &self.private;
        let bases = match &self.model.base {
            Some(base) if types::mentions_type_parameter(base.ty(), &self.model.generics) => {
                quote!(#private::BasesOf<Self>)
            }
            Some(base) => {
                let declared = self.model.prober().is_declared(base.ty());
                quote!(#private::BasesIf<Self, { #declared }>)
            }
            None => quote!(#private::Root),
        };
        let arguments =
            self.model.distinct.iter().fold(quote!(()), |rest, it| quote!((#it, #rest)));
        quote!(#bases, #arguments)
    }

    fn numbered(&self, direction: Direction) -> impl Iterator<Item = (u8, &Operator)> {
        (0..=u8::MAX).zip(&self.model.operators).filter(move |(_, it)| it.direction == direction)
    }

    fn operators(&self, direction: Direction) -> TokenStream {
        let operators: Vec<_> = self.numbered(direction).collect();
        let alone = operators.len() == 1;
        tuple_tree(&Vec::from_iter(
            operators.into_iter().map(|(index, it)| self.entry(index, it, alone)),
        ))
    }

    fn entry(&self, index: u8, operator: &Operator, alone: bool) -> TokenStream {
        let private = &self.private;
        let line = numeral(in_compiler(operator.start).map_or(0, |span| span.line()));
        let numbers = parse(&format!("{}, {line}", byte(index)));
        let direction = self.direction(operator.direction);
        let (takes, body) = (operator.takes(), self.body_kind(operator));

        let is_simple = operator.implicit
            && !operator.private
            && takes == Takes::Value
            && body == BodyKind::Total;
        if alone && is_simple && self.is_plain() && operator.operand.options == 0 {
            let number = &operator.operand.bare;
            return quote!(#private::Sole<Self, #numbers, #direction, #number>);
        }

        let operand = self.operand(operator);
        let [implicit, hidden] = [operator.implicit, operator.private]
            .map(|it| if it { quote!(True) } else { quote!(False) });
        let takes = match takes {
            Takes::Value => quote!(ByValue),
            Takes::Ref => quote!(ByRef),
            Takes::Mut => quote!(ByMut),
            Takes::Loan => quote!(ByLoan),
        };
        let body = body.name();
        let style =
            quote!((#private::#implicit, #private::#takes, #private::#body, #private::#hidden));
        quote!(#private::Op<Self, #numbers, #direction, #operand, #style>)
    }

    pub fn direction(&self, direction: Direction) -> TokenStream {
        let private = &self.private;
        match direction {
            Direction::From => quote!(#private::Incoming),
            Direction::To => quote!(#private::Outgoing),
        }
    }
}
