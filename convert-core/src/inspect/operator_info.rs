//! An operator, as a value.

use alloc::vec::Vec;
use core::any::type_name;
use core::fmt;

use crate::error::type_name::Short;
use crate::graph::binding::Takes;
use crate::graph::entry::{Entry, EntryOf, Mistaken};
use crate::graph::operator::{LineNumber, Op, Operator};
use crate::graph::operators::{Chaining, HasPart, Part};
use crate::graph::sieve::Sifted;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::Bool;
use crate::logic::key::Key;
use crate::plan::rivals::{WrittenSource, WrittenTarget};

/// A declared operator. Type names are as [`type_name`] has them.
///
/// ```
/// use convert_core::{Convert, explain};
///
/// #[derive(Convert)]
/// #[conversion(implicit from = f64)]
/// struct Meters(f64);
///
/// let explanation = explain!(implicit i32 => Meters);
/// let operator = &explanation.operators()[0];
/// assert!(operator.implicit && operator.source == "f64");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OperatorInfo {
    /// Whether it is `implicit` rather than `explicit`.
    pub implicit: bool,
    /// Whether it is `private`.
    pub private: bool,
    /// The type it converts from.
    pub source: &'static str,
    /// The type it converts to.
    pub target: &'static str,
    /// The type that declares it.
    pub declared_on: &'static str,
    /// The line of the declaration, in that type's file.
    pub line: u32,
    /// `&` or `&mut ` if it borrows a source that is not written as a reference.
    pub(super) sigil: &'static str,
    pub(super) chain: bool,
    /// The keys of the source and the target, which tell apart declared types of one name.
    pub(super) keys: [u64; 2],
}

/// The key of a declared type, inside any `Option`s. All other types have one key.
pub(super) const fn key_of<V: Vertex>() -> u64 {
    <<EntryOf<V::Core> as Entry>::Key as Key>::VALUE
}

impl OperatorInfo {
    pub(super) fn of<O: Operator>() -> Self {
        let source = type_name::<WrittenSource<O>>();
        Self {
            implicit: O::Implicit::VALUE,
            private: O::Private::VALUE,
            source,
            target: type_name::<WrittenTarget<O>>(),
            declared_on: type_name::<O::Owner>(),
            line: O::Line::NUMBER,
            chain: O::Chain::VALUE,
            keys: [key_of::<O::Source>(), key_of::<O::Target>()],
            sigil: if source.contains('&') { "" } else { O::Takes::SIGIL },
        }
    }

    pub(super) fn kind(&self) -> &'static str {
        match (self.private, self.implicit) {
            (false, true) => "implicit",
            (false, false) => "explicit",
            (true, true) => "private implicit",
            (true, false) => "private explicit",
        }
    }
}

impl fmt::Display for OperatorInfo {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { sigil, declared_on, line, .. } = self;
        let [source, target] = [self.source, self.target].map(Short);
        write!(
            formatter,
            "{} operator from `{sigil}{source}` to `{target}`, declared on `{declared_on}` at line {line}",
            self.kind()
        )
    }
}

/// A tree of operators.
pub trait ListOperators {
    fn list(into: &mut Vec<OperatorInfo>);
}

impl ListOperators for () {
    fn list(_: &mut Vec<OperatorInfo>) {}
}

impl<const OUTGOING: bool, Owner, Index, Line, X, M> ListOperators
    for Op<OUTGOING, Owner, Index, Line, X, M>
where
    Self: Operator,
{
    fn list(into: &mut Vec<OperatorInfo>) {
        into.push(OperatorInfo::of::<Self>());
    }
}

impl<Left: ListOperators, Right: ListOperators> ListOperators for (Left, Right) {
    fn list(into: &mut Vec<OperatorInfo>) {
        Left::list(into);
        Right::list(into);
    }
}

impl<List: ListOperators, P> ListOperators for Chaining<List, P> {
    fn list(into: &mut Vec<OperatorInfo>) {
        List::list(into);
    }
}

impl<List: ListOperators, Owner, Outgoing> ListOperators for Sifted<List, Owner, Outgoing> {
    fn list(into: &mut Vec<OperatorInfo>) {
        List::list(into);
    }
}

impl<Owner: HasPart<Number, List: ListOperators>, Number> ListOperators for Part<Owner, Number> {
    fn list(into: &mut Vec<OperatorInfo>) {
        Owner::List::list(into);
    }
}

impl ListOperators for Mistaken {
    fn list(_: &mut Vec<OperatorInfo>) {}
}
