use convert_core::Convert;
struct Form {
    age: Option<u32>,
}
#[derive(Convert)]
#[conversion(implicit from = Form, fields)]
struct Patch {
    age: Option<Option<u32>>,
}
#[test]
fn holds() {
    assert_eq!(Form { age: None }.convert::<Patch>().age, None);
}
