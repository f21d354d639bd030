//! Chains that the rules find through operators marked `chain`.

use convert_core::{Convert, Implicit, explain, graph, implicit};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u16, chain, implicit to = u32, chain)]
struct V0(u32);

macro_rules! versions {
    ($last:ident) => {};
    ($older:ident $newer:ident $($rest:ident)*) => {
        #[derive(Convert, Debug, PartialEq)]
        #[conversion(implicit from = $older, with = |it| Self(it.0 + 1), chain)]
        #[conversion(explicit to = $older, chain, error = &'static str,
                     try_with = |it| it.0.checked_sub(1).map($older).ok_or("too small"))]
        struct $newer(u32);
        versions!($newer $($rest)*);
    };
}

versions!(V0 V1 V2 V3 V4 V5 V6 V7 V8 V9 V10 V11 V12 V13 V14 V15 V16);

#[test]
fn sixteen_operators_run_in_order_either_way() {
    assert_eq!(V0(0).convert::<V16>(), V16(16));
    assert_eq!(V16(16).try_cast::<V0>().unwrap(), V0(0));
    assert!(V16(15).try_cast::<V0>().is_err());
}

#[test]
fn standard_steps_stand_at_the_ends() {
    assert_eq!(1u8.convert::<V3>(), V3(4));
    assert_eq!(V3(4).try_cast::<u64>().unwrap(), 1);
}

#[test]
fn they_work_in_every_position() {
    struct Wire(Vec<V1>);

    #[derive(Convert)]
    #[conversion(implicit from = Wire, fields)]
    struct Row(Vec<Option<V4>>);

    #[implicit]
    fn parameter(#[implicit] it: V4) -> V4 {
        it
    }

    fn bound(it: impl Implicit<V4>) -> V4 {
        it.convert()
    }

    assert_eq!(Wire(vec![V1(1)]).convert::<Row>().0, [Some(V4(4))]);
    assert_eq!(Some(V1(1)).convert::<Option<V4>>(), Some(V4(4)));
    assert_eq!((parameter(V1(1)), bound(V2(2))), (V4(4), V4(4)));
}

#[test]
fn the_hops_are_listed_and_drawn() {
    let explanation = explain!(implicit V1 => V4).to_string();
    assert!(explanation.contains("V2") && explanation.contains("V3"), "{explanation}");
    assert!(graph![V1, V2].mermaid().contains("chain"));
}

#[test]
fn a_foreign_type_may_stand_at_the_far_end_or_beside_the_chain() {
    use std::time::Duration;

    #[derive(Convert)]
    #[conversion(implicit from = Duration, with = |it| Self(it.as_secs()), chain)]
    struct Seconds(u64);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Seconds, with = |it| Self(it.0 / 60), chain)]
    #[conversion(implicit from = [u8; 1], with = |[it]| Self(it.into()))]
    struct Minutes(u64);

    fn bound(it: impl Implicit<Minutes>) -> Minutes {
        it.convert()
    }

    assert_eq!(Duration::from_secs(120).convert::<Minutes>(), Minutes(2));
    assert_eq!(bound([3u8]), Minutes(3));
}

#[test]
fn a_chain_goes_on_through_another_crate() {
    use records::versions;

    #[derive(Convert)]
    #[conversion(implicit from = versions::V4, fields, chain)]
    struct Newest {
        age: Option<u64>,
    }

    assert_eq!(versions::V1 { name: String::new(), age: 3 }.convert::<Newest>().age, Some(3));
}

#[test]
fn a_container_at_either_end_converts_item_by_item() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Vec<u32>, chain, implicit to = Vec<u32>, chain)]
    struct Ids(Vec<u32>);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Ids, chain)]
    struct Batch(Ids);

    assert_eq!((&vec![1_u8]).convert::<Batch>(), Batch(Ids(vec![1])));
    assert_eq!(Some(vec![1_u8]).convert::<Option<Ids>>(), Some(Ids(vec![1])));
    assert_eq!(Convert::convert::<Vec<u64>>(Ids(vec![1])), [1]);
    let failure = convert_core::CastFailure::from(vec![1, -1].try_cast::<Batch>().unwrap_err());
    assert_eq!(failure.path().to_string(), "[1]");
}

#[test]
fn a_chain_goes_on_inside_an_option() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Option<V4>, chain, implicit to = Option<V4>, chain)]
    struct Slot(Option<V4>);

    assert_eq!(None::<V1>.try_cast::<Slot>().unwrap(), Slot(None));
    assert_eq!(
        (Some(V1(1)).convert::<Slot>(), V1(1).convert::<Slot>()),
        (Slot(Some(V4(4))), Slot(Some(V4(4))))
    );
    assert_eq!(Slot(None).try_cast::<Option<V1>>().unwrap(), None);
    assert_eq!(Slot(Some(V4(4))).convert::<Option<V7>>(), Some(V7(7)));
    assert!(Slot(None).try_cast::<V1>().is_err());
}
