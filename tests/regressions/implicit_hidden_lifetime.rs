use convert_core::implicit;
#[implicit]
fn len(#[implicit] text: std::borrow::Cow<str>) -> usize {
    text.len()
}
#[test]
fn holds() {
    assert_eq!(len(std::borrow::Cow::Borrowed("ab")), 2);
}
