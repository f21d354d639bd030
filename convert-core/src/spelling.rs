//! The traits of the upper layers that compiler errors spell out. It is no part of the public interface.
//!
//! Rustdoc lists the blanket impls of any trait that is not hidden on the pages of other crates'
//! types. So these are hidden, at the price of this module's name before theirs in an error's notes.

pub use crate::body::chain::{HopsByCastTo, HopsTo};
pub use crate::body::cloning::IsBorrowedOrClone;
pub use crate::body::collect::{HasItems, IsCollectedFrom};
pub use crate::body::default::{CanLeave, GoesInto, IsReadable};
pub use crate::body::discriminant::{HoldsEveryDiscriminant, IsAnInteger, KeepsTheUnknown};
pub use crate::body::field::{MapsByCastTo, MapsTo};
pub use crate::body::naming::{Checked, IsAnEnum};
pub use crate::body::patch::{IsPatchedBy, IsPatchedImplicitlyBy};
pub use crate::body::reading::{HasNoOptionOnItsPath, IsAnOption};
pub use crate::body::std_hop::{HopsByFromTo, HopsByTryFromTo};
pub use crate::body::std_impl::IsMadeFromACastFailure;
pub use crate::body::text::{IsMadeFromText, IsReadFromText, IsText, IsWrittenAsText};
pub use crate::calls::asking::{
    Attempts, CastsTo, ConvertsTo, HasACastError, IsAnArgumentFor, TryCastsTo,
};
pub use crate::calls::inherent::{HasACastTo, HasAConversionTo, HasATryCastTo};
pub use crate::graph::body::Call;
pub use crate::graph::depth::{CanBeABase, HasFewBases};
pub use crate::graph::sight::{Finds, Sees};
#[cfg(feature = "alloc")]
pub use crate::inspect::export::Drawn;
pub use crate::plan::bounds::{HasAKnownRouteTo, IsOrHasAKnownRouteTo};
pub use crate::plan::finding::{
    HasARouteTo, HasAnExplicitRouteTo, HasAnImplicitRouteTo, IsOrHasARouteTo, IsTheTarget,
};
pub use crate::plan::items::{
    CastAsPartOf, CastsAsAnItemTo, CastsTheItemsOf, ConvertAsPartOf, ConvertsAsAnItemTo,
    ConvertsTheItemsOf,
};
pub use crate::plan::perform::{Reaches, Takes, Tries};
pub use crate::plan::two_routes::{CallsThroughForeign, HasOneRouteTo};
pub use crate::resolve::request::RuleSet;
