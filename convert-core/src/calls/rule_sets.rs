//! The names of the rule sets, and the calls under each.
//!
//! The two stand together, or else an error would call a function by the path of this module.

use core::marker::PhantomData;

use super::asking::{CastsTo, ConvertsTo, ErrorOf, TryCastsTo};
use crate::diagnostics::refusal::Performs;
use crate::diagnostics::words::{by_cast, implicitly};
use crate::graph::body::InRange;
use crate::plan::finding::{HasAnExplicitRouteTo, HasAnImplicitRouteTo, Toward};
use crate::plan::perform::CodeOf;
use crate::plan::two_routes::HasOneRouteTo;

macro_rules! example {
    ($name:ident, $assertion:literal) => {
        concat!(
            "```\nuse convert_core::rules::",
            stringify!($name),
            ";\n\nassert_eq!(",
            stringify!($name),
            "::",
            $assertion,
            ");\n```"
        )
    };
}

/// The default rules: those of [`CSharp`], with lossless implicit steps, and with text, containers
/// and chains.
///
#[doc = example!(Rust, "convert::<f64>(1_i32), 1.0")]
pub struct Rust<Call = ()>(PhantomData<Call>);

/// The rules of C#: ECMA-334, clauses 13.4.2 to 13.4.4.
///
#[doc = example!(CSharp, "convert::<f32>(1_i64), 1.0")]
pub struct CSharp<Call = ()>(PhantomData<Call>);

/// The rules of C++17. `convert` is copy-initialisation and `cast` is `static_cast`; a `to`
/// operator is a conversion function and a `from` operator is a constructor.
///
#[doc = example!(Cpp, "convert::<u8>(2.5_f64), 2")]
pub struct Cpp<Call = ()>(PhantomData<Call>);

/// A rule set with its `Call` inferred.
pub trait IsCalled {
    #[doc(hidden)]
    type Rules;
}

/// The rule set itself.
type RulesOf<Called> = <Called as IsCalled>::Rules;

/// Gives each rule set the same calls. They are written where this is invoked, or else each error
/// would also quote the invocation.
macro_rules! for_each_rule_set {
    ($($name:ident),* => $calls:tt) => {$(
        impl<Call> IsCalled for $name<Call> {
            type Rules = $name;
        }

        // The source is a parameter of the type so that a call names only the target.
        impl<S, How, Only> $name<(S, How, Only)> $calls
    )*};
}

for_each_rule_set! { Rust, CSharp, Cpp => {
    /// [`Convert::convert`](crate::Convert::convert), under these rules.
    ///
    #[doc = example!(CSharp, "convert::<i64>(300_i32), 300")]
    #[inline]
    pub fn convert<T>(source: S) -> T where Toward<T, S>: HasAnImplicitRouteTo<T, How>, S: ConvertsTo<T, How, RulesOf<Self>> + HasOneRouteTo<T, Only, Rust> {
        CodeOf::<How, S, T, implicitly, RulesOf<Self>>::perform(source)
    }

    /// [`Convert::cast`](crate::Convert::cast), under these rules.
    ///
    #[doc = example!(CSharp, "cast::<u8>(300_i32), 44")]
    #[inline]
    pub fn cast<T>(source: S) -> T where Toward<T, S>: HasAnExplicitRouteTo<T, How>, S: CastsTo<T, How, RulesOf<Self>> + HasOneRouteTo<T, Only, RulesOf<Self>> {
        CodeOf::<How, S, T, by_cast, RulesOf<Self>>::perform(source)
    }

    /// [`Convert::try_cast`](crate::Convert::try_cast), under these rules and with its errors.
    ///
    #[doc = example!(CSharp, "try_cast::<u8>(300_i32).ok(), None")]
    #[inline]
    pub fn try_cast<T>(source: S) -> Result<T, ErrorOf<S, T, How, RulesOf<Self>>> where Toward<T, S>: HasAnExplicitRouteTo<T, How>, S: TryCastsTo<T, How, RulesOf<Self>> + HasOneRouteTo<T, Only, RulesOf<Self>> {
        source.__try_cast::<InRange>()
    }
}}
