use convert_core::Convert;
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = &str)]
struct Name(String);
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = &[u8])]
struct Key(Vec<u8>);
#[test]
fn holds() {
    assert_eq!((&String::from("a")).convert::<Name>().0, "a");
    assert_eq!(b"ab".convert::<Key>().0, b"ab");
}
