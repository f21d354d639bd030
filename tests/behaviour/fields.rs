use std::num::ParseIntError;
use std::path::PathBuf;

use convert_core::{CastReason, Convert, Verdict, explain};

mod wire {
    use std::path::PathBuf;

    #[derive(Debug, PartialEq)]
    pub struct Order {
        pub id: u32,
        pub file: PathBuf,
        pub note: Option<u8>,
        pub lines: Vec<Line>,
        pub boxed: Option<Box<[Line; 1]>>,
        pub kind: Kind,
        pub checksum: u8,
    }

    #[derive(Debug, PartialEq)]
    pub struct Line(pub u8);

    #[derive(Debug, PartialEq)]
    pub enum Kind {
        Plain,
        Gift(u8),
        Express { hours: u8, carrier: bool },
    }
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u32, implicit to = u32, by = ref)]
struct Number(u32);

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = wire::Order, fields, explicit to = wire::Order, fields(checksum = 9))]
struct Order {
    #[conversion(rename = id)]
    number: Number,
    file: PathBuf,
    note: Option<Number>,
    lines: Vec<Line>,
    boxed: Option<Box<[Line; 1]>>,
    kind: Kind,
    #[conversion(default)]
    seen: bool,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = wire::Line, fields, explicit to = wire::Line, fields)]
struct Line(u16);

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = wire::Kind, fields, explicit to = wire::Kind, fields)]
enum Kind {
    #[conversion(rename = Plain)]
    Standard,
    Gift(Number),
    Express {
        hours: u64,
        carrier: bool,
    },
}

fn wire() -> wire::Order {
    wire::Order {
        id: 1,
        file: "a".into(),
        note: Some(2),
        lines: vec![wire::Line(3)],
        boxed: Some(Box::new([wire::Line(4)])),
        kind: wire::Kind::Express { hours: 5, carrier: true },
        checksum: 9,
    }
}

#[test]
fn fields_go_by_identity_by_the_graph_and_element_by_element() {
    let expected = Order {
        number: Number(1),
        file: "a".into(),
        note: Some(Number(2)),
        lines: vec![Line(3)],
        boxed: Some(Box::new([Line(4)])),
        kind: Kind::Express { hours: 5, carrier: true },
        seen: false,
    };
    assert_eq!(wire().convert::<Order>(), expected);
    assert_eq!(expected.cast::<wire::Order>(), wire());
}

#[test]
fn variants_go_by_name() {
    assert_eq!(wire::Kind::Plain.convert::<Kind>(), Kind::Standard);
    assert_eq!(Kind::Gift(Number(1)).cast::<wire::Kind>(), wire::Kind::Gift(1));
}

#[test]
fn try_cast_checks_each_field_and_names_it() {
    let order = Order { boxed: Some(Box::new([Line(300)])), ..wire().convert() };
    let error = order.try_cast::<wire::Order>().unwrap_err();
    assert_eq!(error.reason(), CastReason::OutOfRange);
    assert_eq!(error.operator_error().unwrap().field(), Some("boxed"));
    let error = Kind::Express { hours: 300, carrier: true }.try_cast::<wire::Kind>().unwrap_err();
    assert_eq!(error.operator_error().unwrap().field(), Some("Express.hours"));
}

#[test]
fn a_fallible_field_makes_the_operator_fallible() {
    struct Wire {
        ports: Vec<Option<u16>>,
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Wire, fields)]
    struct Server {
        ports: Vec<u16>,
    }
    struct Outer {
        server: Wire,
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Outer, fields)]
    struct Config {
        server: Server,
    }
    assert_eq!(explain!(explicit Outer => Config).verdict(), Verdict::CanFail);
    assert_eq!(Wire { ports: vec![Some(1)] }.try_cast(), Ok(Server { ports: vec![1] }));
    let error = Outer { server: Wire { ports: vec![None] } }.try_cast::<Config>().unwrap_err();
    assert!(
        error
            .to_string()
            .contains("field `server`: cannot convert `Wire` to `Server`: field `ports`")
    );
}

