//! Text, slices and containers, and what a failure inside one says.

use std::collections::{HashMap, VecDeque};

use convert_core::{CastFailure, CastReason, Convert, Implicit};
use indexmap::IndexMap;

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u8, implicit to = u8)]
struct Id(u8);

#[test]
fn an_exact_operator_is_closer_than_a_text_step() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = &str, with = |_| Self("slice"))]
    #[conversion(implicit from = String, with = |_| Self("owned"))]
    #[conversion(implicit from = &[u8], with = |_| Self("bytes"))]
    struct Taken(&'static str);

    assert_eq!("a".convert::<Taken>(), Taken("slice"));
    assert_eq!((&String::new()).convert::<Taken>(), Taken("slice"));
    assert_eq!(String::new().convert::<Taken>(), Taken("owned"));
    assert_eq!(vec![1u8].convert::<Taken>(), Taken("bytes"));
    assert_eq!((&[1u8, 2]).convert::<Taken>(), Taken("bytes"));
}

#[test]
fn any_map_keeps_its_keys_and_their_order() {
    let ids: IndexMap<_, Id> = IndexMap::from([("b", 1u8), ("a", 2)]).convert();
    assert_eq!(Vec::from_iter(ids), [("b", Id(1)), ("a", Id(2))]);
}

#[test]
fn borrowed_and_nested_containers_convert_in_calls_and_bounds() {
    fn bound(it: impl Implicit<VecDeque<(Id, Box<u64>)>>) -> VecDeque<(Id, Box<u64>)> {
        it.convert()
    }

    assert_eq!((&vec![1u8]).convert::<Vec<Id>>(), [Id(1)]);
    assert_eq!((&[1u8][..]).convert::<Vec<Option<u16>>>(), [Some(1)]);
    assert_eq!(bound(VecDeque::from([(1u8, Box::new(Id(2)))])), [(Id(1), Box::new(2))]);
}

#[test]
fn a_failure_has_the_path_of_its_item() {
    let rows = vec![HashMap::new(), HashMap::from([('k', [1i64, -1])])];
    let failure = CastFailure::from(rows.try_cast::<Vec<HashMap<char, [Id; 2]>>>().unwrap_err());
    assert_eq!(failure.path().to_string(), "[1][..][1]");
    assert_eq!(failure.reason(), CastReason::OutOfRange);
}

#[test]
fn exact_cast_refuses_what_try_cast_rounds() {
    struct Wire(Vec<f64>);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Wire, fields)]
    struct Row(Vec<Id>);

    assert_eq!(Wire(vec![2.5]).try_cast::<Row>().unwrap(), Row(vec![Id(2)]));
    assert_eq!(Wire(vec![2.0]).exact_cast::<Row>().unwrap(), Row(vec![Id(2)]));
    let failure = CastFailure::from(Wire(vec![2.5]).exact_cast::<Row>().unwrap_err());
    assert_eq!(failure.reason(), CastReason::Inexact);
    assert_eq!(u64::MAX.exact_cast::<f64>().unwrap_err().reason(), CastReason::Inexact);
    assert_eq!(0.1f64.exact_cast::<f32>().unwrap_err().reason(), CastReason::Inexact);
}

#[test]
fn a_result_and_a_boxed_slice_convert_in_calls_and_bounds() {
    fn bound(it: impl Implicit<Result<Box<[Id]>, String>>) -> Result<Box<[Id]>, String> {
        it.convert()
    }

    assert_eq!(bound(Ok::<Box<[u8]>, &str>([1].into())), Ok([Id(1)].into()));
    assert_eq!(bound(Err::<Box<[u8]>, _>("a")), Err("a".into()));
    assert_eq!((&Ok::<u8, u8>(1)).convert::<Result<u16, Id>>(), Ok(1));
    let failed = Err::<u8, Box<[i8]>>([0, -1].into()).try_cast::<Result<u8, Box<[Id]>>>();
    assert_eq!(CastFailure::from(failed.unwrap_err()).path().to_string(), "Err[1]");
}

#[test]
fn clone_clones_a_map_or_a_result_that_would_convert_by_reference_too() {
    #[derive(Clone, Default)]
    struct Seed(u64);

    impl std::hash::BuildHasher for Seed {
        type Hasher = std::hash::DefaultHasher;

        fn build_hasher(&self) -> Self::Hasher {
            Self::Hasher::default()
        }
    }

    #[derive(Convert, Clone)]
    #[conversion(implicit to = u8, with = |_| 1, implicit to = u8, by = ref, with = |_| 2)]
    struct Both;

    #[derive(Convert, Clone)]
    #[conversion(implicit to = u8, by = ref, with = |_| 3)]
    struct Lent;

    struct Wire(Vec<HashMap<u8, u8, Seed>>, HashMap<u8, Both>, Result<Both, u8>, HashMap<u8, Lent>);

    #[derive(Convert)]
    #[conversion(implicit from = &Wire, fields(clone))]
    struct Row(Vec<HashMap<u8, u8, Seed>>, HashMap<u8, u8>, Result<u8, u8>, HashMap<u8, u8>);

    let wire =
        Wire(vec![HashMap::with_hasher(Seed(7))], [(0, Both)].into(), Ok(Both), [(0, Lent)].into());
    let row: Row = (&wire).convert();
    assert_eq!((row.0[0].hasher().0, row.1[&0], row.2, row.3[&0]), (7, 1, Ok(1), 3));
}

#[test]
fn a_chain_starts_at_a_result_or_a_boxed_slice() {
    #[derive(Convert)]
    #[conversion(implicit from = Result<u32, u32>, chain)]
    struct Outcome(Result<u32, u32>);

    #[derive(Convert)]
    #[conversion(implicit from = Box<[u32]>, chain)]
    struct List(Box<[u32]>);

    assert_eq!(Err::<u8, u8>(1).convert::<Outcome>().0, Err(1));
    assert_eq!(*Box::<[u8]>::from([1]).convert::<List>().0, [1]);
}
