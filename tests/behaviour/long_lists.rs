//! A long list of operators is searched through a sieve, which must lose no operator.

use std::marker::PhantomData;
use std::num::ParseIntError;

use convert_core::Convert;
use convert_core::rules::{CSharp, Cpp};

macro_rules! roots {
    ($($name:ident)*) => { $(#[derive(Convert, Debug, PartialEq)] struct $name;)* };
}

roots!(Parent Ancestor Optional Aliased Borrowed Listed Oldest);

#[derive(Convert)]
struct Child(#[conversion(base)] Parent);

#[derive(Convert)]
struct Heir(#[conversion(base)] Ancestor);

#[derive(Convert)]
#[conversion(implicit from = Oldest, with = |_| Self)]
struct Older;

type Maybe = Option<Aliased>;
type Same = Listed;

/// Tests an enum that has these variants, beside operands of every other kind.
macro_rules! sum {
    ($($variant:ident $payload:ty = $value:expr),*) => {
        #[derive(Convert, Debug, PartialEq)]
        #[conversion(implicit from = Ancestor, with = |_| Self::Other("ancestor"))]
        #[conversion(implicit from = Maybe, with = |_| Self::Other("alias"))]
        #[conversion(implicit from = Option<Optional>, with = |_| Self::Other("option"))]
        #[conversion(implicit from = Borrowed, by = ref, with = |_| Self::Other("borrowed"))]
        #[conversion(implicit from = Same, with = |_| Self::Other("same"))]
        #[conversion(implicit from = Older, chain, with = |_| Self::Other("chain"))]
        #[conversion(implicit from = ParseIntError, with = |_| Self::Other("foreign"))]
        #[conversion(implicit from = u16, with = |_| Self::Other("number"))]
        #[conversion(explicit to = Child, with = |_| Child(Parent))]
        enum Sum {
            Other(&'static str),
            $(#[conversion(implicit from, explicit to)] $variant($payload),)*
        }

        #[test]
        fn each_payload_finds_its_variant() {
            $(assert_eq!($value.convert::<Sum>(), Sum::$variant($value));)*
        }

        #[test]
        fn the_other_operands_are_found() {
            assert_eq!(Heir(Ancestor).convert::<Sum>(), Sum::Other("ancestor"));
            assert_eq!(Cpp::convert::<Sum>(Ancestor), Sum::Other("ancestor"));
            assert_eq!(Aliased.convert::<Sum>(), Sum::Other("alias"));
            assert_eq!(CSharp::convert::<Sum>(Optional), Sum::Other("option"));
            assert_eq!((&Borrowed).convert::<Sum>(), Sum::Other("borrowed"));
            assert_eq!(Listed.convert::<Sum>(), Sum::Other("same"));
            assert_eq!(Oldest.convert::<Sum>(), Sum::Other("chain"));
            assert_eq!("a".parse::<u8>().unwrap_err().convert::<Sum>(), Sum::Other("foreign"));
            assert_eq!(1_u8.convert::<Sum>(), Sum::Other("number"));
            assert_eq!(Sum::Other("").cast::<Parent>(), Parent);
        }
    };
}

mod few_roots {
    use super::*;

    macro_rules! with {
        ($($name:ident)*) => { roots!($($name)*); sum!($($name $name = $name),*); };
    }

    with!(A B C D E F G H I J);

    #[test]
    fn a_payload_comes_out_of_its_own_variant() {
        assert_eq!(Sum::C(C).try_cast::<C>().unwrap(), C);
        assert_eq!(Sum::J(J).try_cast::<Option<J>>().unwrap(), Some(J));
        assert!(Sum::A(A).try_cast::<B>().is_err());
    }
}

/// With so many, two digits of a key pick a bucket.
mod many_roots {
    use super::*;

    macro_rules! with {
        ($($name:ident)*) => { roots!($($name)*); sum!($($name $name = $name),*); };
    }

    with! {
        A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 C0 C1 C2 C3 C4 C5 C6 C7 C8 C9
        D0 D1 D2 D3 D4 D5 D6 D7 D8 D9 E0 E1 E2 E3 E4 E5 E6 E7 E8 E9 F0 F1 F2 F3 F4 F5 F6 F7 F8 F9
        G0 G1 G2 G3 G4 G5 G6 G7 G8 G9 H0 H1 H2 H3 H4 H5 H6 H7 H8 H9 J0 J1 J2 J3 J4 J5 J6 J7 J8 J9
    }
}

/// Types with a base are in every bucket, and these are too many to link.
mod derived {
    use super::*;

    roots!(Base);

    macro_rules! with {
        ($($name:ident)*) => {
            $(#[derive(Convert, Debug, PartialEq)] struct $name(#[conversion(base)] Base);)*
            sum!($($name $name = $name(Base)),*);
        };
    }

    with!(A B C D E F G H I J K L M N);
}

/// Instances of one type share a key, and these overfill its bucket.
mod instances {
    use super::*;

    #[derive(Convert, Debug, PartialEq)]
    struct Id<T>(PhantomData<T>);

    macro_rules! with {
        ($($name:ident)*) => {
            $(#[derive(Debug, PartialEq)] enum $name {})*
            sum!($($name Id<$name> = Id::<$name>(PhantomData)),*);
        };
    }

    with!(A B C D E F G H I J K L M N);
}
