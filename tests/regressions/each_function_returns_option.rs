//! `each` takes a function from the source's item to the target's item, also one that gives an `Option`.

use convert_core::Convert;

struct Wire {
    cells: Vec<String>,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(each, with = |text: String| text.parse::<u8>().ok())]
    cells: Vec<Option<u8>>,
}

#[test]
fn holds() {
    assert_eq!(
        Wire { cells: vec!["1".into(), "x".into()] }.convert::<Row>().cells,
        [Some(1), None]
    );
}
