//! Two variants may share a counterpart in a two-way mapping, and the first takes it.

use convert_core::Convert;

enum Wire {
    Failed,
    Done,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Wire, fields, implicit to = Wire, fields)]
enum State {
    #[conversion(rename = Failed)]
    Error,
    #[conversion(rename = Failed)]
    Timeout,
    Done,
}

#[test]
fn holds() {
    assert_eq!(Wire::Failed.convert::<State>(), State::Error);
}
