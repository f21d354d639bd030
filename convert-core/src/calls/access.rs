//! Running private operators. Signatures stay on one line, as in [`methods`](super::methods).

use core::marker::PhantomData;

use super::inherent::{HasACastTo, HasAConversionTo, HasATryCastTo};
use crate::diagnostics::refusal::Performs;
use crate::diagnostics::words::{by_cast, implicitly, in_a_call};
use crate::plan::perform::Reaches;
use crate::rules::Rust;

/// A source, with the right to use the private operators of `Owner` on it.
///
/// A type with a `private` operator gets the associated function `private_access`, which makes one.
/// That function is private to the type's module.
///
/// ```
/// mod auth {
///     use convert_core::Convert;
///
///     #[derive(Convert)]
///     #[conversion(implicit from = u64, private, implicit to = u64)]
///     pub struct Token(u64);
///
///     pub fn issue() -> Token {
///         Token::private_access(7_u8).convert()
///     }
/// }
///
/// assert_eq!(auth::issue().convert::<u64>(), 7);
/// ```
pub struct Access<Source, Owner, Rules = Rust>(Source, PhantomData<fn() -> (Owner, Rules)>);

/// Only generated code may call this.
#[inline]
pub fn grant<Source, Owner>(source: Source) -> Access<Source, Owner> {
    Access(source, PhantomData)
}

macro_rules! example {
    ($assertion:literal) => {
        concat!(
            "```\n# use convert_core::{Convert, rules::Cpp};\n#[derive(Convert)]\n",
            "#[conversion(implicit to = u64, private)]\nstruct Token(u64);\n\n",
            "let token = Token::private_access(Token(300));\n",
            $assertion,
            "\n```"
        )
    };
}

impl<Source, Owner, Rules> Access<Source, Owner, Rules> {
    /// The same source and right, under another rule set.
    ///
    #[doc = example!("assert!(token.rules::<Cpp>().convert::<bool>());")]
    #[inline]
    pub fn rules<Other>(self) -> Access<Source, Owner, Other> {
        Access(self.0, PhantomData)
    }

    /// As [`Convert::convert`](crate::Convert::convert).
    ///
    #[doc = example!("assert_eq!(token.convert::<u128>(), 300);")]
    #[rustfmt::skip]
    #[inline]
    pub fn convert<T>(self) -> T where Source: HasAConversionTo<T, Rules, in_a_call<Owner>> {
        <Source as Reaches<T, implicitly, Rules, in_a_call<Owner>>>::__Code::perform(self.0)
    }

    /// As [`Convert::cast`](crate::Convert::cast).
    ///
    #[doc = example!("assert_eq!(token.cast::<u8>(), 44);")]
    #[rustfmt::skip]
    #[inline]
    pub fn cast<T>(self) -> T where Source: HasACastTo<T, Rules, in_a_call<Owner>> {
        <Source as Reaches<T, by_cast, Rules, in_a_call<Owner>>>::__Code::perform(self.0)
    }

    /// As [`Convert::try_cast`](crate::Convert::try_cast), and with its errors.
    ///
    #[doc = example!("assert!(token.try_cast::<u8>().is_err());")]
    #[rustfmt::skip]
    #[inline]
    pub fn try_cast<T>(self) -> Result<T, Source::__MethodError> where Source: HasATryCastTo<T, Rules, in_a_call<Owner>> {
        Source::__try_cast_value(self.0)
    }
}
