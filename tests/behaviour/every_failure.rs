//! `cast_all`, which goes on after a failure.

use std::cell::Cell;
use std::collections::{BTreeMap, VecDeque};
use std::error::Error;
use std::num::ParseIntError;

use convert_core::PathSegment::{Entry, Field, Index};
use convert_core::{CastAll, CastFailure, CastFailures, CastReason, Convert, TryExplicit};

/// The paths of all failures. The first must be the failure of `try_cast`.
macro_rules! paths {
    ($source:expr => $target:ty) => {{
        let first = CastFailure::from($source.try_cast::<$target>().err().unwrap());
        let all = $source.cast_all::<$target>().err().unwrap();
        assert_eq!(format!("{:?}", all.iter().next().unwrap()), format!("{first:?}"));
        all.iter().map(|it| it.path().to_string()).collect::<Vec<_>>()
    }};
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = &str, try_with = |text| text.parse().map(Self), error = ParseIntError)]
struct Port(u16);

#[test]
fn without_a_failure_it_is_try_cast() {
    assert_eq!((1_i64, vec![2.5_f64]).cast_all::<(u8, Vec<u8>)>().unwrap(), (1, vec![2]));
    assert_eq!(["80"].cast_all::<[Port; 1]>().unwrap(), [Port(80)]);
}

#[test]
fn it_goes_on_through_each_container() {
    let (items, bad) = ([-1_i32, 1, 300], ["[0]", "[2]"]);
    assert_eq!(paths!(-1_i32 => u8), [""]);
    assert_eq!(paths!(items => [u8; 3]), bad);
    assert_eq!(paths!(&items => [u8; 3]), bad);
    assert_eq!(paths!(items.as_slice() => Vec<u8>), bad);
    assert_eq!(paths!(items.to_vec() => Vec<u8>), bad);
    assert_eq!(paths!(vec![-1_i32, 1, -1] => Vec<u32>), bad);
    assert_eq!(paths!(VecDeque::from(items) => VecDeque<u8>), bad);
    assert_eq!(paths!(Box::<[i32]>::from(items) => Box<[u8]>), bad);
    assert_eq!(paths!(Box::new(items) => Box<[u8; 3]>), bad);
    assert_eq!(paths!(Some(items) => Option<[u8; 3]>), bad);
    assert_eq!(paths!(vec![None, Some(1_i32), Some(-1)] => Vec<u8>), bad);
    assert_eq!(paths!(Err::<i32, _>(items) => Result<u8, [u8; 3]>), ["Err[0]", "Err[2]"]);
    let map = BTreeMap::from([(1_u8, items), (2, [0; 3]), (3, items)]);
    let entries = ["[..][0]", "[..][2]", "[..][0]", "[..][2]"];
    assert_eq!(paths!(&map => BTreeMap<u8, [u8; 3]>), entries);
    assert_eq!(paths!(map.clone() => BTreeMap<u8, [u8; 3]>), entries);
}

#[test]
fn each_failure_has_its_own_path_reason_and_source() {
    let row = (f64::NAN, 1_i32, ["x", "1", ""]);
    let source = vec![row, (1.0, 1, ["1"; 3]), (1.0, -1, ["1"; 3])];
    type Target = Vec<(u8, u8, [Port; 3])>;
    assert_eq!(paths!(source.clone() => Target), ["[0].0", "[0].2[0]", "[0].2[2]", "[2].1"]);
    let all = source.cast_all::<Target>().unwrap_err();
    let has_source = |it: &CastFailure| it.source().is_some_and(|it| it.is::<ParseIntError>());
    assert_eq!(
        all.iter().map(|it| (it.reason(), has_source(it))).collect::<Vec<_>>(),
        [
            (CastReason::NotANumber, false),
            (CastReason::Rejected, true),
            (CastReason::Rejected, true),
            (CastReason::OutOfRange, false),
        ]
    );
    assert!(all.into_iter().nth(2).unwrap().segments().eq([Index(0), Field("2"), Index(2)]));
}

#[test]
fn the_list_is_an_error_that_shows_every_failure() {
    let all =
        BTreeMap::from([(1_u8, -1_i32), (2, 300)]).cast_all::<BTreeMap<u8, u8>>().unwrap_err();
    assert!((&all).into_iter().all(|it| it.segments().eq([Entry])));
    assert_eq!(all.len(), 2);
    let text = "item `[..]`: cannot convert `i32` to `u8`: the number is out of range";
    assert_eq!(Box::<dyn Error + Send + Sync>::from(all).to_string(), format!("{text}; {text}"));
}

#[test]
fn it_goes_on_inside_a_field() {
    struct Wire {
        ports: Vec<&'static str>,
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Wire, fields)]
    struct Server {
        ports: Vec<Port>,
    }
    let wire = || Wire { ports: vec!["x", "1", "y"] };
    let expected = ["[0].ports[0]", "[0].ports[2]", "[1].ports[0]", "[1].ports[2]"];
    assert_eq!(paths!([wire(), wire()] => [Server; 2]), expected);
}

#[test]
fn a_later_hop_does_not_run_after_a_failure() {
    thread_local!(static RUNS: Cell<u8> = const { Cell::new(0) });
    #[derive(Convert)]
    #[conversion(implicit from = [u8; 2], with = |_| { RUNS.set(RUNS.get() + 1); Self })]
    #[conversion(explicit from = [i32; 2], via([u8; 2]))]
    struct Pair;
    assert_eq!(paths!([-1_i32, 300] => Pair), ["[0]", "[1]"]);
    assert_eq!(RUNS.get(), 0);
    assert!([1_i32, 2].cast_all::<Pair>().is_ok() && RUNS.get() == 1);
}

#[test]
fn it_goes_on_along_a_found_chain() {
    struct Wire {
        sizes: [i32; 2],
    }
    #[derive(Convert)]
    #[conversion(explicit from = Wire, fields, chain)]
    struct First {
        sizes: [u8; 2],
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = First, fields, chain)]
    struct Second {
        sizes: [u16; 2],
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Second, fields, chain)]
    struct Third {
        sizes: [u32; 2],
    }
    assert_eq!(paths!(Wire { sizes: [-1, 300] } => Third), ["sizes[0]", "sizes[1]"]);
}

#[test]
fn it_works_under_a_bound() {
    fn all<S: TryExplicit<T>, T>(source: S) -> Result<T, CastFailures> {
        source.cast_all()
    }
    fn both<S: TryExplicit<u8> + TryExplicit<i8> + Copy>(source: S) -> [bool; 2] {
        [source.cast_all::<u8>().is_ok(), source.cast_all::<i8>().is_ok()]
    }
    assert_eq!(all::<_, Vec<u8>>(vec![-1_i32, 1, 300]).unwrap_err().len(), 2);
    assert_eq!(both(200_i32), [true, false]);
}
