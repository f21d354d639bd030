//! The `#[implicit]` marks on parameters.

use proc_macro2::{Span, TokenStream};
use syn::{Attribute, FnArg, Ident, ImplItemFn, Meta, parse_quote};

use super::attributes::conditional;
use crate::mistakes::Mistakes;
use crate::types;

pub fn is_mark(meta: &Meta) -> bool {
    meta.path().segments.last().is_some_and(|segment| segment.ident == "implicit")
}

fn attributes(input: &mut FnArg) -> &mut Vec<Attribute> {
    match input {
        FnArg::Receiver(receiver) => &mut receiver.attrs,
        FnArg::Typed(parameter) => &mut parameter.attrs,
    }
}

fn holds_mark(meta: &Meta) -> bool {
    is_mark(meta) || conditional(meta).is_some_and(|(_, inner)| inner.iter().any(holds_mark))
}

pub fn has_marks(function: &mut ImplItemFn) -> bool {
    function
        .sig
        .inputs
        .iter_mut()
        .any(|input| attributes(input).iter().any(|it| holds_mark(&it.meta)))
}

/// If a mark is inside a `cfg_attr`, the function for where that holds and for where it does not.
pub fn split_on_condition(function: &ImplItemFn) -> Option<[ImplItemFn; 2]> {
    let mut without = function.clone();
    let (position, (condition, inner)): (_, (TokenStream, _)) =
        without.sig.inputs.iter_mut().enumerate().find_map(|(position, input)| {
            let list = attributes(input);
            let index = list.iter().position(|it| !is_mark(&it.meta) && holds_mark(&it.meta))?;
            Some((position, conditional(&list.remove(index).meta)?))
        })?;
    let mut with = without.clone();
    attributes(&mut with.sig.inputs[position])
        .extend(inner.iter().map(|meta| -> Attribute { parse_quote!(#[#meta]) }));
    with.attrs.insert(0, parse_quote!(#[cfg(#condition)]));
    without.attrs.insert(0, parse_quote!(#[cfg(not(#condition))]));
    Some([with, without])
}

/// Removes the marks, and says which inputs had one.
pub fn take_marks(function: &mut ImplItemFn, mistakes: &mut Mistakes) -> Vec<bool> {
    let take = |input: &mut FnArg| {
        let mark = attributes(input).iter().find(|it| is_mark(&it.meta)).cloned();
        attributes(input).retain(|it| !holds_mark(&it.meta));
        let Some(mark) = mark else { return false };
        let problem = match input {
            FnArg::Receiver(_) => "`self` cannot be implicit: mark the other parameters",
            FnArg::Typed(it) if types::mentions(&it.ty, &Ident::new("impl", Span::call_site())) => {
                "an implicit parameter needs one definite type to convert to: name one, or remove this mark"
            }
            _ if !matches!(mark.meta, Meta::Path(_)) => "write the mark as `#[implicit]`",
            _ => return true,
        };
        mistakes.on(mark, problem);
        false
    };
    function.sig.inputs.iter_mut().map(take).collect()
}
