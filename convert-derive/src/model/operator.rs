//! One operator.

use proc_macro2::{Span, TokenStream};
use syn::spanned::Spanned;
use syn::{Generics, Type};

use super::body::Body;
use super::{Model, Operand, Shape, generic};
use crate::attr::{By, Declaration, Direction, Head, OperatorOptions, Preface, span_of};
use crate::mistakes::Mistakes;
use crate::types::{self, generated, normalised, normalised_bounds, normalised_generics};

pub struct Operator {
    pub implicit: bool,
    pub direction: Direction,
    pub operand: Operand,
    /// The `by` option. An operand that is written as a reference has none.
    pub by: By,
    pub body: Body,
    pub std: bool,
    /// The types that get a `From` impl too, in place of the operand.
    pub std_also: Vec<Type>,
    /// What makes `std_error`, in place of `From`.
    pub map_err: Option<syn::Expr>,
    /// The error of its `TryFrom` impl, where that is made from a `CastFailure`.
    pub std_error: Option<Type>,
    pub private: bool,
    pub chain: bool,
    /// Its own parameters.
    pub generics: Generics,
    /// Those of `where(..)`.
    pub bounds: Vec<syn::WherePredicate>,
    /// It comes with another that was written, and is left out if one is written for its pair.
    pub implied: bool,
    /// It is left out in the same way, and serves only where no other operator does.
    pub yields: bool,
    pub preface: Preface,
    /// The variant that it is declared on.
    pub variant: Option<syn::Ident>,
    /// Where it starts.
    pub start: Span,
    /// Where generated code reports what is wrong with it.
    pub span: Span,
    pub tokens: TokenStream,
}

/// How an operator takes its source, as the resolver ranks it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Takes {
    Value,
    Ref,
    Mut,
    /// By a reference that the result may keep.
    Loan,
}

impl Operator {
    pub fn on_type(
        Declaration { head, options }: Declaration,
        shape: &Shape,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Option<Self> {
        let Some(written) = &head.operand else {
            let word = head.direction.word();
            mistakes.on(&head.tokens, format!("this operator needs a type, as in `{word} = f64`"));
            return None;
        };
        let written = normalised(written, &model.own_type);
        let mut operator = Self::new(&head, written, options.as_ref(), model, mistakes)?;
        if let Some(options) = options {
            operator.body = Body::on_type(&options, &operator, shape, model, mistakes);
            operator.check_error(&options, mistakes);
        }
        Some(operator)
    }

    /// An operator with no body yet.
    pub fn new(
        head: &Head,
        written: Type,
        options: Option<&OperatorOptions>,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Option<Self> {
        let none = OperatorOptions::default();
        let OperatorOptions {
            by,
            std,
            private,
            foreign,
            generic,
            chain,
            try_with,
            error,
            map_err,
            bounds,
            ..
        } = options.unwrap_or(&none);
        let generics = generic.as_ref().map(|it| normalised_generics(&it.value, &model.own_type));
        let generics = generics.unwrap_or_default();
        let mut operator = Self {
            implicit: head.implicit,
            direction: head.direction,
            span: generated(written.span()),
            operand: Operand::new(written, head.direction, foreign.is_some(), &generics, model),
            by: By::Value,
            body: Body::Mistaken,
            std: std.is_some(),
            std_error: (error.as_ref().filter(|_| std.is_some() && try_with.is_none()))
                .map(|error| normalised(&error.value, &model.own_type)),
            private: private.is_some(),
            chain: chain.is_some(),
            generics,
            std_also: std
                .iter()
                .flat_map(|it| it.value.iter().flatten())
                .map(|ty| normalised(ty, &model.own_type))
                .collect(),
            map_err: map_err.as_ref().map(|it| it.value.clone()),
            bounds: bounds
                .as_ref()
                .map(|it| normalised_bounds(&it.value, &model.own_type))
                .unwrap_or_default(),
            implied: false,
            yields: false,
            preface: head.preface.clone(),
            variant: None,
            start: head.span,
            tokens: head.tokens.clone(),
        };
        if let Some(by) = by {
            match &operator.operand.reference {
                None => operator.by = by.value,
                // It repeats what the operand says.
                Some(it) if by.value == it.mutability.map_or(By::Ref, |_| By::Mut) => {}
                Some(_) if by.value == By::Value => {}
                Some(_) => mistakes
                    .at(by.span, "the source is written as a reference already: remove `by`"),
            }
        }
        if let Some(span) = head.preface.track_caller.filter(|_| options.is_some() && std.is_none())
        {
            mistakes.at(span, "`#[track_caller]` shows the caller of `from` or `try_from`: add `std` to the operator");
        }
        if let Some(span) =
            span_of(bounds).filter(|_| model.generics.params.is_empty() && !operator.is_generic())
        {
            mistakes.at(
                span,
                "there is no parameter to bound: remove `where(..)`, or add `generic(..)`",
            );
        }
        operator.check_std_also(mistakes);
        generic::is_sound(&operator, span_of(chain), model, mistakes).then_some(operator)
    }

    /// Reports and removes the types in `std(..)` that can get no `From` impl.
    fn check_std_also(&mut self, mistakes: &mut Mistakes) {
        for ty in std::mem::take(&mut self.std_also) {
            if !self.implicit {
                return mistakes.on(ty, "`std(..)` gives `From` by the route of `convert`: make the operator `implicit`, or write `std`");
            } else if ty == self.operand.written || self.std_also.contains(&ty) {
                mistakes.on(ty, "this type has its `From` impl already: remove it from the list");
            } else {
                self.std_also.push(ty);
            }
        }
    }

    /// Checks an `error` that has no `try_with`, once the body is known.
    pub fn check_error(&mut self, options: &OperatorOptions, mistakes: &mut Mistakes) {
        let Some(error) = options.error.as_ref().filter(|_| options.try_with.is_none()) else {
            return;
        };
        let problem = match &self.body {
            Body::Mistaken => return,
            _ if !self.std => {
                "`error` goes with `try_with` or `std`: add one of them, or remove this"
            }
            body if !body.is_checked(self) && self.map_err.is_none() => {
                "this body cannot fail, so `std` gives `From`: remove `error`, or add `map_err = ..` to have `TryFrom`"
            }
            _ => return,
        };
        mistakes.at(error.span, problem);
        (self.std_error, self.map_err) = (None, None);
    }

    pub fn is_generic(&self) -> bool {
        !self.generics.params.is_empty()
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
