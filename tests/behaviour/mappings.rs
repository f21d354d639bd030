//! The options of `fields(..)`, and of the fields and variants that it maps.

use std::collections::BTreeMap;
use std::num::ParseIntError;

use convert_core::{CastFailure, CastReason, Convert};

#[derive(Debug, PartialEq, Clone)]
enum WireState {
    On,
    Off { since: i64 },
    Unknown(u8),
}

#[test]
fn a_partial_mapping_fails_on_a_variant_without_a_counterpart() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = WireState, fields(partial))]
    #[conversion(explicit to = WireState, fields(partial))]
    enum State {
        On,
        Off {
            since: u32,
        },
        #[conversion(skip)]
        Starting,
    }

    assert_eq!(WireState::Off { since: 4 }.try_cast::<State>().unwrap(), State::Off { since: 4 });
    let reason = WireState::Unknown(1).try_cast::<State>().unwrap_err().reason();
    assert_eq!(reason, CastReason::WrongVariant);
    assert_eq!(State::On.try_cast::<WireState>().unwrap(), WireState::On);
    let reason = State::Starting.try_cast::<WireState>().unwrap_err().reason();
    assert_eq!(reason, CastReason::WrongVariant);
}

#[test]
fn other_takes_the_rest_also_of_a_non_exhaustive_enum() {
    use std::io::ErrorKind;

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = ErrorKind, fields, std)]
    enum Trouble {
        NotFound,
        #[conversion(rename = TimedOut)]
        Slow,
        #[conversion(other)]
        Other,
    }

    let kinds = [ErrorKind::NotFound, ErrorKind::TimedOut, ErrorKind::Other, ErrorKind::BrokenPipe];
    let expected = [Trouble::NotFound, Trouble::Slow, Trouble::Other, Trouble::Other];
    assert_eq!(kinds.map(Trouble::from), expected);
}

#[derive(Debug, PartialEq, Default, Clone)]
struct Address {
    city: String,
    zip: u32,
}

#[derive(Debug, PartialEq, Default, Clone)]
struct Person {
    name: String,
    address: Address,
    visits: u8,
}

fn person() -> Person {
    Person { name: "name".into(), address: Address { city: "city".into(), zip: 7 }, visits: 2 }
}

#[test]
fn paths_computed_fields_and_the_rest_work_together() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Person, fields)]
    #[conversion(implicit to = Person, fields(address: Address, ..Person::default()))]
    struct Flat {
        name: String,
        #[conversion(compute = |source| source.name.len())]
        letters: usize,
        #[conversion(rename = address.city)]
        city: String,
        #[conversion(rename = address.zip)]
        zip: u32,
    }

    let flat: Flat = person().convert();
    assert_eq!(flat, Flat { name: "name".into(), letters: 4, city: "city".into(), zip: 7 });
    assert_eq!(flat.convert::<Person>(), Person { visits: 0, ..person() });
}

#[test]
fn clone_copies_from_a_borrowed_source_and_exhaustive_accepts_a_full_mapping() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Person, by = ref, fields(clone, exhaustive))]
    struct Copied {
        name: String,
        address: Address,
        visits: u64,
    }

    let source = person();
    let copied: Copied = (&source).convert();
    assert_eq!(copied, Copied { name: source.name, address: source.address, visits: 2 });
}

#[test]
fn each_reaches_the_items_and_a_failure_names_its_place() {
    struct Form {
        port: Option<String>,
        sizes: Vec<Option<String>>,
        limits: BTreeMap<u8, u8>,
    }

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Form, fields)]
    struct Settings {
        #[conversion(each, try_with = |text: String| text.parse(), error = ParseIntError)]
        port: Option<u16>,
        #[conversion(each, try_with = |text: String| text.parse(), error = ParseIntError)]
        sizes: Vec<Option<u8>>,
        #[conversion(each, with = |limit: u8| limit > 0)]
        limits: BTreeMap<u8, bool>,
    }

    let form = |size: &str| Form {
        port: Some("80".into()),
        sizes: vec![None, Some(size.into())],
        limits: [(1, 1)].into(),
    };
    let expected =
        Settings { port: Some(80), sizes: vec![None, Some(3)], limits: [(1, true)].into() };
    assert_eq!(form("3").try_cast::<Settings>().unwrap(), expected);
    let failure = CastFailure::from(form("x").try_cast::<Settings>().unwrap_err());
    assert_eq!(failure.path().to_string(), "sizes[1]");
    assert!(std::error::Error::source(&failure).unwrap().is::<ParseIntError>());
}

#[test]
fn std_fails_with_the_users_own_error() {
    #[derive(Debug, PartialEq)]
    struct AppError(String, CastReason);

    impl From<CastFailure> for AppError {
        fn from(failure: CastFailure) -> Self {
            Self(failure.path().to_string(), failure.reason())
        }
    }

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Address, fields, std, error = AppError)]
    struct Zone {
        zip: u8,
    }

    assert_eq!(Zone::try_from(Address { zip: 3, ..Address::default() }), Ok(Zone { zip: 3 }));
    let refused = Zone::try_from(Address { zip: 300, ..Address::default() });
    assert_eq!(refused, Err(AppError("zip".into(), CastReason::OutOfRange)));
}

#[test]
fn via_std_goes_through_from_and_try_from() {
    use std::net::{IpAddr, Ipv4Addr};
    use std::num::NonZeroU8;

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = IpAddr, std, implicit from = u32, via_std(Ipv4Addr, IpAddr))]
    struct Host(IpAddr);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = NonZeroU8, std, explicit from = i64, via_std(u8, NonZeroU8))]
    struct Floor(NonZeroU8);

    assert_eq!(0x7f00_0001u32.convert::<Host>(), Host(Ipv4Addr::LOCALHOST.into()));
    assert_eq!(1i64.try_cast::<Floor>().unwrap(), Floor(NonZeroU8::MIN));
    assert!(0i64.try_cast::<Floor>().is_err() && 256i64.try_cast::<Floor>().is_err());
}
