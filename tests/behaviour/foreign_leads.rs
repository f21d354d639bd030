//! Calls whose operator is found from where a foreign type stands in a list, with no comparison.

use convert_core::{Convert, Implicit};

#[derive(Debug, PartialEq)]
struct Raw(u8);

#[derive(Debug, PartialEq)]
struct Other(u8);

#[test]
fn each_of_several_foreign_types_takes_its_own_operator() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Raw, with = |it| Self(it.0))]
    #[conversion(implicit from = Other, with = |it| Self(it.0 + 100))]
    #[conversion(implicit to = Other, with = |it| Other(it.0 + 1))]
    #[conversion(implicit to = Raw, with = |it| Raw(it.0 + 2))]
    struct Id(u8);

    assert_eq!(Raw(1).convert::<Id>(), Id(1));
    assert_eq!(Other(1).convert::<Id>(), Id(101));
    assert_eq!(Id(1).convert::<Other>(), Other(2));
    assert_eq!(Id(1).convert::<Raw>(), Raw(3));
    assert_eq!(Some(Other(1)).convert::<Option<Id>>(), Some(Id(101)));
    assert_eq!(Id(1).convert::<Option<Raw>>(), Some(Raw(3)));
    assert_eq!(Some(Raw(1)).try_cast::<Id>().unwrap(), Id(1));
    assert!(None::<Raw>.try_cast::<Id>().is_err());
}

#[test]
fn two_operators_for_one_type_go_by_how_it_is_held_under_any_name() {
    type Alias = Raw;

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Raw, with = |it| Self(it.0))]
    #[conversion(implicit from = &Alias, with = |it| Self(it.0 + 100))]
    struct Id(u8);

    assert_eq!(Raw(1).convert::<Id>(), Id(1));
    assert_eq!((&Raw(1)).convert::<Id>(), Id(101));
}

#[test]
fn an_operator_that_names_the_option_still_sees_none() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Raw, with = |it| Self(it.0))]
    #[conversion(implicit from = Option<Raw>, with = |it| Self(it.map_or(0, |it| it.0 + 100)))]
    struct Id(u8);

    assert_eq!(Raw(1).convert::<Id>(), Id(1));
    assert_eq!(Some(Raw(1)).convert::<Id>(), Id(101));
    assert_eq!(None::<Raw>.convert::<Option<Id>>(), Some(Id(0)));
}

#[test]
fn a_derived_type_and_a_chain_reach_the_operator() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Raw, with = |it| Self(it.0), chain)]
    #[conversion(implicit to = Other, with = |it| Other(it.0))]
    struct Id(u8);

    #[derive(Convert)]
    struct Named(#[conversion(base)] Id);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Id, with = |it| Self(it.0 + 1), chain)]
    struct Next(u8);

    assert_eq!(Named(Id(1)).convert::<Other>(), Other(1));
    assert_eq!(Raw(1).convert::<Next>(), Next(2));
}

#[test]
fn a_bound_leaves_the_names_of_other_associated_types_free() {
    trait Holds {
        type Of: Default;
        type Code: Default;
    }

    impl Holds for u8 {
        type Of = bool;
        type Code = u16;
    }

    fn both<S: Holds + Implicit<u32>>(source: S) -> (S::Of, S::Code, u32) {
        (S::Of::default(), S::Code::default(), source.convert())
    }

    assert_eq!(both(7_u8), (false, 0, 7));
}
