use convert_core::{Convert, rules::CSharp};
#[derive(Convert, Debug, PartialEq)]
enum Value {
    #[conversion(implicit from)]
    Letter(char),
    #[conversion(implicit from)]
    Count(u64),
}
#[test]
fn holds() {
    assert_eq!(65_u8.convert::<Value>(), Value::Count(65));
    assert_eq!(CSharp::convert::<Value>(65_u8), Value::Count(65));
    assert_eq!(65_u8.convert::<char>(), 'A');
}
