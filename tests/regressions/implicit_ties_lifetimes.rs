use convert_core::implicit;
#[implicit]
fn grow(#[implicit] list: &mut Vec<&str>) {
    list.push("x");
}
#[test]
fn holds() {
    let mut list = vec!["a"];
    grow(&mut list);
    assert_eq!(list.len(), 2);
}
