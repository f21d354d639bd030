//! A field whose type is a parameter should convert by the `Implicit` bound that the error asks for.

use convert_core::{Convert, Implicit};

struct Reading<S> {
    value: S,
}

#[derive(Convert)]
#[conversion(implicit from = Reading<S>, generic(S: Implicit<u64>), fields)]
struct Total {
    value: u64,
}

#[test]
fn holds() {
    assert_eq!(Reading { value: 3_u8 }.convert::<Total>().value, 3);
}
