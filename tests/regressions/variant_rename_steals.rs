use convert_core::Convert;
enum Wire {
    Open,
    Closed,
}
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Wire, fields, implicit to = Wire, fields)]
enum Status {
    Open,
    #[conversion(rename = Closed)]
    Archived,
    Closed,
}
#[test]
fn holds() {
    assert_eq!(Wire::Closed.convert::<Status>(), Status::Closed);
}
