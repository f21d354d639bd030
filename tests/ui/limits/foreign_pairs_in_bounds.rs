use convert_core::{Convert, Implicit};

#[derive(Convert)]
#[conversion(implicit from = Vec<u8>)]
struct Bytes(Vec<u8>);

fn optional(_: impl Implicit<Option<Bytes>>) {}

fn main() {
    optional(vec![1_u8]);
    vec![1_u8].convert::<Vec<u8>>();
}