#[test]
fn a_field_may_have_its_own_function_for_each_operator() {
    #[derive(Debug, PartialEq)]
    struct Wire {
        port: String,
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Wire, fields, implicit to = Wire, fields)]
    struct Server {
        #[conversion(from = Wire, try_with = |text| text.parse(), error = ParseIntError)]
        #[conversion(to = Wire, with = |port| port.to_string())]
        port: u16,
        #[conversion(default = 3)]
        retries: u8,
    }
    let wire = |port: &str| Wire { port: port.into() };
    assert_eq!(wire("80").try_cast(), Ok(Server { port: 80, retries: 3 }));
    assert_eq!(Server { port: 80, retries: 0 }.convert::<Wire>(), wire("80"));
    let error = wire("x").try_cast::<Server>().unwrap_err().into_operator_error().unwrap();
    assert!(error.field() == Some("port") && error.find::<ParseIntError>().is_some());
}

#[test]
fn a_mapping_may_borrow_its_source() {
    struct Row {
        numbers: Vec<Number>,
        corner: (u8, u8),
        name: String,
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = &Row, fields)]
    struct View {
        numbers: Vec<u64>,
        corner: (u8, u8),
        #[conversion(with = str::len)]
        name: usize,
    }
    let row = Row { numbers: vec![Number(1)], corner: (2, 3), name: "four".into() };
    assert_eq!((&row).cast::<View>(), View { numbers: vec![1], corner: (2, 3), name: 4 });
}

#[test]
fn a_mapping_may_be_generic() {
    struct Wire<T> {
        items: Vec<T>,
        total: i64,
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Wire<T>, fields)]
    struct Page<T> {
        items: Vec<T>,
        total: u8,
    }
    assert_eq!(
        Wire { items: vec![[()]], total: 257 }.cast::<Page<[(); 1]>>(),
        Page { items: vec![[()]], total: 1 }
    );
}

#[test]
fn a_mapping_may_be_recursive() {
    struct Wire(u8, Vec<Wire>);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Wire, fields, explicit to = Wire, fields)]
    struct Tree(u16, Vec<Self>);
    assert_eq!(Wire(1, vec![Wire(2, vec![])]).convert::<Tree>(), Tree(1, vec![Tree(2, vec![])]));
    assert!(Tree(1, vec![Tree(256, vec![])]).try_cast::<Wire>().is_err());
}

#[test]
fn mutual_recursion_is_declared() {
    struct WireBlock(Vec<WireLine>);
    struct WireLine(i64, Option<WireBlock>);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = WireBlock, fields(recursive))]
    struct Block(Vec<Line>);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = WireLine, fields)]
    struct Line(u8, Option<Block>);
    let block = WireBlock(vec![WireLine(1, Some(WireBlock(vec![])))]);
    assert_eq!(block.try_cast(), Ok(Block(vec![Line(1, Some(Block(vec![])))])));
}

#[test]
fn a_variant_may_have_no_counterpart_in_the_source() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = std::cmp::Ordering, fields)]
    enum Comparison {
        Less,
        Equal,
        Greater,
        #[conversion(skip)]
        Unknown,
    }
    assert_ne!(1.cmp(&2).convert::<Comparison>(), Comparison::Unknown);
}

#[test]
fn a_field_of_any_type_may_gain_or_lose_an_option() {
    #[derive(Debug, PartialEq)]
    struct Old(PathBuf, u8, Vec<PathBuf>, Number);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Old, fields, explicit to = Old, fields)]
    struct New(Option<PathBuf>, Option<u8>, Vec<Option<PathBuf>>, Option<Number>);
    let old = || Old("a".into(), 1, vec!["b".into()], Number(2));
    assert_eq!(old().convert::<New>().try_cast(), Ok(old()));
    let error = New(None, None, vec![], None).try_cast::<Old>().unwrap_err();
    assert_eq!(error.reason(), CastReason::NoValue);
    assert_eq!(explain!(explicit New => Old).verdict(), Verdict::CanFail);
}

#[test]
fn an_enum_may_have_no_variants() {
    #[derive(Convert)]
    #[conversion(implicit to = std::convert::Infallible, by = ref, fields)]
    enum Never {}
    assert_eq!(None::<Never>.convert::<Option<std::convert::Infallible>>(), None);
}
