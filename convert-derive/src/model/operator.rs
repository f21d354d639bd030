//! One operator.

use proc_macro2::{Span, TokenStream};
use syn::spanned::Spanned;
use syn::{Type, parse_quote};

use super::item::Variant;
use super::{Body, Model, Operand, Shape};
use crate::attr::{By, Declaration, Direction, Head};
use crate::mistakes::Mistakes;
use crate::types::{self, generated, normalised};

pub struct Operator {
    pub implicit: bool,
    pub direction: Direction,
    pub operand: Operand,
    /// The `by` option. An operand that is written as a reference has none.
    pub by: By,
    pub body: Body,
    pub std: bool,
    pub private: bool,
    /// The variant that it is declared on.
    pub variant: Option<syn::Ident>,
    /// Where it starts.
    pub start: Span,
    /// Where generated code reports what is wrong with it.
    pub span: Span,
    pub tokens: TokenStream,
}

/// How an operator takes its source, as the resolver ranks it.
#[derive(Clone, Copy, PartialEq)]
pub enum Takes {
    Value,
    Ref,
    Mut,
    /// By a reference that the result may keep.
    Loan,
}

impl Operator {
    pub fn new(
        Declaration { head, options }: Declaration,
        variant: Option<&Variant>,
        shape: &Shape,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Option<Self> {
        let written = operand_type(&head, variant, model, mistakes)?;
        let foreign = options.as_ref().is_some_and(|options| options.foreign.is_some());
        let mut operator = Self {
            implicit: head.implicit,
            direction: head.direction,
            span: generated(written.span()),
            operand: Operand::new(written, head.direction, foreign, model),
            by: By::Value,
            body: Body::Mistaken,
            std: false,
            private: false,
            variant: variant.map(|variant| variant.ident.clone()),
            start: head.span,
            tokens: head.tokens,
        };
        let Some(options) = options else { return Some(operator) };
        if let Some(by) = &options.by {
            match &operator.operand.reference {
                None => operator.by = by.value,
                // It repeats what the operand says.
                Some(it) if by.value == it.mutability.map_or(By::Ref, |_| By::Mut) => {}
                Some(_) if by.value == By::Value => {}
                Some(_) => mistakes
                    .at(by.span, "the source is written as a reference already: remove `by`"),
            }
        }
        if let (Some(std), Some(_)) = (&options.std, &options.private) {
            mistakes.at(
                std.span,
                "a `private` operator cannot be `std`: anyone could call its `From` impl",
            );
        }
        operator.std = options.std.is_some();
        operator.private = options.private.is_some();
        operator.body = Body::new(options, &operator, variant, shape, model, mistakes);
        Some(operator)
    }

    pub fn takes(&self) -> Takes {
        let Operand { reference, written, .. } = &self.operand;
        match (reference, self.by) {
            (Some(it), _) if it.mutability.is_some() => Takes::Mut,
            (Some(it), _) if it.lifetime.as_ref().is_some_and(|it| it.ident != "_") => Takes::Loan,
            (Some(_), _) if self.operand.is_reference() => Takes::Ref,
            (Some(_), _) => Takes::Loan,
            (None, By::Value) => Takes::Value,
            (None, By::Mut) => Takes::Mut,
            (None, By::Ref) if self.direction == Direction::To && types::has_elided(written) => {
                Takes::Loan
            }
            (None, By::Ref) => Takes::Ref,
        }
    }

    /// As in `implicit from = f64, by = ref`.
    pub fn text(&self) -> String {
        let kind = if self.implicit { "implicit" } else { "explicit" };
        let by = match self.by {
            By::Value => "",
            By::Ref => ", by = ref",
            By::Mut => ", by = mut",
        };
        format!("{kind} {} = {}{by}", self.direction.word(), types::text(&self.operand.written))
    }
}

fn operand_type(
    head: &Head,
    variant: Option<&Variant>,
    model: &Model,
    mistakes: &mut Mistakes,
) -> Option<Type> {
    let word = head.direction.word();
    let problem = match (&head.operand, variant.map(|variant| &variant.fields[..])) {
        (Some(written), None) => return Some(normalised(written, &model.own_type)),
        (None, Some([field])) => return Some(field.ty.clone()),
        (None, Some(fields @ [_, _, ..])) => {
            let types = fields.iter().map(|field| &field.ty);
            return Some(parse_quote!((#(#types),*)));
        }
        (None, Some([])) => "this variant has no payload to convert: remove the operator".into(),
        (None, None) => format!("this operator needs a type, as in `{word} = f64`"),
        (Some(_), Some(_)) => format!(
            "on a variant the operand is the payload: remove what follows `{word}`, or move the \
             operator to the enum and add `with = ..`"
        ),
    };
    mistakes.on(&head.tokens, problem);
    None
}
