//! The types and traits that compiler errors spell out.
//!
//! The compiler prints a type by its bare name only if it is not hidden, so this module is hidden
//! from rustdoc alone. It is no part of the public interface. Its names are unusual, because a
//! user's type of the same name would be printed with its path.

#![allow(non_camel_case_types, reason = "they stand in sentences")]

use core::marker::PhantomData;

pub use crate::diagnostics::refusal::*;
pub use crate::diagnostics::{BestOfFour, BestOfMany, BestOfThree, BestOfTwo};
pub use crate::diagnostics::{NamedTarget, NoTrail, PlanConversion, RunVerdict, TryRunVerdict};
pub use crate::graph::{BaseLookup, BaseRefLookup, DirectLookup};
pub use crate::resolve::{CastMode, ImplicitMode, TryCastMode};

pub struct implicit;
pub struct explicit;

pub struct ConversionIsMissing<Kind>(PhantomData<Kind>);
pub struct ConversionNeedsValue<Kind>(PhantomData<Kind>);
pub struct ConversionNeedsBorrow<Kind>(PhantomData<Kind>);
pub struct ConversionNeedsCast;
pub struct ConversionNeedsTryCast;
pub struct ConversionNeedsDowncast;
pub struct ConversionCanFail;
pub struct ConversionIsPrivate;
pub struct ConversionLoops;
pub struct ConversionIsAmbiguous<Rivals>(PhantomData<Rivals>);
pub struct AndMoreRivals;
