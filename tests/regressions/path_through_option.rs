//! A path through an optional parent should give None when the parent is absent.

use convert_core::Convert;

struct Person {
    name: String,
}
struct Chore {
    assignee: Option<Person>,
}

#[derive(Convert)]
#[conversion(implicit from = Chore, fields)]
struct Line {
    #[conversion(rename = assignee?.name)]
    assignee_name: Option<String>,
}

#[test]
fn holds() {
    assert_eq!(Chore { assignee: None }.convert::<Line>().assignee_name, None);
    let chore = Chore { assignee: Some(Person { name: "n".into() }) };
    assert_eq!(chore.convert::<Line>().assignee_name.as_deref(), Some("n"));
}
