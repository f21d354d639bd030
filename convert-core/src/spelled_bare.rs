//! The types of the upper layers that compiler errors spell out. It is no part of the public interface.
//!
//! The compiler prints a bare name only for what is public and not hidden, so this module is hidden
//! from rustdoc alone.

pub use crate::apply::leader::{
    IntoTheOption, TheOperator, WideningFirstTo, WideningLastFrom, WithinTheOption,
};
pub use crate::body::cloning::TheField;
pub use crate::body::reading::ThePath;
pub use crate::graph::builtin::AnyType;
pub use crate::logic::boolean::Flag;
pub use crate::plan::fitting::TheRoute;
pub use crate::plan::items::TheItems;
