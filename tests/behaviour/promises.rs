//! Fields, hops and items that convert by a bound of their declaration.

use std::collections::BTreeMap;

use convert_core::{CastAll, CastReason, Convert, Explicit, Implicit, TryExplicit};

#[derive(Debug)]
struct Raw<A> {
    first: A,
    rest: Vec<Option<A>>,
    keyed: BTreeMap<u8, A>,
}

fn raw<A: Copy>(first: A, other: A) -> Raw<A> {
    Raw { first, rest: vec![None, Some(other)], keyed: [(1, other)].into() }
}

macro_rules! page {
    ($kind:ident $bound:ident) => {
        #[derive(Convert, Debug)]
        #[conversion($kind from = Raw<A>, generic(A: $bound<B>), fields)]
        struct Page<B> {
            first: Option<B>,
            rest: Vec<Option<B>>,
            keyed: BTreeMap<u8, B>,
        }
    };
}

#[test]
fn an_implicit_bound_serves_either_kind_of_mapping() {
    {
        page!(implicit Implicit);
        let page: Page<String> = raw("a", "b").convert();
        assert_eq!(
            (page.first, page.rest[1].as_deref(), &*page.keyed[&1]),
            (Some("a".into()), Some("b"), "b")
        );
    }
    page!(explicit Implicit);
    let page: Page<u64> = raw(1_u8, 2).cast();
    assert_eq!((page.first, page.rest[1], page.keyed[&1]), (Some(1), Some(2), 2));
}

#[test]
fn an_explicit_bound_narrows_in_a_cast_and_is_checked_in_a_try_cast() {
    page!(explicit Explicit);
    let page: Page<u8> = raw(300, 1).cast();
    assert_eq!((page.first, page.rest[1], page.keyed[&1]), (Some(44), Some(1), 1));
    assert_eq!(raw(300, 1).try_cast::<Page<u8>>().unwrap_err().reason(), CastReason::OutOfRange);
    assert_eq!(raw(1.5, 1.0).exact_cast::<Page<u8>>().unwrap_err().reason(), CastReason::Inexact);
}

#[test]
fn a_failure_behind_a_bound_has_its_path() {
    page!(explicit TryExplicit);
    let failures = raw([1, 1], [1, -1]).cast_all::<Page<[u8; 2]>>().unwrap_err();
    assert_eq!(
        Vec::from_iter(failures.iter().map(|it| it.path().to_string())),
        ["rest[1][1]", "keyed[..][1]"]
    );
    let page: Page<u8> = raw(1, 2).try_cast().unwrap();
    assert_eq!((page.first, page.rest[1], page.keyed[&1]), (Some(1), Some(2), 2));
}

#[test]
fn a_hop_and_a_to_mapping_use_the_types_own_bound() {
    #[derive(Debug, PartialEq)]
    struct Total(Vec<u64>);

    #[derive(Convert)]
    #[conversion(implicit to = Total, fields)]
    struct Readings<T: Implicit<u64>>(Vec<T>);

    #[derive(Convert)]
    #[conversion(implicit from = Vec<u64>, with = |it| Self(it.iter().sum()))]
    struct Sum(u64);

    #[derive(Convert)]
    #[conversion(implicit from = Sum, implicit from = Vec<T>, generic(T: Implicit<u64>), via(Vec<u64>, Sum))]
    struct Report(Sum);

    assert_eq!(Readings(vec![1_u8]).convert::<Total>(), Total(vec![1]));
    assert_eq!(vec![1_u8, 2].convert::<Report>().0.0, 3);
}
