//! A field with a fallback should take the source's value when there is one, and the fallback on None.

use convert_core::Convert;

struct Form {
    copies: Option<u8>,
    tags: Option<Vec<u8>>,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Form, fields)]
struct Job {
    #[conversion(or = 1)]
    copies: u32,
    #[conversion(or)]
    tags: Vec<u32>,
}

#[test]
fn holds() {
    assert_eq!(Form { copies: None, tags: None }.convert::<Job>(), Job { copies: 1, tags: vec![] });
    assert_eq!(
        Form { copies: Some(5), tags: Some(vec![2]) }.convert::<Job>(),
        Job { copies: 5, tags: vec![2] }
    );
}
