//! The operators that are declared on a variant.

use syn::{Expr, Type, parse_quote};

use super::item::Variant;
use super::parts::without_defaults;
use super::{Body, Field, Function, Model, Operator, Parts};
use crate::attr::{By, Declaration, Direction, Head, OperatorOptions, Options, span_of};
use crate::mistakes::Mistakes;
use crate::types::{self, normalised};

/// The operator that was written, and those that come with it.
pub fn operators(
    Declaration { head, options }: Declaration,
    variant: &Variant,

    model: &Model,
    mistakes: &mut Mistakes,
) -> Vec<Operator> {
    let (mut payload, mut filled) = without_defaults(&variant.fields, None, model, mistakes);
    if payload.is_empty() {
        (payload, filled) = (variant.fields.clone(), Vec::new());
    }
    if let Some(problem) = head_problem(&head, &payload) {
        mistakes.on(&head.tokens, problem);
        return Vec::new();
    }
    let mut builder = Builder { head: &head, options: options.as_ref(), variant, model, mistakes };
    let before = builder.mistakes.count();
    let mut operators = builder.for_payload(&payload, &filled);
    // A mapping may have been the reason for `default`. So the whole payload converts too, and the
    // rest of it only where no other operator applies.
    if model.is_mapped()
        && !filled.is_empty()
        && head.operand.is_none()
        && builder.mistakes.count() == before
    {
        operators.iter_mut().for_each(|operator| operator.yields = true);
        let whole = builder.for_payload(&variant.fields, &[]);
        operators.extend(whole.into_iter().map(|operator| Operator { implied: true, ..operator }));
    }
    // An example in the documentation should run once.
    operators.iter_mut().skip(1).for_each(|operator| operator.preface.docs.clear());
    operators
}

fn head_problem(head: &Head, payload: &[Field]) -> Option<&'static str> {
    match (head.direction, &head.operand) {
        (Direction::From, None) => None,
        _ if payload.is_empty() => {
            Some("this variant has no payload to convert: remove the operator")
        }
        (Direction::To, _) if head.implicit => {
            Some("taking a variant's payload can fail: write `explicit to`")
        }
        (Direction::To, Some(_)) => Some(
            "on a variant `to` gives the payload: remove what follows `to`, or move the operator to \
             the enum and add `try_with = ..`",
        ),
        _ => None,
    }
}

struct Builder<'a> {
    head: &'a Head,
    options: Option<&'a OperatorOptions>,
    variant: &'a Variant,
    model: &'a Model,
    mistakes: &'a mut Mistakes,
}

impl Builder<'_> {
    fn for_payload(
        &mut self,
        payload: &[Field],
        filled: &[(Field, Option<Expr>)],
    ) -> Vec<Operator> {
        let tuple_of = |part: &dyn Fn(&Type) -> Type| match payload {
            [field] => part(&field.ty),
            _ => {
                let parts = payload.iter().map(|field| part(&field.ty));
                parse_quote!((#(#parts),*))
            }
        };
        let own = tuple_of(&Type::clone);
        let by = self.options.and_then(|it| it.by.as_ref()).map_or(By::Value, |by| by.value);
        if self.head.direction == Direction::From || by == By::Value {
            let written = self.head.operand.as_ref().map(|it| normalised(it, &self.model.own_type));
            return Vec::from_iter(self.operator(
                written.unwrap_or(own.clone()),
                &own,
                payload,
                filled,
            ));
        }
        // A borrowed payload is lent, and also copied if it turns out to be `Copy`.
        let lent =
            tuple_of(&|ty| if by == By::Mut { parse_quote!(&mut #ty) } else { parse_quote!(&#ty) });
        let is_never_copy = payload.iter().any(|field| {
            types::inside(&field.ty, &["Vec", "Box"]).is_some()
                || types::word(&field.ty).is_some_and(|it| it == "String")
        });
        let before = self.mistakes.count();
        let copying =
            if is_never_copy { None } else { self.operator(own.clone(), &own, payload, filled) };
        let is_enough =
            self.mistakes.count() > before || by == By::Ref && matches!(own, Type::Reference(_));
        let lending = if is_enough { None } else { self.operator(lent, &own, payload, filled) };
        let lending = lending.map(|operator| Operator { implied: !is_never_copy, ..operator });
        copying.into_iter().chain(lending).collect()
    }

    fn operator(
        &mut self,
        written: Type,
        own: &Type,
        payload: &[Field],
        filled: &[(Field, Option<Expr>)],
    ) -> Option<Operator> {
        let mut operator =
            Operator::new(self.head, written, self.options, self.model, self.mistakes)?;
        operator.variant = Some(self.variant.ident.clone());
        let Some(options) = self.options else { return Some(operator) };
        let before = self.mistakes.count();
        let function = self.function(options);
        let operand = if function.is_some() { own } else { &operator.operand.written };
        let parts =
            Parts::new(operator.variant.clone(), payload.to_vec(), filled.to_vec(), operand);
        operator.body = match (parts, function) {
            _ if self.mistakes.count() > before => Body::Mistaken,
            (Some(parts), Some(function)) => Body::Payload(parts, function),
            (Some(parts), None) if operator.direction == Direction::To => {
                Body::Extract(vec![parts])
            }
            (Some(parts), None) if self.head.operand.is_none() => Body::Default(parts),
            (Some(parts), None) => Body::by_default(parts, &operator, self.model, self.mistakes),
            (None, _) => {
                let problem = format!(
                    "this variant has {} fields: add `with = ..` that gives a tuple of them, or \
                     mark all but one `default`",
                    payload.len()
                );
                self.mistakes.on(&self.head.tokens, problem);
                Body::Mistaken
            }
        };
        operator.check_error(options, self.mistakes);
        Some(operator)
    }

    /// The function that gives the payload. No other body may be written on a variant.
    fn function(&mut self, options: &OperatorOptions) -> Option<Function> {
        let function = span_of(&options.with).or(span_of(&options.try_with));
        if let Some((_, span)) = options.choice().filter(|_| function.is_none()) {
            let problem = "an operator on a variant wraps or takes its payload: to write this body, \
                           move the operator to the enum, or the option to the variant's field";
            self.mistakes.at(span, problem);
        } else if let (Some(span), None) = (function, &self.head.operand) {
            let problem = "on a variant a function makes the payload from another type: name that \
                           type, as in `implicit from = Type, with = ..`";
            self.mistakes.at(span, problem);
        } else {
            return Function::of_operator(options, self.model, self.mistakes);
        }
        None
    }
}
