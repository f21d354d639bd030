//! `via_std`, `via`, `via_text`, `collect` and `each`, on fields and in default bodies.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::error::Error;
use std::net::{IpAddr, Ipv4Addr};
use std::num::{NonZeroU8, NonZeroU64, ParseIntError, TryFromIntError};
use std::path::PathBuf;

use convert_core::{CastAll, CastFailure, CastReason, Convert};

fn path(error: impl Into<CastFailure>) -> String {
    error.into().path().to_string()
}

#[derive(Clone, Debug, PartialEq)]
struct Wire {
    file: String,
    ids: Vec<u64>,
    port: Option<String>,
    tags: Vec<i64>,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = Wire, fields, explicit from = &Wire, fields(clone), explicit to = Wire, fields)]
struct Domain {
    #[conversion(via_std)]
    #[conversion(to = Wire, with = |it: PathBuf| it.display().to_string())]
    file: PathBuf,
    #[conversion(each, via_std)]
    ids: Vec<NonZeroU64>,
    #[conversion(each, via_text)]
    port: Option<u16>,
    #[conversion(collect)]
    tags: BTreeSet<u8>,
}

fn wire() -> Wire {
    Wire { file: "a".into(), ids: vec![1], port: Some("80".into()), tags: vec![1, 2] }
}

#[test]
fn they_work_both_ways_and_from_a_reference() {
    let domain: Domain = wire().try_cast().unwrap();
    assert_eq!((domain.port, domain.ids[0].get(), domain.tags.len()), (Some(80), 1, 2));
    assert_eq!((&wire()).try_cast::<Domain>().unwrap(), domain);
    assert_eq!(domain.cast::<Wire>(), wire());
}

#[test]
fn each_failure_has_its_path_and_its_source() {
    let bad = Wire { ids: vec![1, 0, 0], port: Some("x".into()), tags: vec![-1, 1, 256], ..wire() };
    let failures = Vec::from_iter(bad.cast_all::<Domain>().unwrap_err());
    let paths = Vec::from_iter(failures.iter().map(|it| it.path().to_string()));
    assert_eq!(paths, ["ids[1]", "ids[2]", "port", "tags[0]", "tags[2]"]);
    assert!(failures[0].source().unwrap().is::<TryFromIntError>());
    assert!(failures[2].source().unwrap().is::<ParseIntError>());
    assert_eq!(failures[3].reason(), CastReason::OutOfRange);
}

#[test]
fn a_to_operator_walks_the_stops_backwards() {
    #[derive(Debug, PartialEq)]
    struct Raw(u32, i64);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = u8, implicit to = u8)]
    struct Level(u8);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Raw, fields, explicit to = Raw, fields)]
    struct Row(#[conversion(via_std(Ipv4Addr, u32))] u64, #[conversion(via(i16, u8))] Level);

    assert_eq!(Raw(256, 3).try_cast::<Row>().unwrap(), Row(256, Level(3)));
    assert_eq!(Row(256, Level(3)).try_cast::<Raw>().unwrap(), Raw(256, 3));
    assert_eq!(path(Row(u64::MAX, Level(3)).try_cast::<Raw>().unwrap_err()), "0");
    assert_eq!(path(Raw(0, 300).try_cast::<Row>().unwrap_err()), "1");
    assert_eq!(Raw(0, 300).cast::<Row>().1, Level(44));
}

#[test]
fn collect_changes_keys_and_containers_and_merges() {
    struct Raw {
        stock: HashMap<u8, u8>,
        seen: Vec<u8>,
        queue: [u8; 2],
        letters: Vec<char>,
    }

    #[derive(Convert)]
    #[conversion(implicit from = Raw, fields, implicit from = &Raw, fields)]
    struct Row {
        #[conversion(collect)]
        stock: BTreeMap<u32, Option<u16>>,
        #[conversion(collect)]
        seen: HashSet<u64>,
        #[conversion(collect)]
        queue: VecDeque<f32>,
        #[conversion(collect)]
        letters: String,
    }

    let raw = Raw { stock: [(1, 2)].into(), seen: vec![1, 1], queue: [1, 2], letters: vec!['a'] };
    for row in [(&raw).convert::<Row>(), raw.convert()] {
        assert_eq!(
            (row.stock[&1], row.seen.len(), row.queue[1], &*row.letters),
            (Some(2), 1, 2.0, "a")
        );
    }
}

#[test]
fn they_take_the_place_of_into_in_a_default_body() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = &str, implicit to = String, by = ref)]
    struct Host(#[conversion(via_text)] IpAddr);

    #[derive(Convert, Debug, PartialEq)]
    enum Setting {
        #[conversion(explicit from = u8)]
        Retries(#[conversion(via_std)] NonZeroU8),
        #[conversion(implicit from = Vec<u8>)]
        Ports(#[conversion(collect)] BTreeSet<u16>),
        #[conversion(explicit from = String)]
        Timeout(#[conversion(try_with = |it| it.parse())] u32),
    }

    assert_eq!((&"::1".try_cast::<Host>().unwrap()).convert::<String>(), "::1");
    assert_eq!(path("?".try_cast::<Host>().unwrap_err()), "");
    assert_eq!(1_i32.try_cast::<Setting>().unwrap(), Setting::Retries(NonZeroU8::MIN));
    assert!(0_u8.try_cast::<Setting>().is_err());
    assert_eq!(vec![1_u8, 1].convert::<Setting>(), Setting::Ports([1].into()));
    assert_eq!("5".try_cast::<Setting>().unwrap(), Setting::Timeout(5));
}

#[test]
fn a_mappings_function_leaves_the_default_body_alone() {
    struct Raw(u8);

    #[derive(Convert)]
    #[conversion(implicit from = Raw, fields, implicit from = u8)]
    struct Level(#[conversion(with = |it| it + 1)] u8);

    assert_eq!((Raw(1).convert::<Level>().0, 1_u8.convert::<Level>().0), (2, 1));
}

#[test]
fn the_function_of_each_chooses_its_level() {
    struct Raw(
        Option<&'static str>,
        Vec<Option<u8>>,
        Box<[u8]>,
        Option<Box<[u8]>>,
        Vec<u8>,
        Vec<&'static str>,
    );

    #[derive(Convert)]
    #[conversion(explicit from = Raw, fields)]
    struct Row(
        #[conversion(each, with = |it| it.parse().ok())] Option<u8>,
        #[conversion(each, with = |it: Option<u8>| it.unwrap_or(9))] Vec<u8>,
        #[conversion(each, with = |it| it + 1)] Box<[u8]>,
        #[conversion(each, with = |whole| whole[1..].into())] Option<Box<[u8]>>,
        #[conversion(each, with = Box::new)] Vec<Option<Box<dyn ToString>>>,
        #[conversion(each, try_with = |it| (!it.is_empty()).then(|| it.parse::<u8>()).transpose())]
        Vec<Option<u8>>,
    );

    let raw = Raw(Some("x"), vec![None], [1].into(), Some([1, 2].into()), vec![3], vec!["", "4"]);
    let row: Row = raw.try_cast().ok().unwrap();
    assert_eq!(
        (row.0, row.1, &*row.2, row.3.as_deref()),
        (None, vec![9], &[2][..], Some(&[2][..]))
    );
    assert_eq!((row.4[0].as_ref().unwrap().to_string(), row.5), ("3".into(), vec![None, Some(4)]));
}
