#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

#[warn(missing_docs)]
mod access;
mod apply;
mod body;
#[warn(missing_docs)]
mod calls;
mod diagnostics;
mod error;
mod graph;
#[cfg(feature = "alloc")]
mod inspect;
mod logic;
mod resolve;
#[warn(missing_docs)]
pub mod rules;
#[cfg_attr(doc, doc(hidden))]
pub mod spelling;

pub use access::Access;
pub use calls::{Convert, Explicit, Implicit, Registered, TryExplicit};
#[doc = include_str!("../docs/derive.md")]
pub use convert_derive::Convert;
#[doc = include_str!("../docs/implicit.md")]
pub use convert_derive::implicit;
pub use error::{CastError, CastReason, CastStep, NestedError};
#[cfg(feature = "alloc")]
pub use inspect::{Explanation, Graph, OperatorInfo, Verdict};

/// What generated code names. It is no part of the public interface.
#[doc(hidden)]
pub mod __private {
    pub use core::marker::PhantomData;
    pub use core::option::Option::{self, None, Some};
    pub use core::result::Result::{self, Err, Ok};

    pub use crate::access::grant;
    pub use crate::apply::*;
    pub use crate::body::*;
    pub use crate::diagnostics::{Chain, MappingRisk, Mistaken, never_built};
    pub use crate::error::{AsDisplay, AsSendableError, Failure, NestedError};
    pub use crate::graph::*;
    #[cfg(feature = "alloc")]
    pub use crate::inspect::{Drawn, ExplainResolved, ExplainUnrelated, Question, draw};
    pub use crate::logic::{Byte, False, Flag, Is, True, place};
    pub use crate::resolve::{CastMode, ImplicitMode, Twice};
}
