use convert_core::{Convert, implicit};
use std::collections::HashMap;
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = String)]
struct Name(String);
#[implicit]
fn length(#[implicit] text: &str) -> usize {
    text.len()
}
#[test]
fn holds() {
    assert_eq!("a".convert::<Name>().0, "a");
    assert_eq!(Some("a").convert::<Option<String>>(), Some("a".into()));
    assert_eq!(length(&String::from("ab")), 2);
    assert_eq!(vec!["a"].convert::<Vec<Name>>(), [Name("a".into())]);
    assert_eq!(HashMap::from([(1_u8, 2_u8)]).convert::<HashMap<u8, u64>>()[&1], 2);
}
