//! What `explain!` gives.

use core::fmt;

use super::describe::Description;
use super::operator_info::OperatorInfo;
use crate::error::type_name::Short;

/// What a conversion comes to.
///
/// ```
/// use convert_core::{Verdict, explain};
///
/// assert_eq!(explain!(explicit Option<u8> => u8).verdict(), Verdict::CanFail);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// It compiles.
    Converts,
    /// Only `try_cast` compiles.
    CanFail,
    /// Nothing applies.
    Missing,
    /// No operator is more specific than all others.
    Ambiguous,
    /// The route goes down from a field base.
    NeedsDowncast,
    /// The best operator is private.
    Private,
}

/// The result of [`explain!`](crate::explain!). Print it for the route, or for the candidates and why none won.
///
/// ```
/// let text = convert_core::explain!(implicit u8 => i64).to_string();
/// assert_eq!(text, "`u8` converts implicitly to `i64` under the Rust rules\n  1. widen `u8` to `i64`");
/// ```
#[derive(Clone, Debug)]
pub struct Explanation {
    pub(super) source: &'static str,
    pub(super) target: &'static str,
    pub(super) rules: &'static str,
    pub(super) explicit: bool,
    pub(super) verdict: Verdict,
    pub(super) advice: Option<&'static str>,
    pub(super) description: Description,
}

impl Explanation {
    /// What the conversion comes to.
    ///
    /// ```
    /// # use convert_core::{Verdict, explain};
    /// assert_eq!(explain!(implicit bool => u8).verdict(), Verdict::Missing);
    /// ```
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The operators on the route, in the order in which they run.
    ///
    /// ```
    /// assert!(convert_core::explain!(implicit u8 => i64).operators().is_empty());
    /// ```
    pub fn operators(&self) -> &[OperatorInfo] {
        &self.description.operators
    }

    /// The rivals in an ambiguity; or, where nothing applies, the operators that were looked at.
    ///
    /// ```
    /// # use convert_core::{Convert, explain};
    /// #[derive(Convert)]
    /// #[conversion(implicit from = i64, implicit from = u64)]
    /// struct Wide(i128);
    ///
    /// assert_eq!(explain!(implicit u8 => Wide).candidates().len(), 2);
    /// ```
    pub fn candidates(&self) -> &[OperatorInfo] {
        &self.description.candidates
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (source, target) = (Short(self.source), Short(self.target));
        let kind = if self.explicit { "explicit" } else { "implicit" };
        let pair = alloc::format!("conversion from `{source}` to `{target}`");
        match self.verdict {
            Verdict::Converts => write!(formatter, "`{source}` converts {kind}ly to `{target}`"),
            Verdict::CanFail => write!(formatter, "{pair} can fail"),
            Verdict::Missing => write!(formatter, "no {kind} {pair}"),
            Verdict::Ambiguous => write!(formatter, "ambiguous {pair}"),
            Verdict::NeedsDowncast => write!(formatter, "{pair} needs a downcast"),
            Verdict::Private => write!(formatter, "{pair} is private"),
        }?;
        write!(formatter, " under the {} rules", self.rules)?;
        for (index, step) in self.description.steps.iter().enumerate() {
            write!(formatter, "\n  {}. {step}", index + 1)?;
        }
        for (candidate, hindrance) in self.candidates().iter().zip(&self.description.hindrances) {
            write!(formatter, "\n  candidate: {candidate}")?;
            if self.verdict == Verdict::Missing {
                let by_rule = if candidate.implicit || self.explicit {
                    "these rules do not let it apply here"
                } else {
                    "it is explicit"
                };
                write!(formatter, ": {}", hindrance.unwrap_or(by_rule))?;
            }
        }
        for steps in &self.description.rival_chains {
            write!(formatter, "\n  candidate: {}", steps.join("; then "))?;
        }
        self.advice.map_or(Ok(()), |advice| write!(formatter, "\n  {advice}"))
    }
}
